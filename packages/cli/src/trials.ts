import type { Variation } from '@snowglobe/env/shake'
import type { Attempt } from './runs/logs.ts'
import type { Suite, Test } from './suite.ts'

/** A variation to try, and its name in a finding. */
export interface Trial {
  variation: Variation
  label: string
}

/** A trial with its result. `attempt` is undefined if the test did not get to run. */
export interface Tried extends Trial {
  attempt: Attempt | undefined
}

export const hasFailed = ({ attempt }: Pick<Tried, 'attempt'>): boolean => attempt?.error !== undefined

// Errors that come from varying a zone inside a process where that cannot be done.
const CANNOT_VARY = /cannot be given to a worker thread|belongs to the whole process/

/**
 * Runs all trials in one run of the runner, each test's one after another. They sit between attempts at the suite's
 * own settings, which are returned too: if one of those fails, the test is not repeatable and its trials mean nothing.
 */
export async function tryInOneRun(
  suite: Suite,
  trials: ReadonlyMap<Test, readonly Trial[]>,
  controls = 1,
): Promise<Map<Test, { tried: Tried[]; controls: Attempt[] }>> {
  if (trials.size === 0) return new Map()
  const own: Variation[] = Array.from({ length: controls }, () => ({}))
  const variations = [...trials].map(([test, list]) => [
    test.first.id,
    [...own, ...list.map(({ variation }) => variation), {}],
  ])
  const run = await suite.runFor([...trials.keys()], { variations: Object.fromEntries(variations) })
  const attempts = new Map(run.attempts.map((attempt) => [`${attempt.index}${attempt.id}`, attempt]))
  return new Map(
    [...trials].map(([test, list]) => {
      const at = (index: number): Attempt | undefined => attempts.get(`${index}${test.first.id}`)
      const checks = [...own.keys(), controls + list.length].map(at)
      const tried = list.map((trial, index) => ({ ...trial, attempt: at(controls + index) }))
      const isTrusted =
        checks.every((check) => check && !check.error) &&
        !tried.some(({ attempt }) => CANNOT_VARY.test(attempt?.error ?? ''))
      test.isRepeatable &&= isTrusted
      return [test, { tried, controls: checks.filter((check) => check !== undefined) }]
    }),
  )
}

/** Runs each variation in processes of its own, once for all the tests that want it. */
export async function tryAfresh(
  suite: Suite,
  trials: ReadonlyMap<Test, readonly Trial[]>,
): Promise<Map<Test, Tried[]>> {
  const wanted = new Map<string, Test[]>()
  for (const [test, list] of trials) {
    for (const key of list.map(({ variation }) => JSON.stringify(variation)))
      wanted.set(key, [...(wanted.get(key) ?? []), test])
  }
  const runs = new Map(
    await Promise.all(
      [...wanted].map(
        async ([key, tests]) => [key, await suite.runFor(tests, {}, JSON.parse(key) as Variation)] as const,
      ),
    ),
  )
  return new Map(
    [...trials].map(([test, list]) => [
      test,
      list.map((trial) => ({ ...trial, attempt: test.attemptIn(runs.get(JSON.stringify(trial.variation))!) })),
    ]),
  )
}

/** Runs more trials of one test, in one process if that is known to show its failure. */
export async function tryMore(suite: Suite, test: Test, trials: readonly Trial[], afresh: boolean): Promise<Tried[]> {
  const wanted = new Map([[test, trials]])
  const inOneRun = afresh || !test.isRepeatable ? undefined : (await tryInOneRun(suite, wanted)).get(test)!.tried
  return inOneRun && test.isRepeatable ? inOneRun : (await tryAfresh(suite, wanted)).get(test)!
}
