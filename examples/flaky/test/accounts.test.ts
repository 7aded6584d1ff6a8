import { expect, test, vi } from 'vitest'
import { accounts, isEmail, pointsOf, register } from '../src/store.ts'

test('warnings reach the console', () => expect(vi.isMockFunction(console.warn)).toBe(false))
test('registering makes an account', () => {
  register('c-1')
  expect(accounts.has('c-1')).toBe(true)
})
test('an address needs an at sign', () => expect([isEmail('a@shop.test'), isEmail('a')]).toEqual([true, false]))
test('a new account has no points', () => expect(pointsOf('c-1')).toBe(0))
test('an unknown account has no balance', () => expect(pointsOf('nobody')).toBeUndefined())
test('looking an account up warns of nothing', () => {
  const warn = vi.spyOn(console, 'warn')
  pointsOf('nobody')
  expect(warn).not.toHaveBeenCalled()
})
