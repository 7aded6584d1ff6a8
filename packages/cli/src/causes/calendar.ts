import type { Test } from '../suite.ts'
import { hasFailed, type Trial, type Tried } from '../trials.ts'
import { aroundChange, awkwardDates, clockChanges, DAY, instantOf, offsetOf } from './dates.ts'
import type { Explanation, VariedInput } from './varied-input.ts'

const DAYLIGHT_SAVING_ZONES = ['America/New_York', 'Europe/Berlin']
// Whole weeks, so that the weekday stays. The last is past 2038.
const DAYS_AHEAD = [364, 364 * 4, 364 * 15]
const AHEAD = 'in later years'
const ORDINARY_DAY = 'on an ordinary day'
const PROBES_PER_ROUND = 18

const iso = (instant: number): string => new Date(instant).toISOString().replace('.000Z', 'Z')
const settingsOf = ({ first: { pins } }: Test): { now: number; zone: string } => ({
  now: Date.parse(pins!.SNOWGLOBE_NOW!),
  zone: pins!.SNOWGLOBE_TZ!,
})

function calendarTrials(now: number, zone: string): Trial[] {
  const changes = [...new Set([zone, ...DAYLIGHT_SAVING_ZONES])].flatMap((timezone): Trial[] => {
    const instants = clockChanges(timezone, now).flatMap(aroundChange)
    const label = `around a daylight-saving change in ${timezone}`
    const ordinary = instants.length > 0 ? [{ variation: { timezone }, label: ORDINARY_DAY }] : []
    return [...ordinary, ...instants.map((instant) => ({ variation: { now: iso(instant), timezone }, label }))]
  })
  return [
    ...awkwardDates(zone, now).map(([label, instant]) => ({ variation: { now: iso(instant) }, label })),
    ...DAYS_AHEAD.map((days) => ({ variation: { now: iso(now + days * DAY) }, label: AHEAD })),
    ...changes,
  ]
}

/** Narrows down to the first day that fails, given that the last of `DAYS_AHEAD` does. */
async function explainExpiry(
  test: Test,
  tried: Tried[],
  more: (trials: Trial[]) => Promise<Tried[]>,
): Promise<Explanation> {
  const { now, zone } = settingsOf(test)
  const today = Math.floor((now + offsetOf(zone, now)) / DAY)
  // At the very end of each day, so that an expiry at any hour is put on its own day.
  const trialAt = (day: number): Trial => ({
    variation: { now: iso(instantOf(zone, (today + day + 1) * DAY - 1000)) },
    label: String(day),
  })
  const ahead = tried.filter(({ label }) => label === AHEAD)
  const firstFailing = ahead.findIndex(hasFailed)
  let [passing, failing, { variation }] = [
    (DAYS_AHEAD[firstFailing - 1] ?? 0) - 1,
    DAYS_AHEAD[firstFailing]!,
    ahead[firstFailing]!,
  ]
  while (failing - passing > 1) {
    const step = Math.ceil((failing - passing) / (test.isRepeatable ? PROBES_PER_ROUND + 1 : 2))
    const days = Array.from(
      { length: Math.ceil((failing - passing) / step) - 1 },
      (_, index) => passing + step * (index + 1),
    )
    const results = await more(days.map(trialAt))
    const index = results.findIndex(hasFailed)
    if (index >= 0) [failing, variation] = [days[index]!, results[index]!.variation]
    passing = (index >= 0 ? days[index - 1] : days.at(-1)) ?? passing
  }
  return { variation, detail: `Expires: it fails from ${iso((today + failing) * DAY).slice(0, 10)} on.` }
}

const trialsBySettings = new Map<string, Trial[]>()

export const calendarInput: VariedInput = {
  cause: 'calendar',
  affects: (test) => test.reads('date'),
  affectsImports: (test) => test.first.usedOutside!.includes('date'),

  trials(test) {
    const { now, zone } = settingsOf(test)
    if (!trialsBySettings.has(now + zone)) trialsBySettings.set(now + zone, calendarTrials(now, zone))
    return trialsBySettings.get(now + zone)!
  },

  explain(test, tried, more) {
    const failures = tried.filter(hasFailed)
    const timeOf = ({ variation }: Tried): number => Date.parse(variation.now ?? '')
    const inOwnZone = tried.filter(({ variation }) => !variation.timezone)
    const lastPass = Math.max(...inOwnZone.filter((trial) => !hasFailed(trial)).map(timeOf))
    if (failures.some((failure) => failure.label === AHEAD && timeOf(failure) > lastPass))
      return explainExpiry(test, tried, more)
    // A test that fails in a zone on any day has the zone for its cause.
    const wrongZones = failures.filter(({ label }) => label === ORDINARY_DAY).map(({ variation }) => variation.timezone)
    const failure = failures.find(({ variation }) => !variation.timezone || !wrongZones.includes(variation.timezone))
    return (
      failure && { variation: failure.variation, detail: `Fails ${failure.label}, as at ${failure.variation.now}.` }
    )
  },
}
