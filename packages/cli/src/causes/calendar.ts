import type { Test } from '../test.ts'
import { hasFailed, type Trial, type Tried } from '../trials.ts'
import { aroundChange, awkwardDates, clockChanges, DAY, instantOf, iso, knownZone, offsetOf } from './dates.ts'
import { leastFailing } from './minimise.ts'
import { hasFreeZone } from './places.ts'
import type { Explanation, Lab, VariedInput } from './varied-input.ts'

const DAYLIGHT_SAVING_ZONES = ['America/New_York', 'Europe/Berlin']
// Whole weeks, so that the weekday stays. The last is past 2038.
const DAYS_AHEAD = [364, 364 * 4, 364 * 15]
const AHEAD = 'in later years'
const ORDINARY_DAY = 'on an ordinary day'

const settingsOf = ({ start, place }: Test): { now: number; zone: string } => ({
  now: start!,
  zone: knownZone(place.pins.SNOWGLOBE_TZ!),
})
const endsItsSecond = ({ variation }: Trial): boolean => variation.now?.endsWith('.999Z') ?? false

function calendarTrials(now: number, zone: string, mayLeaveZone: boolean): Trial[] {
  const changes = [...new Set([zone, ...(mayLeaveZone ? DAYLIGHT_SAVING_ZONES : [])])].flatMap((timezone): Trial[] => {
    const instants = clockChanges(timezone, now).flatMap(aroundChange)
    const label = `around a daylight-saving change in ${timezone}`
    const ordinary = instants.length > 0 ? [{ variation: { timezone }, label: ORDINARY_DAY }] : []
    return [...ordinary, ...instants.map((instant) => ({ variation: { now: iso(instant), timezone }, label }))]
  })
  return [
    ...awkwardDates(zone, now).map(([label, instant]) => ({ variation: { now: iso(instant) }, label })),
    ...DAYS_AHEAD.map((days) => ({ variation: { now: iso(now + days * DAY) }, label: AHEAD })),
    ...changes,
    { variation: { now: iso(Math.floor(now / 1000) * 1000 + 999) }, label: ORDINARY_DAY, isControl: true },
  ]
}

/** Narrows down to the first day that fails, given that the last of `DAYS_AHEAD` does. */
async function explainExpiry(test: Test, tried: Tried[], lab: Lab): Promise<Explanation> {
  const { now, zone } = settingsOf(test)
  const today = Math.floor((now + offsetOf(zone, now)) / DAY)
  // At the very end of each day, so that an expiry at any hour is put on its own day.
  const trialAt = (day: number): Trial => ({
    variation: { now: iso(instantOf(zone, (today + day + 1) * DAY - 1000)) },
    label: String(day),
  })
  const ahead = tried.filter(({ label }) => label === AHEAD)
  const firstFailing = ahead.findIndex(hasFailed)
  const bounds: [number, number] = [(DAYS_AHEAD[firstFailing - 1] ?? 0) - 1, DAYS_AHEAD[firstFailing]!]
  const { value: day, tried: failure = ahead[firstFailing]! } = await leastFailing(lab, bounds, trialAt)
  return { variation: failure.variation, detail: `Expires: it fails from ${iso((today + day) * DAY).slice(0, 10)} on.` }
}

/** A test that fails at .999 of any second has not failed for the date. Such trials are tried again at .000. */
async function withoutPhase(all: Tried[], lab: Lab): Promise<Tried[]> {
  const tried = all.filter(({ isControl }) => !isControl)
  if (!all.some((trial) => trial.isControl && hasFailed(trial))) return tried
  const again = tried.filter(endsItsSecond).map(({ variation, label }) => ({
    variation: { now: variation.now!.replace('.999Z', 'Z') },
    label,
  }))
  return [...tried.filter((trial) => !endsItsSecond(trial)), ...(await lab.try(again))]
}

const trialsBySettings = new Map<string, Trial[]>()

/** Starts a test on awkward dates. */
export const calendarInput: VariedInput = {
  cause: 'calendar',
  affects: (test) => test.start !== undefined && test.reads('date'),
  affectsImports: (test) => test.start !== undefined && test.first.usedOutside!.includes('date'),
  needsAllTrials: 'first',

  trials(test) {
    const { now, zone } = settingsOf(test)
    const key = `${now} ${zone} ${hasFreeZone(test)}`
    if (!trialsBySettings.has(key)) trialsBySettings.set(key, calendarTrials(now, zone, hasFreeZone(test)))
    return trialsBySettings.get(key)!
  },

  async explain(test, all, lab) {
    const tried = await withoutPhase(all, lab)
    const failures = tried.filter(hasFailed)
    const timeOf = ({ variation }: Tried): number => Date.parse(variation.now ?? '')
    const inOwnZone = tried.filter(({ variation }) => !variation.timezone)
    const lastPass = Math.max(...inOwnZone.filter((trial) => !hasFailed(trial)).map(timeOf))
    if (failures.some((failure) => failure.label === AHEAD && timeOf(failure) > lastPass))
      return explainExpiry(test, tried, lab)
    // A test that fails in a zone on any day has the zone for its cause.
    const wrongZones = failures.filter(({ label }) => label === ORDINARY_DAY).map(({ variation }) => variation.timezone)
    const failure = failures.find(({ variation }) => !variation.timezone || !wrongZones.includes(variation.timezone))
    return (
      failure && { variation: failure.variation, detail: `Fails ${failure.label}, as at ${failure.variation.now}.` }
    )
  },
}
