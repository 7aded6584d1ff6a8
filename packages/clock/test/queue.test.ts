import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import fc from 'fast-check'
import { createTestEnv } from 'snowglobe'
import { expect, test } from 'vitest'
import { sleep } from './support/time.ts'

const manual = () => createTestEnv({ clock: { mode: 'manual' } })

test('timers fire by their time and then in order, whichever are cleared', () => {
  using env = manual()
  const timer = fc.record({ ms: fc.integer({ min: 1, max: 12 }), isCleared: fc.boolean() })
  const property = fc.property(fc.array(timer, { maxLength: 80, size: 'max' }), (timers) => {
    const fired = []
    const handles = timers.map((it, index) => {
      // The queue orders its timers only when it is asked for the first, so some are cleared before that.
      if (index === timers.length >> 1) env.clock.advanceSync(0)
      return setTimeout(() => fired.push(index), it.ms)
    })
    for (const it of timers.toReversed()) if (it.isCleared) clearTimeout(handles[timers.indexOf(it)])
    env.clock.advanceSync(12)
    const kept = timers.filter(({ isCleared }) => !isCleared).sort((a, b) => a.ms - b.ms)
    expect(fired).toEqual(kept.map((it) => timers.indexOf(it)))
  })
  fc.assert(property, { seed: 1, numRuns: 40 })
})

test("in a burst, a timer has its own line or none, and never another's", () => {
  using env = manual()
  Array.from({ length: 3000 }, () => setTimeout(() => 'alike', 10))
    .slice(1, -1)
    .forEach(clearTimeout)
  setTimeout(() => 'the same delay', 10)
  setTimeout(() => 'another delay', 20)
  const lines = env.clock.pending().map(({ createdAt }) => Number(createdAt?.split(':').at(-1)))
  expect(lines).toEqual([lines[0], lines[0], NaN, lines[0] + 4])
})

test("getActiveResourcesInfo() lists ref'd timers, and nothing of the clock's", () => {
  using _env = manual()
  const before = process.getActiveResourcesInfo()
  const timers = [setTimeout(() => {}, 10), setInterval(() => {}, 10), setTimeout(() => {}, 10).unref()]
  expect(process.getActiveResourcesInfo().sort()).toEqual([...before, 'Timeout', 'Timeout'].sort())
  timers.forEach(clearTimeout)
  expect(process.getActiveResourcesInfo()).toEqual(before)
})

test('a synchronous restore runs a yield, but not one whose work would go on after it', async () => {
  const path = join(tmpdir(), `snowglobe-yield-${process.pid}`)
  const env = manual()
  let ran = false
  setTimeout(() => (fs.writeFileSync(path, ''), (ran = true)))
  void sleep(0).then(() => fs.writeFileSync(path, ''))
  env.restore()
  await sleep(5)
  expect([ran, fs.existsSync(path)]).toEqual([true, false])
})
