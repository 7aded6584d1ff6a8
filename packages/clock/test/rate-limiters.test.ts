import 'snowglobe/vitest/setup'
import util from 'node:util'
import { describe, expect, test } from 'vitest'
import { elapsed, sleep } from './support/time.ts'

const outcomeOf = (promise) => promise.catch((error) => error.code)
const stamp = (value) => `${value} at ${elapsed()}`

describe.runIf('debounce' in util)('util.debounce', () => {
  const shared = util.debounce?.(stamp, 60_000, { leading: true })

  test('waits for quiet, and gives every caller the last result', async () => {
    const save = util.debounce(stamp, 60_000)
    const first = save('a')
    await sleep(59_999)
    const second = save('b')
    expect([save.pendingCount, save.pending, save.name, save.length]).toEqual([2, second, 'stamp', 1])
    expect(await Promise.all([first, second])).toEqual(['b at 119999', 'b at 119999'])
  })

  test.each([1, 2])('leads again after a quiet period, and in a later test (%i)', async () => {
    expect(await shared('a')).toBe('a at 0')
    await sleep(60_000)
    expect([await shared('b'), await shared('c'), await shared('d')]).toEqual([
      'b at 60000',
      'c at 120000',
      'd at 120000',
    ])
  })

  test('can be flushed, cancelled and aborted', async () => {
    const save = util.debounce(stamp, 60_000, { signal: AbortSignal.timeout(10) })
    const calls = [save('a'), save.flush(), save('b'), save.cancel(), save('c')].filter(Boolean).map(outcomeOf)
    expect(await Promise.all(calls)).toEqual(['a at 0', 'ABORT_ERR', 'ABORT_ERR'])
    expect([elapsed(), await outcomeOf(save('d'))]).toEqual([10, 'ABORT_ERR'])
    expect(() => util.debounce(stamp, -1)).toThrow(expect.objectContaining({ code: 'ERR_OUT_OF_RANGE' }))
  })
})

describe.runIf('throttle' in util)('util.throttle', () => {
  const shared = util.throttle?.(stamp, 1, 60_000)

  test.each([
    [false, ['a at 0', 'b at 40000', 'c at 60000', 'd at 60000']],
    [true, ['a at 0', 'b at 40000', 'c at 60000', 'd at 100000']],
  ])('keeps to its rate with strict: %s', async (strict, expected) => {
    const send = util.throttle(stamp, 2, 60_000, { strict })
    const first = send('a')
    await sleep(40_000)
    expect(await Promise.all([first, send('b'), send('c'), send('d')])).toEqual(expected)
  })

  test.each([1, 2])('starts afresh on the clock of each test (%i)', async () => {
    expect(await Promise.all([shared('a'), shared('b')])).toEqual(['a at 0', 'b at 60000'])
    void shared('c').catch(() => {})
    shared.cancel()
  })

  test('limits calls in flight and in its queue', async () => {
    const send = util.throttle((value) => sleep(5000).then(() => stamp(value)), 9, 1, { concurrency: 1, maxPending: 1 })
    const calls = ['a', 'b', 'c'].map((value) => outcomeOf(send(value)))
    expect([send.activeCount, send.pendingCount, send.hasImmediateCapacity()]).toEqual([1, 1, false])
    expect(await Promise.all(calls)).toEqual(['a at 5000', 'b at 10000', 'ERR_THROTTLED'])
  })

  test('can drop, and be aborted', async () => {
    const drop = util.throttle(stamp, 1, 1000, { overflow: 'drop' })
    expect(await Promise.all([drop('a'), drop('b')].map(outcomeOf))).toEqual(['a at 0', 'ERR_THROTTLED'])
    const send = util.throttle(stamp, 1, 1000, { signal: AbortSignal.timeout(10) })
    const [, aborted] = await Promise.allSettled([send('a'), send('b')])
    expect([aborted.reason.code, aborted.reason.cause.name, elapsed()]).toEqual(['ABORT_ERR', 'TimeoutError', 10])
    expect(() => util.throttle(stamp, 0, 1)).toThrow(expect.objectContaining({ code: 'ERR_OUT_OF_RANGE' }))
  })
})
