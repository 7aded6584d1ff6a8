import { createTestEnv, currentEnv } from 'snowglobe'
import { afterEach, expect, test, vi } from 'vitest'

afterEach(() => void vi.unstubAllEnvs())
const realSetTimeout = setTimeout

function observe(options) {
  using env = createTestEnv(options)
  const { timeZone, locale } = new Intl.DateTimeFormat().resolvedOptions()
  return { now: new Date().toISOString(), timeZone, locale, seed: env.seed }
}

test('the defaults', () => {
  expect(observe()).toEqual({ now: '2025-01-15T12:00:00.000Z', timeZone: 'UTC', locale: 'en-US', seed: '0' })
})

test.each([
  ['2025-03-01T09:00:00Z', '09:00:00.000'],
  [' 2025-03-01 09:00:00.5 UTC ', '09:00:00.500'],
  ['2025-03-01t14:30+05:30', '09:00:00.000'],
  ['2025-03-01 18:00', '09:00:00.000'],
  ['20250301T090000Z', '09:00:00.000'],
  ['Sat, 01 Mar 2025 09:00:00 GMT', '09:00:00.000'],
  ['1740819600000', '09:00:00.000'],
  [1_740_819_600_000, '09:00:00.000'],
  [new Date('2025-03-01T09:00:00Z'), '09:00:00.000'],
  ['2025-03-02', '15:00:00.000'],
])('now: %o, in Tokyo', (now, time) => {
  expect(observe({ now, timezone: 'asia/tokyo' })).toMatchObject({ now: `2025-03-01T${time}Z`, timeZone: 'Asia/Tokyo' })
})

test('variables may be padded or empty, and yield to the options', () => {
  vi.stubEnv('SNOWGLOBE_SEED', ' 7 ')
  vi.stubEnv('SNOWGLOBE_NOW', ' 2030-06-01 ')
  vi.stubEnv('SNOWGLOBE_TZ', '')
  vi.stubEnv('SNOWGLOBE_LOCALE', 'de_DE.UTF-8\n')
  expect(observe()).toEqual({ now: '2030-06-01T00:00:00.000Z', timeZone: 'UTC', locale: 'de-DE', seed: '7' })
  expect(observe({ seed: 1, now: 0, locale: 'fr' })).toMatchObject({
    now: '1970-01-01T00:00:00.000Z',
    locale: 'fr',
    seed: '1',
  })
  vi.stubEnv('SNOWGLOBE_TZ', 'Mars')
  expect(observe).toThrow("Invalid SNOWGLOBE_TZ: 'Mars'")
})

test.each([
  [{ timeZone: 'UTC' }, "Unknown option 'timeZone'. Did you mean 'timezone'?"],
  [{ sead: 1 }, "Did you mean 'seed'?"],
  [{ handlers: [] }, "Did you mean 'net.handlers'?"],
  [{ banana: 1 }, 'The options are: seed, now,'],
  [{ clock: { mod: 'auto' } }, "Unknown option 'clock.mod'. Did you mean 'clock.mode'?"],
  [{ clock: { mode: 'manuel' } }, "Invalid clock.mode: 'manuel'. Did you mean 'manual'?"],
  [{ clock: { timerLimit: 0 } }, 'Invalid clock.timerLimit: 0.'],
  [{ clock: 'manual' }, "Invalid clock: 'manual'. Give an object"],
  [{ clock: false, now: 0 }, "use clock: { mode: 'real' }"],
  [{ now: '01/02/2025' }, "Invalid now: '01/02/2025'. This text is ambiguous"],
  [{ now: '1740819600' }, 'Digits alone are ambiguous'],
  [{ now: '2025-02-30' }, 'There is no such day or time'],
  [{ now: '2025-13-01' }, 'There is no such day or time'],
  [{ now: '2025-03-01 09:00 EST' }, 'ambiguous'],
  [{ now: new Date(NaN) }, 'Invalid now: Invalid Date'],
  [{ timezone: 'Europe/Berln' }, "Invalid timezone: 'Europe/Berln'. Did you mean 'Europe/Berlin'?"],
  [{ timezone: 'New York' }, "Did you mean 'America/New_York'?"],
  [{ timezone: '+02:00' }, 'Use an IANA name'],
  [{ locale: 'german!' }, "Invalid locale: 'german!'"],
  [{ locale: 'xx' }, "Invalid locale: 'xx'"],
  [{ seed: NaN }, 'Invalid seed: NaN'],
  [{ vars: { A: {} } }, 'Invalid vars.A: {}'],
  [{ vars: { TZ: 'Asia/Tokyo' }, timezone: 'UTC' }, 'contradicts'],
  [{ leaks: 'error' }, "Use one of 'warn', 'fail', 'ignore'"],
  ['2025-01-01', "Invalid options: '2025-01-01'"],
])('%o is refused, and nothing stays installed', (options, message) => {
  expect(() => createTestEnv(options)).toThrow(
    expect.objectContaining({ code: 'SNOWGLOBE_INVALID_OPTION', message: expect.stringContaining(message) }),
  )
  expect(setTimeout).toBe(realSetTimeout)
  expect(currentEnv).toThrow('There is no env here')
})
