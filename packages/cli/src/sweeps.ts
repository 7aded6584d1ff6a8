import type { Suite } from './suite.ts'
import type { Test } from './test.ts'
import {
  hasFailed,
  hasPassed,
  repeat,
  tryInOneRun,
  type Repeats,
  type Trial,
  type Trials,
  type Tried,
} from './trials.ts'

const PILOTS = 4
const RESTARTS = 3

/** One attempt, for one trial or for two. */
interface Joined extends Trial {
  members: Trial[]
}

/** The attempt that each trial of a test had. */
type Attempts = Map<Trial, Tried['attempt']>

const apartOf = (trial: Trial): Joined => ({ ...trial, members: [trial] })

/** Gives a test's seeds to its other trials. Not to delays and timing, whose operations a seed may rename. */
function join(trials: readonly Trial[]): Joined[] {
  const others = trials.filter(({ variation: { seed, delays, timing } }) => !seed && !delays && !timing)
  const seeds = trials.filter(({ variation }) => variation.seed).slice(0, others.length)
  return trials.flatMap((trial) => {
    const seed = seeds[others.indexOf(trial)]
    if (seeds.includes(trial)) return []
    return { ...trial, variation: { ...seed?.variation, ...trial.variation }, members: seed ? [seed, trial] : [trial] }
  })
}

function attemptsOf(plan: readonly Joined[], { tried }: Repeats): Attempts {
  return new Map(plan.flatMap(({ members }, at) => members.map((trial) => [trial, tried[at]!.attempt])))
}

/** Like `tryInOneRun()`. Slow tests get two variations in one attempt, and each on its own only if that fails. */
export async function sweepTrials(suite: Suite, trials: Trials, controls: number): Promise<Map<Test, Repeats>> {
  // It has to save more than the run that a failure would cost.
  const saving = [...trials].reduce(
    (sum, [{ first }, list]) => sum + first.duration! * (list.length - join(list).length),
    0,
  )
  const isWorthIt = saving > suite.runDuration * 2
  const plans = new Map([...trials].map(([test, list]) => [test, isWorthIt ? join(list) : list.map(apartOf)]))
  const results = await tryInOneRun(suite, plans, controls, RESTARTS)
  const doubts = [...plans].map(([test, plan]) => {
    const failed = plan.filter(({ members }, at) => members.length > 1 && hasFailed(results.get(test)!.tried[at]!))
    return [test, failed.flatMap(({ members }) => members.map(apartOf))] as const
  })
  const apart = new Map(doubts.filter(([test, plan]) => test.isRepeatable && plan.length > 0))
  const retried = await tryInOneRun(suite, apart, 1, RESTARTS)
  for (const [test, result] of results) {
    const again = apart.has(test) ? attemptsOf(apart.get(test)!, retried.get(test)!) : []
    const attempts = new Map([...attemptsOf(plans.get(test)!, result), ...again])
    result.tried = trials.get(test)!.map((trial) => ({ ...trial, attempt: attempts.get(trial) }))
  }
  return results
}

/**
 * A test may fail when repeated only because one seed gives it the same "unique" name again. So this gives each attempt
 * another seed, if that helps. A pass there counts, and a failure has to be tried again in a fresh process.
 */
export async function screenWithOtherSeeds(suite: Suite, trials: Trials): Promise<Map<Test, Attempts>> {
  const reseed = (trial: Trial, index: number): Trial => ({
    ...trial,
    variation: { seed: `again-${index}`, ...trial.variation },
  })
  const pilots = Array.from({ length: PILOTS }, (_, index) => reseed({ variation: {}, label: '' }, index))
  const piloted = await repeat(suite, new Map([...trials.keys()].map((test) => [test, pilots])), 0)
  const helped = [...trials].filter(([test]) => piloted.get(test)!.tried.filter(hasPassed).length >= PILOTS - 1)
  const plans = new Map(helped.map(([test, list]) => [test, join(list)]))
  const results = await repeat(suite, new Map([...plans].map(([test, plan]) => [test, plan.map(reseed)])), 0)
  return new Map([...results].map(([test, result]) => [test, attemptsOf(plans.get(test)!, result)]))
}
