import { calendarInput } from './causes/calendar.ts'
import { listingInput } from './causes/listing.ts'
import { OrderStudy } from './causes/order.ts'
import { localeInput, timezoneInput } from './causes/places.ts'
import { scheduleInput } from './causes/schedule.ts'
import { seedInput } from './causes/seed.ts'
import { checkForChance } from './causes/unexplained.ts'
import { InputStudy } from './inputs.ts'
import { CannotRun, mergeReports, type Cause, type Report } from './report.ts'
import type { Launcher } from './runs/launcher.ts'
import { Suite } from './suite.ts'

export interface ShakeOptions {
  command: readonly string[]
  causes: readonly Cause[]
  /** How many seeds to try. */
  runs: number
  seed: string
  signal: AbortSignal
  /** Is told of each stage as it begins. */
  onStage(name: string): void
}

type Stage = [name: string, run: () => Promise<unknown>]

const FEW_ROUNDS = 12
const RUNS_FOR_A_DOUBT = 8

function* stagesOf(suite: Suite, { causes, runs, seed }: ShakeOptions): Generator<Stage> {
  const all = [
    seedInput(seed, runs),
    calendarInput,
    timezoneInput,
    localeInput,
    scheduleInput(seed),
    listingInput(seed),
  ]
  const inputs = all.filter(({ cause }) => causes.includes(cause))
  const study = new InputStudy(suite, inputs)
  const order = causes.includes('order') ? new OrderStudy(suite, seed) : undefined
  const isolation: Stage[] = order ? [['each test alone', () => order.isolate().then(() => order.explain())]] : []

  yield ['repeats and variations', () => Promise.all([study.sweep(), order?.reorder()])]
  // Knowing that a test passes alone saves a run for each finding, but long files would use up a budget first.
  if (order && order.aloneRounds().length <= FEW_ROUNDS) yield* isolation.splice(0)
  for (const input of inputs) yield [input.cause, () => study.explain(input)]
  if (inputs.includes(timezoneInput) || inputs.includes(localeInput))
    yield ['zones and locales at import', () => study.explainPlacesAtImport()]
  yield* isolation
  yield ['failures that did not replay', () => settleDoubts(suite)]
}

async function settleDoubts(suite: Suite): Promise<void> {
  const doubts = [...suite.unconfirmed].map(async ([test, cause]) => {
    if (await checkForChance(suite, test, RUNS_FOR_A_DOUBT)) return
    suite.notes.push(`${test.name.file} > ${test.name.test} failed when the ${cause} varied, but its replay passed.`)
  })
  await Promise.all(doubts)
}

/** Studies a suite. If the signal aborts, it reports what it has, and notes what it did not try. */
export async function shake(launcher: Launcher, options: ShakeOptions): Promise<{ report: Report; tests: number }> {
  const { signal, onStage } = options
  const suite = new Suite(launcher, options.command)
  onStage("the suite's own settings")
  await suite.survey().catch((error: unknown) => {
    throw signal.aborted ? new CannotRun(`${signal.reason} before the suite had run once. Nothing was tried.`) : error
  })

  const unfinished: string[] = []
  for (const [name, run] of stagesOf(suite, options)) {
    if (!signal.aborted) onStage(name)
    await (signal.aborted ? Promise.reject(signal.reason) : run()).catch((error: unknown) => {
      if (!signal.aborted) throw error
      unfinished.push(name)
    })
  }
  if (unfinished.length > 0) suite.notes.push(`${signal.reason}. Not tried, or not finished: ${unfinished.join('; ')}.`)

  const broken = suite.tests
    .filter((test) => test.first.error !== undefined && !suite.erratic.has(test))
    .map(({ name }) => name)
  // A test that fails by chance may seem to follow whatever happened to vary.
  const erratic = new Set([...suite.erratic].map(({ name }) => JSON.stringify(name)))
  const findings = suite.findings.filter(
    ({ file, test, cause }) => cause === 'unexplained' || !erratic.has(JSON.stringify({ file, test })),
  )
  return {
    report: mergeReports([{ findings, broken: [...suite.broken, ...broken], notes: suite.notes }]),
    tests: suite.tests.length,
  }
}
