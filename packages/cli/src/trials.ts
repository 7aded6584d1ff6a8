import type { Variation } from '@snowglobe/env/shake'
import { tryAfresh } from './afresh.ts'
import type { Attempt } from './runs/logs.ts'
import type { Suite } from './suite.ts'
import type { Test } from './test.ts'

/** A variation to try, and its name in a finding. */
export interface Trial {
  variation: Variation
  label: string
  /** It is there to rule another cause out, and so is no evidence. */
  isControl?: boolean
}

/** A trial with its result. `attempt` is undefined if the test did not get to run. */
export interface Tried extends Trial {
  attempt: Attempt | undefined
}

/** The trials of each of several tests. */
export type Trials = ReadonlyMap<Test, readonly Trial[]>

/** A test's attempts in a run that repeats it. */
export interface Repeats {
  tried: Tried[]
  /** Those at the suite's own settings. */
  controls: (Attempt | undefined)[]
}

/** Whether the test ran, and failed. */
export const hasFailed = ({ attempt }: Pick<Tried, 'attempt'>): boolean => attempt?.error !== undefined

/** Whether the test ran to its end, and passed. */
export const hasPassed = ({ attempt }: Pick<Tried, 'attempt'>): boolean =>
  attempt !== undefined && !attempt.skipped && attempt.error === undefined

// Errors that come from varying a zone inside a process where that cannot be done.
const CANNOT_VARY = /cannot be given to a worker thread|belongs to the whole process/
const MOST_CRASHES = 3

/** Runs all trials in one run of the runner, each test's one after another, between attempts at the suite's own settings. */
export async function repeat(suite: Suite, trials: Trials, controls = 1, crashes = 0): Promise<Map<Test, Repeats>> {
  if (trials.size === 0) return new Map()
  const own: Variation[] = Array.from({ length: controls }, () => ({}))
  const variations = [...trials].map(([test, list]) => [
    test.first.id,
    [...own, ...list.map(({ variation }) => variation), {}],
  ])
  const run = await suite.runFor([...trials.keys()], { variations: Object.fromEntries(variations) })
  const attempts = new Map(run.attempts.map((attempt) => [`${attempt.index}${attempt.id}`, attempt]))
  const results = new Map(
    [...trials].map(([test, list]) => {
      const at = (index: number): Attempt | undefined => attempts.get(`${index}${test.first.id}`)
      const tried = list.map((trial, index) => ({ ...trial, attempt: at(controls + index) }))
      return [test, { tried, controls: [...own.keys(), controls + list.length].map(at) }]
    }),
  )
  // A test that crashes, or fails a hook, takes the later ones with it.
  const cutOff = [...trials].filter(([test]) => !results.get(test)!.controls[0])
  if (cutOff.length === trials.size || crashes === MOST_CRASHES) return results
  return new Map([...results, ...(await repeat(suite, new Map(cutOff), controls, crashes + 1))])
}

/** The position of a trial whose failure has spoiled the process, so that every attempt after it has failed too. */
function spoilerIn({ tried, controls }: Repeats): number | undefined {
  const [leading, last] = [controls.slice(0, -1), controls.at(-1)]
  const position = tried.findLastIndex(hasPassed) + 1
  const spoiler = tried.findIndex((trial, index) => index >= position && hasFailed(trial))
  const isSpoiled = leading.every((attempt) => hasPassed({ attempt })) && !hasPassed({ attempt: last })
  return isSpoiled && spoiler >= 0 && tried[spoiler]!.attempt!.ended ? spoiler : undefined
}

const kindOf = ({ variation }: Trial): string => Object.keys(variation).sort().join()

/** Forgets the attempts that came after a spoiler. Gives the trials among them that are of another kind than it. */
function dropSpoiled(result: Repeats): Tried[] {
  const spoiler = spoilerIn(result)
  if (spoiler === undefined) return []
  const lost = result.tried.slice(spoiler + 1)
  for (const trial of lost) trial.attempt = undefined
  result.controls.pop()
  return lost.filter((trial) => kindOf(trial) !== kindOf(result.tried[spoiler]!))
}

/** Notes whether a test can be repeated, and how quickly. */
function learnFrom(test: Test, { tried, controls }: Repeats): void {
  test.isRepeatable &&=
    controls.every((check) => check && !check.error) &&
    !tried.some(({ attempt }) => CANNOT_VARY.test(attempt?.error ?? ''))
  const passes = controls.flatMap((attempt) => (hasPassed({ attempt }) ? attempt!.duration! : []))
  if (passes.length > 1) test.warmDuration = Math.min(test.warmDuration ?? Infinity, ...passes)
}

/**
 * Like `repeat()`. A test that fails at the suite's own settings there is not repeatable, and its trials mean nothing.
 * If one failure has spoiled the rest, those of other kinds get a new process, up to `restarts` times.
 */
export async function tryInOneRun(
  suite: Suite,
  trials: Trials,
  controls = 1,
  restarts = 0,
): Promise<Map<Test, Repeats>> {
  const results = await repeat(suite, trials, controls)
  const left = new Map<Test, Tried[]>()
  for (const [test, result] of results) {
    const lost = test.isRepeatable ? dropSpoiled(result) : []
    if (lost.length > 0 && restarts > 0) left.set(test, lost)
    learnFrom(test, result)
  }
  for (const [test, { tried }] of left.size > 0 ? await tryInOneRun(suite, left, 1, restarts - 1) : [])
    left.get(test)!.forEach((trial, index) => (trial.attempt = tried[index]!.attempt))
  return results
}

/** Gathers the further trials that several explanations ask for at one time, so that they share their runs. */
export class TrialPool {
  readonly #suite: Suite
  readonly #batches = new Map<boolean, { trials: Map<Test, Trial[]>; results: Promise<Map<Test, Tried[]>> }>()

  constructor(suite: Suite) {
    this.#suite = suite
  }

  /** Runs more trials of one test, in one process unless that is known not to show its failure. */
  async try(test: Test, trials: readonly Trial[], afresh: boolean): Promise<Tried[]> {
    if (trials.length === 0) return []
    const inOneRun = afresh || !test.isRepeatable ? undefined : await this.#join(test, trials, false)
    return inOneRun && test.isRepeatable ? inOneRun : this.#join(test, trials, true)
  }

  async #join(test: Test, trials: readonly Trial[], afresh: boolean): Promise<Tried[]> {
    if (!this.#batches.has(afresh)) {
      const all = new Map<Test, Trial[]>()
      this.#batches.set(afresh, { trials: all, results: this.#runSoon(all, afresh) })
    }
    const batch = this.#batches.get(afresh)!
    const earlier = batch.trials.get(test) ?? []
    batch.trials.set(test, [...earlier, ...trials])
    return (await batch.results).get(test)!.slice(earlier.length, earlier.length + trials.length)
  }

  async #runSoon(trials: Trials, afresh: boolean): Promise<Map<Test, Tried[]>> {
    await new Promise((resolve) => setImmediate(resolve))
    this.#batches.delete(afresh)
    if (afresh) return tryAfresh(this.#suite, trials)
    return new Map([...(await tryInOneRun(this.#suite, trials))].map(([test, { tried }]) => [test, tried]))
  }
}
