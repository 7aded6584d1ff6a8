import type { Test } from '../test.ts'
import { hasFailed, type Trial, type Tried } from '../trials.ts'

/** Enough for a short timer, after the longest delay. */
const SPARE = 140

const lingers = ({ variation }: Trial): boolean => variation.linger !== undefined

/** The trials again, each with time for what the test leaves running. A virtual clock would drop that with the test. */
export function withAftermath(
  test: Test,
  control: Trial['variation'],
  trials: readonly Trial[],
  longestDelay: number,
): Trial[] {
  if (!test.hasRealClock || test.place.sharesWorld || trials.length === 0) return []
  return [{ variation: control, label: '', isControl: true }, ...trials].map((trial) => ({
    ...trial,
    variation: { ...trial.variation, linger: longestDelay + SPARE },
  }))
}

/** Leaves those trials out if the test fails without that time too, or if what it leaves running always fails. */
export function withoutIdleAftermath(tried: Tried[]): Tried[] {
  const isIdle = tried.some((trial) => hasFailed(trial) && (trial.isControl || !lingers(trial)))
  return isIdle ? tried.filter((trial) => !lingers(trial)) : tried
}
