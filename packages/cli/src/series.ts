import type { VariedInput } from './causes/varied-input.ts'
import type { Finding } from './report.ts'
import type { Test } from './test.ts'
import { hasFailed, hasPassed, type Trial, type Tried } from './trials.ts'

/** The trials of one input on one test, and how far they have come. */
export interface Series {
  test: Test
  input: VariedInput
  afresh: boolean
  trials: readonly Trial[]
  tried: Tried[]
  /** How many of its failures have been looked into. */
  examined: number
  finding?: Finding | undefined
}

/** The trials that have failed, and are evidence. */
export const failuresOf = ({ tried }: Series): Tried[] => tried.filter((trial) => hasFailed(trial) && !trial.isControl)

/** A series that has not begun. */
export function seriesOf(test: Test, input: VariedInput, afresh: boolean): Series {
  return { test, input, afresh, trials: input.trials(test), tried: [], examined: 0 }
}

/** The trials that are still to come. */
export const untriedOf = ({ trials, tried }: Series): Trial[] => trials.slice(tried.length)

/** Counts as tried those that have passed along with another variation. The rest are still to come. */
export function credit(series: Series, attemptOf: (trial: Trial, index: number) => Tried['attempt']): void {
  const seen = untriedOf(series).map((trial, index): Tried => ({ ...trial, attempt: attemptOf(trial, index) }))
  series.tried.push(...seen.filter(hasPassed))
  series.trials = [...series.tried, ...seen.filter((trial) => !hasPassed(trial))]
}
