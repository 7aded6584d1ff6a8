import { OPERATIONS, totalOf, type Amounts, type Chance, type Variation } from '@snowglobe/env/shake'
import { tryAfresh } from '../afresh.ts'
import { confirmReplay, workingFormOf } from '../confirm.ts'
import { replayOf } from '../replays.ts'
import type { Cause } from '../report.ts'
import type { Suite } from '../suite.ts'
import type { Test } from '../test.ts'
import { hasFailed, hasPassed, repeat, type Repeats, type Trial, type Trials, type Tried } from '../trials.ts'
import { USUAL_HOLDUPS } from './holdups.ts'
import { appliedIn, atTheEnds } from './minimise.ts'
import { seedOf } from './seed.ts'
import { clauseOf, closeCallTrials, describeStarts, placeOf, startTrials } from './timing.ts'

const SEEDS = 12
const SINGLES = 12
const PILOTS = 4
/** So many seeds each get a process, where a test's repeats are no guide. */
const FRESH_SEEDS = 6
const [SLOWER, JITTER] = ['slower', 'jitter']
/** The most that a timer is late, in each of the trials in which about half of them are. */
const JITTERS = [2, 2, 2, 2, 4, 4, 4, 4, 8, 8, 8, 8, 8, 8, 8, 8]
/** Such calls can beat a timer that is no longer than this. */
const BRIEF_MS = 5
/** A fast machine gets through so many calls on the disk or the loopback within a millisecond. */
const FEW_OPERATIONS = 10
/** But through none of these. */
const SLOW_OPERATION = /^crypto\.|child process|:\/\//
/** How many milliseconds that may take here, where shake watches each call. */
const CLOSE_MS = { alone: 3, withOperations: 50 }
/** More timers than this are never all on time on a real machine. */
const FEW_TIMERS = 3
/** A test that took longer has run into a timeout, which each run of it has to wait for. */
const QUICK_MS = 1500
const MOST_SLOW = 2
const { late, tick } = OPERATIONS

/** A way out of our defaults that lets a test pass, and what that says about it. */
interface Relief {
  cause: Cause
  detail: string
  /** The trials of its kind. */
  tried: Tried[]
  /** What the replay line sets, if our defaults are not the failure to show. */
  failing?: Variation
}

function trialsOf(test: Test, wants: (cause: Cause) => boolean, base: string): Trial[] {
  const { timers = [], readings = [] } = test.first
  const each = (kind: string, chances: Chance[]): Trial[] =>
    chances.map(({ name }) => ({ variation: { timing: { [`${kind} ${name}`]: 1 } }, label: kind }))
  const seeds = Array.from({ length: SEEDS }, (_, index) => ({
    variation: { seed: seedOf(base, index + 1) },
    label: 'seed',
  }))
  const jitters = JITTERS.map((most, index) => ({
    variation: { timing: { draw: index + 1, most, only: late } },
    label: JITTER,
  }))
  const timing = [
    // It lists the readings with none of them moved.
    { variation: { timing: {} }, label: '', isControl: true },
    ...startTrials(test),
    ...each(late, timers.length <= FEW_TIMERS ? timers : []),
    ...each(tick, atTheEnds(readings.slice(1), SINGLES)),
  ]
  const slower = (ms: number): Trial[] =>
    atTheEnds(test.operations, SINGLES).map((name) => ({ variation: { delays: { [name]: ms } }, label: SLOWER }))
  const { shortestTimer = Infinity } = test.first
  const brief = shortestTimer <= BRIEF_MS ? shortestTimer + 1 : test.reads('date') && 1
  return [
    ...(wants('timing') && readings.length > 0 ? timing : []),
    ...(wants('timing') && timers.length > FEW_TIMERS ? jitters : []),
    ...(wants('timing') ? closeCallTrials(test, 1) : []),
    ...(wants('timing') && brief ? slower(brief) : []),
    // A name that an earlier run with this seed has left behind is no flake of the test's.
    ...(wants('seed') && test.reads('random') && !/\bE(ADDRINUSE|EXIST)\b/.test(test.first.error!) ? seeds : []),
  ]
}

