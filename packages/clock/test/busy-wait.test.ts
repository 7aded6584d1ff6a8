import 'snowglobe/vitest/setup'
import { setImmediate as turn } from 'node:timers/promises'
import { createTestEnv } from 'snowglobe'
import { afterEach, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest'
import { elapsed, realNow, sleep } from './support/time.ts'

let warn
beforeEach(() => void (warn = vi.spyOn(console, 'warn').mockImplementation(() => {})))
afterEach(() => warn.mockRestore())

function block(ms) {
  const end = Date.now() + ms
  while (Date.now() < end);
}

test('a busy wait spends what it waited for, fires no timer meanwhile, and is named once', async () => {
  const fired = []
  setTimeout(() => fired.push(elapsed()), 50)
  block(120)
  expect([elapsed(), elapsed(), fired]).toEqual([120, 120, []])
  block(7)
  block(3_600_000)
  expect(elapsed()).toBeGreaterThanOrEqual(3_600_127)
  const end = elapsed()
  await sleep(1)
  expect(fired).toEqual([end])
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/a busy wait at \S+busy-wait.test.ts:13 /)]])
})

test('each form of loop ends, on each clock', async () => {
  const start = performance.now()
  const since = () => performance.now() - start
  do {
    Date.now()
  } while (since() < 10)
  expect(elapsed()).toBe(10)

  const from = process.hrtime.bigint()
  for (let lap = 0; lap < Infinity; lap++) {
    if (process.hrtime.bigint() - from >= 20_000_000n) break
  }
  expect(elapsed()).toBe(30)

  for (const begin = new Date(); new Date() - begin < 30;) await Promise.resolve()
  expect(elapsed()).toBe(60)
})

test('a loop that repeats a call until that has seen time pass is named', () => {
  const end = Date.now() + 64
  const attempt = () => Date.now() >= end
  while (true) {
    if (attempt()) break
  }
  expect(elapsed()).toBe(64)
  // The line of the loop, and not that of the reading.
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/a busy wait at \S+busy-wait.test.ts:52 /)]])
})

test('a loop that yields to the event loop ends too', async () => {
  const end = Date.now() + 25
  while (Date.now() < end) await turn()
  expect(elapsed()).toBeGreaterThanOrEqual(25)
})

test('a loop with slow laps needs few of them', () => {
  const end = Date.now() + 60_000
  let laps = 0
  while (Date.now() < end) {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20)
    laps++
  }
  expect(laps).toBeLessThan(100)
})

test('time stands still for counted work that reads it', () => {
  const stamps = new Set()
  const start = realNow()
  for (let lap = 0; lap < 1e9; lap++) {
    stamps.add(Date.now())
    if (lap % 10_000 === 0 && realNow() - start > 700) break
  }
  expect([stamps.size, warn.mock.calls]).toEqual([1, []])
})

test('time stands still for a long while loop that only stamps its work', () => {
  const stamps = new Set()
  const start = realNow()
  const hasWork = () => realNow() - start < 700
  while (hasWork()) {
    stamps.add(performance.now())
  }
  expect([stamps.size, warn.mock.calls]).toEqual([1, []])
})

test('a loop that waits for something else is stopped, and fails the test', () => {
  const env = createTestEnv()
  const state = { isDone: () => false }
  const spin = () => {
    while (!state.isDone(Date.now()));
  }
  expect(spin).toThrow('has not ended in 100 years')
  expect(() => env.restore()).toThrow(expect.objectContaining({ code: 'SNOWGLOBE_TIMER_LIMIT' }))
})

describe('in beforeAll', () => {
  let laps = 0
  let dateAfter
  beforeAll(async () => {
    const deadline = Date.now() + 100
    while (Date.now() < deadline) {
      if (laps++ < 0) break
      await sleep(20)
    }
    dateAfter = elapsed()
  })

  test('a loop that awaits something else meets its deadline, and the date stays', () => {
    expect([laps > 0, dateAfter]).toEqual([true, 0])
  })
})

test('a loop that compares a saved reading needs no million of them', () => {
  const cell = new Int32Array(new SharedArrayBuffer(4))
  const start = process.hrtime()
  let laps = 0
  for (;;) {
    Atomics.wait(cell, 0, 0, 20)
    const [whole] = process.hrtime(start)
    if (whole >= 2 || ++laps > 1000) break
  }
  expect(elapsed()).toBeGreaterThanOrEqual(2000)
})
