import { failuresOf, type Series } from './series.ts'
import type { Suite } from './suite.ts'
import { repeat } from './trials.ts'

/** How long the attempts of all tests may take together. */
const SPARE_MS = 1500
/** What a runner spends on an attempt, besides the test. */
const OVERHEAD_MS = 0.5

function costOf({ tried }: Series): number {
  const durations = tried.flatMap(({ attempt }) => attempt?.duration ?? []).sort((a, b) => a - b)
  return durations[durations.length >> 1]! + OVERHEAD_MS
}

/** Gives quick tests that have passed all their trials an input's spare ones, in one run of a fixed length. */
export async function trySpareTrials(suite: Suite, all: readonly Series[]): Promise<void> {
  const open = all.filter(
    (series) =>
      series.input.spareTrials &&
      series.test.isRepeatable &&
      series.tried.length > 0 &&
      failuresOf(series).length === 0,
  )
  const countOf = (series: Series): number => Math.floor(SPARE_MS / open.length / costOf(series))
  // Fewer than it has had would tell little.
  const quick = open.filter((series) => countOf(series) >= series.tried.length)
  const trials = new Map(quick.map((series) => [series.test, series.input.spareTrials!.slice(0, countOf(series))]))
  const results = await repeat(suite, trials)
  for (const series of quick) {
    const { tried, controls } = results.get(series.test)!
    // So many repeats may fill something up, which is not the input's doing.
    if (controls.some((control) => !control || control.error !== undefined)) continue
    series.tried.push(...tried)
    series.trials = series.tried
  }
}