/** Each kind of those trials at once. What none of these helps is hardly helped by one amount alone. */
function pilotsOf(trials: readonly Trial[]): Trial[] {
  const labelled = (label: string): Trial[] => trials.filter((trial) => trial.label === label)
  const joined = (label: string, field: 'timing' | 'delays'): Trial[] => {
    const amounts = labelled(label).flatMap(({ variation }) => Object.entries(variation[field]!))
    return amounts.length > 0 ? [{ variation: { [field]: Object.fromEntries(amounts) }, label }] : []
  }
  const others = [...new Set(trials.map(({ label }) => label))].filter((it) => ![late, tick, SLOWER, ''].includes(it))
  const firsts = others.flatMap((label) => labelled(label).slice(0, PILOTS))
  return [...joined(late, 'timing'), ...joined(tick, 'timing'), ...joined(SLOWER, 'delays'), ...firsts]
}

/** Leaves out the tests that pilots show to be beyond help, if that can save more than the run that it costs. */
async function hopefulOf(suite: Suite, trials: Trials): Promise<Trials> {
  const pilots = new Map([...trials].map(([test, list]) => [test, pilotsOf(list)]))
  const saving = [...trials].reduce(
    (sum, [test, list]) => sum + test.first.duration! * (list.length - pilots.get(test)!.length),
    0,
  )
  if (saving < suite.runDuration * 3) return trials
  const results = await repeat(suite, pilots, 0)
  return new Map([...trials].filter(([test]) => results.get(test)!.tried.some(hasPassed)))
}

/** For a test that passes once a moment has gone by: what it needs that for, if it may well not get it. */
function describeInstant(passed: readonly Tried[], all: readonly Tried[]): string | undefined {
  const slower = passed.flatMap(({ variation: { delays } }) => Object.entries((delays ?? {}) as Amounts))
  if (slower.length > FEW_OPERATIONS || slower.some(([name]) => SLOW_OPERATION.test(name))) return undefined
  const ticks = passed.flatMap(({ label, variation }) => (label === tick ? Object.keys(variation.timing!) : []))
  const readings = all.find(({ isControl }) => isControl)?.attempt?.readings ?? []
  // A real clock that shows fractions has always moved.
  const deciding = readings.filter(({ name }) => ticks.length === 0 || ticks.includes(`${tick} ${name}`))
  if (deciding.at(-1)?.isFine || (ticks.length === 0 && deciding.some(({ isFine }) => isFine))) return undefined
  if (ticks.length === 0) return `Fails when ${slower[0]![0].replace(/ #1$/, '')} takes less than ${slower[0]![1]} ms.`
  const seen = all.flatMap(({ attempt }) => attempt?.readings ?? [])
  const leastGap = ({ name }: Chance): number => Math.min(...seen.flatMap((it) => (it.name === name ? it.gap : [])))
  const positions = deciding.map((reading) => readings.indexOf(reading))
  const [before, after] = [readings[positions[0]! - 1], readings[positions.at(-1)!]]
  const gap = positions.reduce((sum, at) => sum + leastGap(readings[at]!), 0)
  if (!before || before.at !== after!.at || gap >= (slower.length > 0 ? CLOSE_MS.withOperations : CLOSE_MS.alone))
    return undefined
  return `Fails when the clock is read at ${placeOf(before.name)} and at ${placeOf(after!.name)} within one millisecond.`
}

