import 'snowglobe/vitest/setup'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { elapsed, sleep, START } from './support/time.ts'

// Each test ends by showing that it left the clock as it should be, and so does the one after it.
async function expectCleanClock() {
  const before = Date.now()
  await sleep(3_600_000)
  expect([Date.now() - before, new Date().getFullYear()]).toEqual([3_600_000, 2025])
}

test("Vitest's fake timers take over, and hand back", async () => {
  vi.useFakeTimers()
  const callback = vi.fn()
  setTimeout(callback, 1000)
  await vi.advanceTimersByTimeAsync(1000)
  expect(callback).toHaveBeenCalledOnce()
  vi.useRealTimers()
  expect(Date.now()).toBe(START)
  await expectCleanClock()
})

describe('vi.setSystemTime() alone', () => {
  afterEach(() => void vi.useRealTimers())
  test.each([1, 2])('leaves the next test pinned (%i)', () => {
    expect(Date.now()).toBe(START)
    vi.setSystemTime(0)
    expect(Date.now()).toBe(0)
  })
})

test('spies see calls, and can be undone', async () => {
  const spies = [
    vi.spyOn(globalThis, 'setTimeout'),
    vi.spyOn(Date, 'now'),
    vi.spyOn(Math, 'random').mockReturnValue(0.5),
  ]
  await expectCleanClock()
  expect(Math.random()).toBe(0.5)
  for (const spy of spies) expect(spy).toHaveBeenCalled()
  vi.restoreAllMocks()
  await expectCleanClock()
})

test('vi.waitFor and expect.poll see virtual timers fire', async () => {
  let state = 0
  setTimeout(() => state++, 60_000)
  await vi.waitFor(() => expect(state).toBe(1), 20_000)
  setTimeout(() => state++, 60_000)
  await expect.poll(() => state, { timeout: 20_000 }).toBe(2)
  expect(elapsed()).toBe(120_000)
})
