import { createTestEnv } from 'snowglobe'
import { describe, expect, test } from 'vitest'
import { byName, dayOfMonth, formatCount, formatPrice, isoDay, slotLabel, slug, truncate } from '../src/display.ts'

describe('text', () => {
  test('a price has two decimals', () => expect(formatPrice(1999)).toBe('19.99'))
  test('a slug is in lower case', () => expect(slug('INDIGO SHIRT')).toBe('indigo-shirt'))
  test('brands are in alphabetical order', () => expect(byName(['Zink', 'Äpple'])).toEqual(['Äpple', 'Zink']))

  test('plain names are sorted', () => expect(byName(['pear', 'fig'])).toEqual(['fig', 'pear']))
  test('a long title is cut', () => expect(truncate('wool socks', 5)).toBe('wool…'))
  test('a short title is kept', () => expect(truncate('cap', 5)).toBe('cap'))
  test('a count is grouped in a pinned locale', () => {
    createTestEnv({ locale: 'de-DE' })
    expect(formatCount(12_000)).toBe('12.000')
  })
})

describe('dates', () => {
  test('a delivery shows its day', () => expect(dayOfMonth('2025-03-10')).toBe(10))
  test('a birthday is stored as entered', () => expect(isoDay(1990, 5, 17)).toBe('1990-05-17'))
  test('a slot starts on the hour', () => expect(slotLabel('2025-03-10T09:00:00Z')).toBe(':00'))

  test('a local day stays what it is', () => expect(dayOfMonth('2025-03-10T12:00')).toBe(10))
  test('a slot in a pinned zone', () => {
    createTestEnv({ timezone: 'Asia/Kathmandu' })
    expect(slotLabel('2025-03-10T09:00:00Z')).toBe(':45')
  })
})
