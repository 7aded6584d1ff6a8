import { execFileSync } from 'node:child_process'
import { tmpdir } from 'node:os'
import { createTestEnv, withTestEnv } from 'snowglobe'
import { expect, test } from 'vitest'

/** What `observe` gives in a process that was started with those variables. */
function inFreshProcess(env, observe) {
  const code = `console.log(JSON.stringify((${observe})()))`
  return JSON.parse(execFileSync(process.execPath, ['-e', code], { env, encoding: 'utf8' }))
}

test.each(['America/New_York', 'Europe/Berlin', 'Australia/Lord_Howe', 'Asia/Kolkata'])(
  '%s is as in a process started there',
  (timezone) => {
    const observe = () =>
      ['2025-03-09T02:30', '2025-11-02T01:30', '2025-03-30T02:30', '2025-10-26T02:30', '2025-10-05T02:15']
        .map((text) => new Date(text))
        .map((date) => [date.getTime(), date.getTimezoneOffset(), date.toLocaleString()])
    const expected = inFreshProcess({ TZ: timezone }, observe)
    using env = createTestEnv({ timezone, now: '2025-03-09 02:30' })
    expect(observe()).toEqual(expected)
    expect(env.clock.now()).toBe(expected[0][0])
  },
)

test.each(['de_DE.UTF-8', 'tr_TR', 'sv_SE.UTF-8', 'ja_JP'])('%s is as in a process started with it', (locale) => {
  const observe = () => {
    const date = new Date(86_400_000 * 40)
    return [
      [
        date.toLocaleString(),
        date.toLocaleDateString([]),
        date.toLocaleTimeString('zxx'),
        String(date),
        date.toLocaleDateString('fr'),
      ],
      [(1234.5).toLocaleString(), 1234567n.toLocaleString(), [1.5, date].toLocaleString()],
      [['z', 'ä', 'a'].sort((a, b) => a.localeCompare(b))],
      [
        Intl.NumberFormat().format(1e6),
        new Intl.RelativeTimeFormat().format(-1, 'day'),
        new Intl.ListFormat().format(['a', 'b']),
      ],
      [
        new Intl.NumberFormat().resolvedOptions().locale,
        new Intl.Collator() instanceof Intl.Collator,
        globalThis.navigator?.language,
      ],
    ]
  }
  const expected = inFreshProcess({ TZ: 'Europe/Berlin', LC_ALL: locale }, observe)
  using _env = createTestEnv({ locale, timezone: 'Europe/Berlin' })
  expect(observe()).toEqual(expected)
})

test('casing follows the locale', () => {
  using _env = createTestEnv({ locale: 'tr' })
  expect(['i'.toLocaleUpperCase(), 'I'.toLocaleLowerCase(), 'i'.toUpperCase()]).toEqual(['İ', 'ı', 'I'])
})

test('every change to the variables and the working directory is undone', () => {
  process.env.KEPT = 'before'
  const [before, object, cwd] = [{ ...process.env }, process.env, process.cwd()]
  {
    using _env = createTestEnv({ vars: { PORT: 80, KEPT: undefined } })
    expect([process.env.PORT, 'KEPT' in process.env]).toEqual(['80', false])
    process.env.ADDED = '1'
    delete process.env.PATH
    process.env = { REPLACED: '1' }
    process.chdir(tmpdir())
  }
  expect(process.env).toBe(object)
  expect([{ ...process.env }, process.cwd()]).toEqual([before, cwd])
})

const pause = () => new Promise((resolve) => setTimeout(resolve, 10))

test('overlapping envs may agree on the zone and differ in locale', async () => {
  const observe = (locale) =>
    withTestEnv({ timezone: 'Asia/Tokyo', locale }, () => pause().then(() => new Date().toLocaleString()))
  expect(await Promise.all([observe('de'), observe('en-GB')])).toEqual(['15.1.2025, 21:00:00', '15/01/2025, 21:00:00'])
})

test('overlapping envs that disagree conflict, and the first is unharmed', async () => {
  const first = withTestEnv({ vars: { TOKEN: 'secret-a' } }, () => pause().then(() => process.env.TOKEN))
  const error = await withTestEnv({ vars: { TOKEN: 'secret-b' } }, pause).catch((thrown) => thrown)
  expect(error.code).toBe('SNOWGLOBE_CONFLICT')
  expect(error.message).toMatch(
    /process\.test\.ts:\d+ wants process\.env\.TOKEN while the env made at .*process\.test\.ts:\d+/,
  )
  expect(error.message).not.toContain('secret')
  expect(await first).toBe('secret-a')
})

test("another env's variable is a conflict only for an env that reads it", async () => {
  const results = await Promise.allSettled([
    withTestEnv({ vars: { FLAG: 'on' } }, pause),
    withTestEnv({ vars: { OTHER: 'on' } }, () => process.env.OTHER),
    withTestEnv({}, () => process.env.FLAG),
  ])
  expect(results.map((result) => result.reason?.code)).toEqual([undefined, undefined, 'SNOWGLOBE_CONFLICT'])
  expect(process.env.FLAG).toBeUndefined()
})
