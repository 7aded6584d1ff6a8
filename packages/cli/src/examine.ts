import { isOnlySeededByDate } from './causes/seeding-date.ts'
import type { Lab } from './causes/varied-input.ts'
import { confirm, type Claim } from './confirm.ts'
import type { Finding } from './report.ts'
import { failuresOf, type Series } from './series.ts'
import type { Suite } from './suite.ts'
import type { Test } from './test.ts'
import type { TrialPool } from './trials.ts'

const IN_ONE_RUN = { least: 3, most: 25 }

/** So many attempts take about as long as the run that they share. */
function widthFor({ runDuration }: Suite, { warmDuration, first }: Test): number {
  const count = Math.round(runDuration / (warmDuration ?? first.duration!))
  return Math.max(IN_ONE_RUN.least, Math.min(IN_ONE_RUN.most, count))
}

/** A seed and a date may both have come upon one flake. The seeds know its rate. */
function keepOne({ findings }: Suite, found: Finding, isPreferred: boolean): void {
  const { file, test, cause } = found
  const twin = findings.find((it) => it !== found && it.file === file && it.test === test && it.cause === cause)
  if (twin) findings.splice(findings.indexOf(isPreferred ? twin : found), 1)
}

/** Explains the failures of a series that are new, and reports them if their replay fails. */
export async function examine(suite: Suite, pool: TrialPool, series: Series): Promise<void> {
  const { test, input, afresh, trials, tried, finding } = series
  const isNew = failuresOf(series).length > series.examined
  if (finding ? input.needsAllTrials !== 'later' : !isNew) return
  const lab: Lab = {
    width: afresh || !test.isRepeatable ? 1 : widthFor(suite, test),
    try: (more) => pool.try(test, more, afresh),
  }
  if (lab.width > 1 || input.needsAllTrials === 'first') tried.push(...(await lab.try(trials.slice(tried.length))))
  const failures = failuresOf(series)
  series.examined = failures.length
  const explanation = await input.explain(test, tried, lab)
  if (!explanation) return
  const runs = tried.filter(({ isControl, attempt }) => !isControl && attempt && !attempt.skipped).length
  const claim: Claim = { cause: input.cause, detail: explanation.detail, failed: failures.length, runs }
  if (finding) return void Object.assign(finding, claim)
  if (await isOnlySeededByDate(test, explanation.variation, lab)) {
    claim.cause = 'seed'
    claim.detail = `Fails for some random values. The date is part of their seed, and ${explanation.variation.now} gives one.`
  }
  const { variation, fallback } = explanation
  const seen = failures[0]!.attempt!
  series.finding = await confirm(suite, test, claim, variation, seen)
  if (fallback)
    series.finding ??= await confirm(suite, test, { ...claim, detail: fallback.detail }, fallback.variation, seen)
  if (series.finding?.cause === 'seed') keepOne(suite, series.finding, input.cause === 'seed')
  if (!series.finding) test.noteOddFailure(tried.map(({ attempt }) => attempt))
  // In a shared process a failure may come from mixing two settings, which no real run does.
  if (!series.finding && afresh) suite.unconfirmed.set(test, input.cause)
  if (series.finding && suite.unconfirmed.get(test) === input.cause) suite.unconfirmed.delete(test)
}
