import { LATEST, LEAST_WORK_MS, OPERATIONS, totalOf, type Amounts } from '@snowglobe/env/shake'
import type { Test } from '../test.ts'
import { hasFailed, type Trial, type Tried } from '../trials.ts'
import { withAftermath, withoutIdleAftermath } from './aftermath.ts'
import { singledOut } from './chances.ts'
import { iso } from './dates.ts'
import type { Holdups } from './holdups.ts'
import { appliedIn, fewest, least } from './minimise.ts'
import type { Explanation, Lab, VariedInput } from './varied-input.ts'

const STARTS = [700, 300, 999, 500, 900, 100]
const [START, ROLLOVER, CLOSE_CALL, SLOW] = ['start', 'rollover', 'close call', 'slow']
/** So long a wait between two readings is work too. */
const LEAST_WAIT_MS = 10
/** The tick of the clock from which Linux dates files, with its usual 250 Hz. */
const FILE_TICK = 4
/** Sums of such readings are rounded, as those of whole numbers never are. */
const FRACTIONS = [0.618034, 0.236068, 0.854102, 0.472136, 0.09017, 0.708204, 0.326238, 0.944272]
const { late, short, tick, set, turn, coarse, fraction } = OPERATIONS

/** Variations in which a test starts at other points of its second. */
export function startTrials({ start }: Test): Trial[] {
  const at = (ms: number): Trial => ({ variation: { now: iso(startAt(start!, ms)), timing: {} }, label: START })
  return start === undefined ? [] : STARTS.map(at)
}

function startAt(start: number, ms: number): number {
  return Math.floor(start / 1000) * 1000 + ms
}

/** A timer or a reading of the clock, from its name: `a.test.ts:12`, or `a.test.ts:12 (the 2nd time)`. */
export function placeOf(name: string): string {
  const [, line = '', count = '1'] = /^(.*) #(\d+)$/.exec(name) ?? []
  const suffix = { one: 'st', two: 'nd', few: 'rd' }[
    new Intl.PluralRules('en', { type: 'ordinal' }).select(Number(count)) as string
  ]
  const [where, caller] = line.split(' from ')
  const asides = [caller && `called from ${caller}`, count !== '1' && `the ${count}${suffix ?? 'th'} time`].filter(
    Boolean,
  )
  return asides.length > 0 ? `${where} (${asides.join(', ')})` : where!
}

/** Says at which points of a second a test fails. */
export function describeStarts(test: Test, failing: readonly number[]): string {
  const points = failing.toSorted((a, b) => a - b).map((ms) => `.${String(ms).padStart(3, '0')}`)
  const [reading] = test.first.readings ?? []
  const reads = reading ? ` It first reads the clock at ${placeOf(reading.name)}.` : ''
  return `Fails when it starts at ${new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(points)} of a second.${reads}`
}

/** Variations that change the order of two timers, or of a timer and an immediate. None takes more than `most` ms. */
export function closeCallTrials(test: Test, most: number = LATEST): Trial[] {
  const closeCalls = Object.entries(test.first.closeCalls ?? {}).map(([name, ms]) => ({ name, ms }))
  return singledOut(test, closeCalls).map(({ name, ms }) => ({
    variation: { timing: { [name]: Math.min(ms, most) } },
    label: CLOSE_CALL,
  }))
}

/** Work takes no virtual time. Here it takes what it really did, and is as late as a timer can be. */
function slowWorkTrials(test: Test, holdups: Holdups): Trial[] {
  const { readings = [], beyond = [] } = test.first
  const { timer, timers, stopsAnywhere } = holdups
  // The schedule draws such work out already.
  if (test.operations.length + beyond.length > 0 && !stopsAnywhere) return []
  const afterWork = readings.filter(
    ({ at, work, gap }, index) =>
      at === readings[index - 1]?.at && (stopsAnywhere || work >= LEAST_WORK_MS || gap >= LEAST_WAIT_MS),
  )
  return singledOut(test, afterWork).map(({ name, gap }) => ({
    variation: { timing: { [`${tick} ${name}`]: Math.min(timers, Math.floor(gap) + timer) } },
    label: SLOW,
  }))
}

