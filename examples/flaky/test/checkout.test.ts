import { expect, test } from 'vitest'
import { settings, shippingFor, total } from '../src/store.ts'

test('a small order pays for shipping', () => expect(shippingFor(2000)).toBe(499))
test('an empty cart costs nothing', () => expect(total([])).toBe(0))
test('lines add up', () =>
  expect(
    total([
      { cents: 250, count: 2 },
      { cents: 100, count: 1 },
    ]),
  ).toBe(600))
test('a large order ships free', () => expect(shippingFor(9000)).toBe(0))
test('a campaign makes all shipping free', () => {
  settings.freeShippingFrom = 0
  expect(shippingFor(100)).toBe(0)
})
