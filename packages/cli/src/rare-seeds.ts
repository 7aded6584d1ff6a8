import { explainRepeats, maySeedAtImport, scatteredFailures } from './causes/repeats.ts'
import { DEFAULT_SEEDS, rareSeeds } from './causes/seed.ts'
import { failuresOf, type Series } from './series.ts'
import type { Suite } from './suite.ts'
import type { Test } from './test.ts'
import { repeat } from './trials.ts'

/**
 * How long the attempts of all tests may take together, and how many seeds one gets at most. Those find a failure of
 * one in two hundred with 99% probability. In a hunt it is one in a thousand.
 */
const SPARE = { usual: { ms: 1500, seeds: 919 }, hunt: { ms: 20_000, seeds: 4603 } }
/** What a runner spends on an attempt, besides the test. */
const OVERHEAD_MS = 0.5

/**
 * Gives quick tests many more seeds, in one run of a fixed length. `seriesOf` gives the seeds that a test has had, if
 * it draws any number itself. The new ones join those, for `explain` to look into.
 */
export async function tryRareSeeds(
  suite: Suite,
  base: string,
  seriesOf: (test: Test) => Series | undefined,
  explain: () => Promise<void>,
): Promise<void> {
  const isOpen = (test: Test): boolean => {
    const series = seriesOf(test)
    return maySeedAtImport(test) || (series !== undefined && test.isRepeatable && failuresOf(series).length === 0)
  }
  const open = suite.passing.filter(
    (test) => test.warmDuration !== undefined && !suite.hasFindingFor(test) && isOpen(test),
  )
  const spare = suite.isFruitlessHunt ? SPARE.hunt : SPARE.usual
  const countOf = (test: Test): number => Math.floor(spare.ms / open.length / (test.warmDuration! + OVERHEAD_MS))
  // Fewer than a test has had already would tell little.
  const quick = open.filter((test) => countOf(test) >= DEFAULT_SEEDS)
  const results = await repeat(
    suite,
    new Map(quick.map((test) => [test, rareSeeds(base, Math.min(spare.seeds, DEFAULT_SEEDS + countOf(test)))])),
  )
  const drawingAnew = new Map<Test, number>()
  for (const [test, { tried, controls }] of results) {
    if (maySeedAtImport(test) && scatteredFailures(tried.map(({ attempt }) => attempt)).length > 0)
      drawingAnew.set(test, tried.length)
    const series = seriesOf(test)
    // So many repeats may fill something up, which is not a seed's doing.
    if (!series || controls.some((control) => !control || control.error !== undefined)) continue
    series.tried.push(...tried)
    series.trials = series.tried
  }
  await explain()
  // What a test's own seed explains needs no repeats.
  await explainRepeats(suite, new Map([...drawingAnew].filter(([test]) => !suite.hasFindingFor(test))), base)
}