function trialsOf(test: Test, holdups: Holdups): Trial[] {
  const latest = holdups.timer
  const { timers = [], readings = [], clock } = test.first
  const all = (only: string, most: number, draw = 0): Trial => ({
    variation: { timing: { draw, most, only } },
    label: only,
  })
  const one = (kind: string, name: string, amount: number): Trial => ({
    variation: { timing: { [`${kind} ${name}`]: amount } },
    label: kind,
  })
  // With its clock off, nothing is known of what a test does.
  const isUnknown = clock === 'off'
  const readsAfterTimer = isUnknown || (timers.length > 0 && readings.length > 0)
  const hasRace = readsAfterTimer || timers.length > 1 || (timers.length > 0 && test.reads('asyncFs'))
  const several = timers.length > 1 ? singledOut(test, timers) : []
  const starts = isUnknown || (test.reads('date') && readings.length > 0) ? startTrials(test) : []
  const backToBack = readings.filter(({ at }, index) => at === readings[index - 1]?.at)
  const rollovers = (starts.length > 0 ? singledOut(test, backToBack) : []).map(({ name, at }): Trial => {
    const now = iso(startAt(test.start!, 999 - (Math.floor(at) % 1000)))
    return { variation: { ...one(tick, name, 1).variation, now }, label: ROLLOVER }
  })
  const trials = [
    ...(readsAfterTimer ? [all(short, 1)] : []),
    ...(hasRace ? [all(late, latest)] : []),
    ...(isUnknown || readings.length > 1 ? [all(tick, 1)] : []),
    ...starts.slice(0, 2),
    ...closeCallTrials(test),
    ...(test.reads('fileDate') && timers.length + readings.length > 0 ? [all(coarse, FILE_TICK)] : []),
    ...slowWorkTrials(test, holdups),
    ...(holdups.stopsAnywhere && timers.length > 0 ? [all(set, latest)] : []),
    ...(hasRace ? several.map(({ name }) => one(late, name, latest)) : []),
    ...(readsAfterTimer ? several.slice(1).map(({ name }) => one(short, name, 1)) : []),
    ...starts.slice(2),
    ...rollovers,
    ...(readings.some(({ isFine }) => isFine) ? FRACTIONS.map((ms) => one(fraction, '#1', ms)) : []),
    ...(isUnknown || several.length > 0 ? [all(late, 2), all(late, latest, 1), all(late, latest, 2)] : []),
    ...withAftermath(
      test,
      { timing: {} },
      test.first.leaves?.timer ? [all(short, 1), all(late, latest)] : [],
      holdups.wait,
    ),
  ]
  const onVirtualClock: Trial = { variation: { timing: {} }, label: '', isControl: true }
  return test.keepsRealTime && trials.length > 0 ? [onVirtualClock, ...trials] : trials
}

/** What an amount of a `timing` variation does. */
export function clauseOf(operation: string, ms: number, isRollover = false): string {
  if (operation.startsWith(coarse)) return `files get their dates from a clock that lags, and ticks every ${ms} ms`
  if (operation.startsWith(fraction))
    return 'the clock shows fractions of a millisecond, and moves between two readings'
  const place = placeOf(operation.replace(/^\w+ /, ''))
  if (operation.startsWith(late)) return `the timer at ${place} is ${ms} ms late`
  if (operation.startsWith(short)) return `the clock reads 1 ms short after the timer at ${place}`
  if (operation.startsWith(set)) return `${ms} ms ${ms > 1 ? 'pass' : 'passes'} just after the timer at ${place} is set`
  if (operation.startsWith(turn)) return `a timer that is due in ${ms} ms fires before the immediate at ${place}`
  if (ms > 1) return `the work before the clock is read at ${place} takes ${ms} ms`
  return `the clock ticks${isRollover ? ' into the next second' : ' 1 ms'} just before it is read at ${place}`
}

function describe(timing: Amounts, isRollover: boolean): string {
  const entries = Object.entries(timing)
  const clauses = entries.slice(0, 3).map(([operation, ms]) => clauseOf(operation, ms, isRollover))
  const others = entries.length > 3 ? `, and likewise ${entries.length - 3} more` : ''
  return `Fails when ${clauses.join(', and ')}${others}.`
}

async function explainAmounts(lab: Lab, failures: Tried[], mostInAll: number): Promise<Explanation | undefined> {
  const found = await fewest(lab, 'timing', failures)
  if (!found) return undefined
  const best = await least(lab, 'timing', found)
  const explain = (tried: Tried): Explanation => ({
    detail: describe(appliedIn(tried, 'timing'), found.variation.now !== undefined),
    variation: { ...tried.variation, timing: appliedIn(tried, 'timing') },
  })
  if (totalOf(appliedIn(best, 'timing')) > mostInAll) return undefined
  return { ...explain(best), fallback: best === found ? undefined : explain(found) }
}

/** Makes the clock as inexact as a real one. A test with a virtual clock may count on it, unless `isAskedFor`. */
export function timingInput(isAskedFor: boolean, holdups: Holdups): VariedInput {
  return {
    cause: 'timing',
    affects: (test) => (isAskedFor || test.hasRealClock) && test.first.clock !== 'manual',
    affectsImports: () => false,
    trials: (test) => trialsOf(test, holdups),

    async explain(test, tried, lab) {
      const failures = withoutIdleAftermath(tried).filter(hasFailed)
      if (failures.some(({ isControl }) => isControl)) return undefined
      const labelled = (...labels: string[]): Tried[] => failures.filter(({ label }) => labels.includes(label))
      const starts = labelled(START)
      if (starts.length > 0) {
        const points = starts.map(({ variation }) => new Date(variation.now!).getUTCMilliseconds())
        return { variation: starts[0]!.variation, detail: describeStarts(test, points) }
      }
      // The smallest error of the clock is the likeliest.
      for (const label of [short, tick, coarse, CLOSE_CALL, late, SLOW, set, ROLLOVER, fraction]) {
        const explanation = await explainAmounts(lab, labelled(label), holdups.timers)
        if (explanation) return explanation
      }
      return undefined
    },
  }
}
