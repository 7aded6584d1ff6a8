import 'snowglobe/vitest/setup'
import lodash from 'lodash'
import { LRUCache } from 'lru-cache'
import PQueue from 'p-queue'
import pRetry from 'p-retry'
import { bufferTime, firstValueFrom, interval, take, toArray } from 'rxjs'
import { expect, test } from 'vitest'
import { elapsed, sleep } from './support/time.ts'

test('p-retry backs off', async () => {
  const attempts = []
  await pRetry(() => (attempts.push(elapsed()) < 4 ? Promise.reject(new Error('busy')) : 'ok'), { minTimeout: 60_000 })
  expect(attempts).toEqual([0, 60_000, 180_000, 420_000])
})

test('p-queue keeps to its rate', async () => {
  const queue = new PQueue({ intervalCap: 2, interval: 60_000 })
  expect(await queue.addAll(Array(5).fill(elapsed))).toEqual([0, 0, 60_000, 60_000, 120_000])
})

// It remembers the time until a timer of 1 ms has fired, which is pending when each test ends.
const cache = new LRUCache({ max: 1, ttl: 60_000 })

test.each([1, 2])('an lru-cache that outlives the tests expires an entry (%i)', async () => {
  cache.clear()
  cache.set('a', 1)
  await sleep(59_998)
  expect(cache.get('a')).toBe(1)
  await sleep(3)
  expect(cache.get('a')).toBeUndefined()
})

test("lodash's debounce waits for quiet", async () => {
  const calls = []
  const save = lodash.debounce(() => calls.push(elapsed()), 1000)
  for (const pause of [600, 600, 5000]) await (save(), sleep(pause))
  expect(calls).toEqual([2200])
})

test('rxjs buffers by time', async () => {
  const buffers = await firstValueFrom(interval(400).pipe(take(4), bufferTime(1000), toArray()))
  expect([buffers, elapsed()]).toEqual([
    [
      [0, 1],
      [2, 3],
    ],
    1600,
  ])
})