/** Many timers are never all on time. But if they fail the test when late too, it passes only by luck. */
function reliefInJitter(all: readonly Tried[]): Relief | undefined {
  const lateness = (trial: Tried): number => totalOf(appliedIn(trial, 'timing'))
  const tried = all.filter((it) => it.label === JITTER && lateness(it) > 0 && lateness(it) <= USUAL_HOLDUPS.timers)
  const failures = tried.filter(hasFailed)
  if (failures.length === 0 || !tried.some(hasPassed)) return undefined
  const amounts = appliedIn(failures[0]!, 'timing')
  const [first] = Object.keys(amounts).map((name) => placeOf(name.slice(late.length + 1)))
  const detail =
    `Fails when its timers are on time, and for ${failures.length} of ${tried.length} ways in which they are a little late. ` +
    `In one, ${Object.keys(amounts).length} are up to ${Math.max(...Object.values(amounts))} ms late, first that at ${first}.`
  const exact = tried.map((trial) => ({ ...trial, variation: { timing: appliedIn(trial, 'timing') } }))
  return { cause: 'timing', detail, tried: exact, failing: { timing: amounts } }
}

function reliefOf(test: Test, { tried, controls }: Repeats): Relief | undefined {
  if (!controls.every((control) => control?.error)) return undefined
  const others = tried.filter(({ label }) => label !== JITTER)
  return reliefInOneChange(test, others) ?? reliefInJitter(tried)
}

function reliefInOneChange(test: Test, all: Tried[]): Relief | undefined {
  const passed = all.filter((trial) => !trial.isControl && hasPassed(trial))
  const [found] = passed
  if (!found) return undefined
  const tried = all.filter(({ label }) => label === found.label)
  const failures = tried.filter(hasFailed)
  if (found.label === 'seed') {
    const share = Math.round(((failures.length + 1) / (tried.length + 1)) * 100)
    return { cause: 'seed', tried, detail: `Fails for ${share}% of seeds, such as ${test.place.pins.SNOWGLOBE_SEED}.` }
  }
  const relief = (detail: string | undefined): Relief | undefined =>
    detail ? { cause: 'timing', tried, detail } : undefined
  if (found.label === tick || found.label === SLOWER) return relief(describeInstant(passed, all))
  const [operation] = Object.keys(found.variation.timing!)
  if (operation === undefined) {
    const points = [test.start!, ...failures.map(({ variation }) => Date.parse(variation.now!))]
    return relief(
      describeStarts(
        test,
        points.map((point) => point % 1000),
      ),
    )
  }
  if (found.label !== late) return relief(`Passes only if ${clauseOf(operation, 1)}.`)
  return relief(`Fails when the timer at ${placeOf(operation.slice(late.length + 1))} is exactly on time.`)
}

/** What a first attempt leaves behind may let the next ones pass, whatever they vary. Then only a new process can tell. */
async function withFreshSeeds(suite: Suite, test: Test, repeats: Repeats): Promise<Repeats> {
  if (repeats.controls.every((control) => control?.error)) return repeats
  const seeds = repeats.tried.filter(({ label }) => label === 'seed').slice(0, FRESH_SEEDS)
  // With another source of chance, a seed could get the credit by luck.
  if (seeds.length === 0 || !repeats.controls[0]?.error || test.hasRealRaces) return repeats
  const tried = (await tryAfresh(suite, new Map([[test, seeds]]))).get(test)!
  test.isRepeatable = false
  return { tried, controls: [test.first] }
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
  const repeatable = tests.filter(({ isRepeatable }) => isRepeatable)
  const tooSlow = repeatable.filter(({ first }) => first.duration! >= QUICK_MS).slice(MOST_SLOW)
  const trials = repeatable
    .filter((test) => !tooSlow.includes(test))
    .map((test) => [test, trialsOf(test, wants, seed)] as const)
    .filter(([, list]) => list.length > 0)
  const checks = [...(await repeat(suite, await hopefulOf(suite, new Map(trials))))].map(async ([test, repeats]) => {
    const relief = reliefOf(test, await withFreshSeeds(suite, test, repeats))
    const form = relief && (await workingFormOf(suite, test, relief.tried.find(hasPassed)!.variation))
    if (!relief || !form) return []
    const { cause, detail, tried, failing = {} } = relief
    const claim = { cause, detail, failed: tried.filter(hasFailed).length + 1, runs: tried.length + 1 }
    return (await confirmReplay(suite, test, claim, replayOf(suite, test, failing, form))) ? test : []
  })
  return (await Promise.all(checks)).flat()
}
