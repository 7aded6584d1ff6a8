import { createTestEnv } from 'snowglobe'
import { expect, test } from 'vitest'
import { backoff, couponCode, discounted, orderReference, pickWinner, shuffled, variantFor } from '../src/promotions.ts'

test('a coupon code has four digits', () => expect(couponCode()).toMatch(/^SAVE-\d{4}$/))
test('an order reference holds a letter', () => expect(orderReference()).toMatch(/[A-F]/))
test('the raffle has a winner', () => expect(pickWinner(['a', 'b', 'c'])).toBeDefined())
test('a later retry waits longer', () => expect(backoff(2)).toBeGreaterThan(backoff(1) * 1.2))

test('a coupon code has its prefix', () => expect(couponCode()).toMatch(/^SAVE-\d+$/))
test('a shuffle keeps every product', () => expect(shuffled([1, 2, 3, 4]).sort()).toEqual([1, 2, 3, 4]))
test('a share of 0 or 1 leaves nothing to chance', () => expect([variantFor(0), variantFor(1)]).toEqual(['A', 'B']))
test('the first backoff is under 1.5 s', () => expect(backoff(0)).toBeLessThan(1500))
test('a discount rounds to the cent', () => expect(discounted(999, 15)).toBe(849))
test('a pinned seed gives a known code', () => {
  createTestEnv({ seed: 'launch' })
  expect(couponCode()).toMatchInlineSnapshot(`"SAVE-5170"`)
})
test('two references differ', () =>
  expect(orderReference() + orderReference()).not.toBe(orderReference() + orderReference()))
