import { setTimeout as sleep } from 'node:timers/promises'
import { createTestEnv } from 'snowglobe'
import { expect, test } from 'vitest'
import {
  daysUntil,
  invoiceNumber,
  isSupportOpen,
  isValidCard,
  nextBillingDate,
  prorated,
  renewalDate,
  trialEnd,
} from '../src/billing.ts'

test('the next bill is in the next month', () =>
  expect(nextBillingDate().getMonth()).toBe((new Date().getMonth() + 1) % 12))
test('a renewal falls on the same day', () => expect(renewalDate().getDate()).toBe(new Date().getDate()))
test('a trial lasts 14 days', () => expect(daysUntil(trialEnd(14))).toBe(14))
test('the test card is valid', () => expect(isValidCard('2027-08-01T00:00:00Z')).toBe(true))
test('support is open', () => expect(isSupportOpen()).toBe(true))
test('a retried invoice keeps its number', async () => {
  const first = invoiceNumber(7)
  await sleep(2000)
  expect(invoiceNumber(7)).toBe(first)
})

test('an old card has expired', () => expect(isValidCard('2020-01-01T00:00:00Z')).toBe(false))
test('a trial ends in the future', () => expect(trialEnd(14).getTime()).toBeGreaterThan(Date.now()))
test('an invoice number ends in its serial', () => expect(invoiceNumber(7)).toMatch(/^\d{4}-\d\d-\d\d\/7$/))
test('half a month costs half', () => expect(prorated(3000, 15, 30)).toBe(1500))
test('support is closed on a pinned Sunday', () => {
  createTestEnv({ now: '2025-06-01T12:00:00Z' })
  expect(isSupportOpen()).toBe(false)
})
test('an unused month costs nothing', () => expect(prorated(3000, 0, 30)).toBe(0))
test('a date an hour from now is less than a day away', () =>
  expect(daysUntil(new Date(Date.now() + 3_600_000))).toBeLessThan(1))
