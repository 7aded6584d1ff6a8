// A library of fake data seeds its generator as it loads. No seed of a test reaches that, but each repeat draws anew.
import { confirmReplay } from '../confirm.ts'
import { formsOf, replayOf } from '../replays.ts'
import type { Attempt } from '../runs/logs.ts'
import type { Suite } from '../suite.ts'
import { labelOf, type Test } from '../test.ts'
import { iso } from './dates.ts'
import { seedOf } from './seed.ts'

const MOST_CHASED = 5

/** Whether code outside the test has drawn a number or read the date, either of which may seed a generator. */
export const maySeedAtImport = ({ first }: Test): boolean =>
  first.usedOutside!.some((input) => input === 'random' || input === 'date')

/** The positions of the failures, if the test passes most attempts and recovers. State that builds up does not. */
export function scatteredFailures(attempts: readonly (Attempt | undefined)[]): number[] {
  const failed = attempts.flatMap((attempt, index) => (attempt?.error === undefined ? [] : index))
  const recovers = failed.some((index) => attempts[index + 1] && attempts[index + 1]!.error === undefined)
  return recovers && failed.length * 2 < attempts.length ? failed : []
}

async function chase(suite: Suite, test: Test, count: number, base: string): Promise<void> {
  const repeats = Array.from({ length: count }, () => ({}))
  const starts = [1, 2, 3].map((index) => ({
    seed: seedOf(base, index),
    now: test.start === undefined ? undefined : iso(test.start + index * 1000),
  }))
  const runs = starts.map(async (start) => {
    const run = await suite.runFor([test], { order: [test.key], variations: { [test.first.id]: repeats } }, start)
    return { start, failed: scatteredFailures(run.attempts.filter(({ id }) => id === test.first.id)) }
  })
  const results = await Promise.all(runs)
  // A counter that comes round fails the same repeats with every seed.
  if (new Set(results.map(({ failed }) => failed.join())).size === 1) return
  const [{ start, failed }] = results
    .filter((result) => result.failed.length > 0)
    .sort((a, b) => a.failed[0]! - b.failed[0]!) as [(typeof results)[number]]
  const [failures, total] = [results.flatMap((result) => result.failed).length, count * results.length]
  const detail =
    `Fails ${failures} of ${total} draws from a generator that is seeded at import. ` +
    `With seed ${start.seed}, that is in repeat ${failed[0]! + 1}.`
  const replay = replayOf(suite, test, start, { ...formsOf(suite, test)[0]!, reach: 'test' })
  replay.variables.SNOWGLOBE_REPEATS = String(failed[0]! + 1)
  const claim = { cause: 'seed' as const, detail, failed: failures, runs: total }
  test.drawsAtImport = (await confirmReplay(suite, test, claim, replay)) !== undefined
  if (!test.drawsAtImport) suite.notes.push(`${labelOf(test)} failed some of its repeats, but its replay passed.`)
}

/** Looks into tests that failed some of their many repeats in one process. `counts` says how many each had. */
export async function explainRepeats(suite: Suite, counts: ReadonlyMap<Test, number>, base: string): Promise<void> {
  await Promise.all([...counts].slice(0, MOST_CHASED).map(([test, count]) => chase(suite, test, count, base)))
}
