import 'snowglobe/vitest/setup'
import { pbkdf2 } from 'node:crypto'
import { createTestEnv } from 'snowglobe'
import { describe, expect, test, vi } from 'vitest'
import { elapsed, sleep } from './support/time.ts'

// No look on a real timer comes within a test.
const SLOW = { timeout: 50_000, interval: 40_000 }

describe.each([
  ['vi.waitFor', (read, options) => vi.waitFor(() => expect(read()).toBe(true), options)],
  ['vi.waitFor, async', (read, options) => vi.waitFor(async () => expect(await read()).toBe(true), options)],
  ['vi.waitUntil', (read, options) => vi.waitUntil(read, options)],
  ['expect.poll', (read, options) => expect.poll(read, options).toBe(true)],
])('%s', (_, poll) => {
  test('sees each state that lasts a millisecond, and leaves time there', async () => {
    let step = 0
    setInterval(() => step++, 1)
    for (const wanted of [3, 4, 20]) {
      await poll(() => step === wanted, SLOW)
      expect(elapsed()).toBe(wanted)
    }
  })

  test('looks when real work has ended, before time jumps', async () => {
    let isDone = false
    setTimeout(() => {}, 3_600_000)
    pbkdf2('a', 'b', 1, 8, 'sha1', () => (isDone = true))
    await poll(() => isDone, SLOW)
    expect(elapsed()).toBe(0)
  })

  test('waits for an hour, and sees what the last timer awaited', async () => {
    let isDone = false
    void sleep(3_600_000).then(() => setImmediate(() => (isDone = true)))
    await poll(() => isDone, SLOW)
    expect(elapsed()).toBe(3_600_000)
  })

  test('looks during advance() in manual mode', async () => {
    const env = createTestEnv({ clock: { mode: 'manual' } })
    setTimeout(() => {}, 100)
    await Promise.all([poll(() => elapsed() === 100, SLOW), env.clock.advance(500)])
    expect(elapsed()).toBe(500)
  })

  test('still times out', async () => {
    setTimeout(() => {}, 1000)
    await expect(async () => poll(() => false, { timeout: 30, interval: 5 })).rejects.toThrow()
  })
})

test("the poll of a test's own expect gets its looks too", async ({ expect: ownExpect }) => {
  setInterval(() => {}, 300)
  await ownExpect.poll(elapsed, SLOW).toBe(900)
})

test("a poll leaves Vitest's fake timers to their own pace", async () => {
  setInterval(() => {}, 1000).unref()
  createTestEnv({ clock: { mode: 'manual' } })
  vi.useFakeTimers()
  let looks = 0
  await vi.waitUntil(() => ++looks === 3, { interval: 10, timeout: 50_000 })
  expect(elapsed()).toBe(30)
  vi.useRealTimers()
})
