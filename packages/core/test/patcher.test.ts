import { installAlone, parseDuration, Patcher } from '@snowglobe/core'
import { expect, test } from 'vitest'

const fakeThat = (patchNode, close) => ({
  name: 'sample',
  parse: () => undefined,
  patchNode,
  create: () => ({ controls: {}, configure() {}, close }),
})
const fail = () => {
  throw new Error('boom')
}

test('an install that fails half way is rolled back', () => {
  const target = { greet: () => 'real' }
  const patchThenFail = (patcher) => fail(patcher.wrap(target, 'greet', () => () => 'fake'))
  expect(() => installAlone(fakeThat(patchThenFail), {})).toThrow('boom')
  expect(target.greet()).toBe('real')
})

test('restore() undoes everything before it throws what went wrong', () => {
  const target = { greet: () => 'real' }
  const patch = (patcher) => {
    patcher.wrap(target, 'greet', () => () => 'fake')
    patcher.onUndo(fail)
  }
  const installed = installAlone(fakeThat(patch, fail), {})
  expect(target.greet()).toBe('fake')
  expect(installed.restore).toThrow(AggregateError)
  expect(target.greet()).toBe('real')
})

test('stacked patches of an inherited method leave no trace', () => {
  const target = Object.create({ count: () => 1 })
  const patcher = new Patcher()
  for (const factor of [2, 5]) patcher.wrap(target, 'count', (original) => () => original() * factor)
  expect([target.count(), target.count.name]).toEqual([10, 'count'])
  patcher.undo()
  expect(Reflect.ownKeys(target)).toEqual([])
})

test.each([
  ['250', 250],
  ['1.1s', 1100],
  [' 1h 30m ', 5_400_000],
  ['2 Days', 172_800_000],
  ['1m5ms', 60_005],
])('the duration %j', (text, ms) => {
  expect(parseDuration('wait', text)).toBe(ms)
})
