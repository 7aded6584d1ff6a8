import { OPERATIONS, type Chance } from '@snowglobe/env/shake'
import { confirmReplay, workingFormOf } from '../confirm.ts'
import { replayOf } from '../replays.ts'
import type { Cause } from '../report.ts'
import type { Suite } from '../suite.ts'
import type { Test } from '../test.ts'
import { hasFailed, hasPassed, repeat, type Repeats, type Trial, type Tried } from '../trials.ts'
import { atTheEnds } from './minimise.ts'
import { seedOf } from './seed.ts'
import { clauseOf, closeCallTrials, describeStarts, placeOf, startTrials } from './timing.ts'

const SEEDS = 12
const SINGLES = 4
/** More timers than this are never all on time on a real machine. */
const FEW_TIMERS = 3
/** A test that took longer has run into a timeout, and would do so in every trial. */
const QUICK_MS = 1500
const { late, tick } = OPERATIONS

/** A way out of our defaults that lets a test pass, and what that says about it. */
interface Relief {
  cause: Cause
  detail: string
  /** The trials of its kind. */
  tried: Tried[]
}

function trialsOf(test: Test, wants: (cause: Cause) => boolean, base: string): Trial[] {
  const { timers = [], readings = [] } = test.first
  const each = (kind: string, chances: Chance[]): Trial[] =>
    chances.map(({ name }) => ({ variation: { timing: { [`${kind} ${name}`]: 1 } }, label: kind }))
  const seeds = Array.from({ length: SEEDS }, (_, index) => ({
    variation: { seed: seedOf(base, index + 1) },
    label: 'seed',
  }))
  const timing = [
    // It shows how far apart the readings are once the code is warm.
    { variation: { timing: {} }, label: '', isControl: true },
    ...startTrials(test),
    ...each(late, timers.length <= FEW_TIMERS ? timers : []),
    ...each(tick, atTheEnds(readings.slice(1), SINGLES)),
  ]
  return [
    ...(wants('timing') && readings.length > 0 ? timing : []),
    ...(wants('timing') ? closeCallTrials(test) : []),
    ...(wants('seed') && test.reads('random') ? seeds : []),
  ]
}

function reliefOf(test: Test, { tried: all, controls }: Repeats): Relief | undefined {
  const warm = all.find(({ isControl }) => isControl)
  const found = controls.every((control) => control?.error) ? all.find((it) => it !== warm && hasPassed(it)) : undefined
  if (!found) return undefined
  const tried = all.filter(({ label }) => label === found.label)
  const failures = tried.filter(hasFailed)
  if (found.label === 'seed') {
    const share = Math.round(((failures.length + 1) / (tried.length + 1)) * 100)
    return { cause: 'seed', tried, detail: `Fails for ${share}% of seeds, such as ${test.place.pins.SNOWGLOBE_SEED}.` }
  }
  const [operation] = Object.keys(found.variation.timing!)
  if (operation === undefined) {
    const points = [test.start!, ...failures.map(({ variation }) => Date.parse(variation.now!))]
    return {
      cause: 'timing',
      tried,
      detail: describeStarts(
        test,
        points.map((point) => point % 1000),
      ),
    }
  }
  if (test.first.closeCalls!.includes(operation))
    return { cause: 'timing', tried, detail: `Passes only if ${clauseOf(operation, 1)}.` }
  const name = operation.slice(found.label.length + 1)
  if (found.label === late)
    return { cause: 'timing', tried, detail: `Fails when the timer at ${placeOf(name)} is exactly on time.` }
  // Where real work of a millisecond lies between two readings, a real clock always ticks.
  const readings = warm?.attempt?.readings ?? []
  const at = readings.findIndex((reading) => reading.name === name)
  const [before, after] = [readings[at - 1], readings[at]]
  if (!before || before.at !== after!.at || after!.gap >= 1) return undefined
  const detail = `Fails when the clock is read at ${placeOf(before.name)} and at ${placeOf(name)} within one millisecond.`
  return { cause: 'timing', tried, detail }
}

/**
 * Our defaults are one world of the many that a real machine gives: a start on the second, timers on the dot, one
 * seed. Reports the tests that fail there and pass in a neighbouring one, and returns them.
 */
export async function blameExactDefaults(
  suite: Suite,
  tests: readonly Test[],
  wants: (cause: Cause) => boolean,
  seed: string,
): Promise<Test[]> {
  const quick = tests.filter(({ first, isRepeatable }) => isRepeatable && first.duration! < QUICK_MS)
  const trials = quick.map((test) => [test, trialsOf(test, wants, seed)] as const).filter(([, list]) => list.length > 0)
  const checks = [...(await repeat(suite, new Map(trials)))].map(async ([test, repeats]) => {
    const relief = reliefOf(test, repeats)
    const form = relief && (await workingFormOf(suite, test, relief.tried.find(hasPassed)!.variation))
    if (!relief || !form) return []
    const { cause, detail, tried } = relief
    const claim = { cause, detail, failed: tried.filter(hasFailed).length + 1, runs: tried.length + 1 }
    return (await confirmReplay(suite, test, claim, replayOf(suite, test, {}, form))) ? test : []
  })
  return (await Promise.all(checks)).flat()
}
