import { calendarInput } from './causes/calendar.ts'
import { holdupsWithStall, USUAL_HOLDUPS } from './causes/holdups.ts'
import { listingInput } from './causes/listing.ts'
import { OrderStudy } from './causes/order.ts'
import { localeInput, timezoneInput } from './causes/places.ts'
import { scheduleInput } from './causes/schedule.ts'
import { seedInput } from './causes/seed.ts'
import { explainSharedAddresses } from './causes/shared-addresses.ts'
import { explainStrays } from './causes/strays.ts'
import { explainGuessedPorts, noteFixedPorts } from './causes/taken-ports.ts'
import { timingInput } from './causes/timing.ts'
import { BrokenTests, describeUnreproduced, settleDoubts } from './controls.ts'
import { InputStudy } from './inputs.ts'
import { noteNarrowMargins } from './margins.ts'
import { studyMisfits } from './misfits.ts'
import { PlainFailures } from './plain-failures.ts'
import { CannotRun, mergeReports, type Cause, type Finding, type Report } from './report.ts'
import type { Launcher } from './runs/launcher.ts'
import type { Listener } from './runs/logs.ts'
import { Suite } from './suite.ts'
import { leaveOut, noteTrouble, survey } from './survey.ts'
import { labelOf } from './test.ts'

/** What to shake, and how. */
export interface ShakeOptions {
  command: readonly string[]
  /** `undefined` for all that can happen where the tests run. */
  only: readonly Cause[] | undefined
  /** How many seeds to try, if the user has said so. */
  runs: number | undefined
  seed: string
  /** In milliseconds. */
  budget: number | undefined
  /** For how many milliseconds a process may stall, if the user has said so. */
  stall: number | undefined
  signal: AbortSignal
  /** Is told of each stage as it begins. */
  onStage(name: string): void
}

/** What a shake came to. */
export interface Shaken {
  report: Report
  tests: number
  /** Why the report is no verdict on the suite, if it is not. */
  failure: string | undefined
}

/** `covers` is what goes untried without it, if that is not its name. */
type Stage = [name: string, run: () => Promise<unknown>, covers?: readonly string[]]

const PLAIN_FAILURES = 'tests that failed in the plain run'
const CHANCE: Cause[] = ['unexplained']
const FEW_ROUNDS = 12
/** How many trials of each cause have had a fresh process, after each wave. */
const WAVES = [1, 2, 4, 8, 16, 32, Infinity]
/** With a budget, so many trials of each cause come before everything else. */
const FIRST_DEPTHS = [1, 4]
/** A sweep that would take longer than both starts with a part of its trials, so that findings come early. */
const LONG_SWEEP = { ms: 30_000, runs: 20 }
const PARTS_OF_SWEEP = [3, 14]

/** What the first runs have shown. */
interface Known {
  broken: BrokenTests
  plainFailures: PlainFailures
  listeners: Listener[]
}

function* stagesOf(suite: Suite, known: Known, options: ShakeOptions): Generator<Stage> {
  const { broken, plainFailures, listeners } = known
  const { only, runs, seed, budget, stall, signal } = options
  const holdups = stall === undefined ? USUAL_HOLDUPS : holdupsWithStall(stall)
  const wants = (cause: Cause): boolean => only?.includes(cause) ?? true
  const all = [seedInput(seed, runs), calendarInput, timezoneInput, localeInput, scheduleInput(seed, holdups)]
  const inputs = [...all, timingInput(only !== undefined, holdups), listingInput(seed)].filter(({ cause }) =>
    wants(cause),
  )
  const causes = inputs.map(({ cause }) => cause)
  const study = new InputStudy(suite, inputs)
  const order = wants('order') ? new OrderStudy(suite, seed) : undefined
  const sharedOrder = order && suite.settings && new OrderStudy(suite, seed, true)
  const sharedState = (rounds: number): Stage[] =>
    sharedOrder
      ? [
          [
            'what tests leave for others',
            () => sharedOrder.reorder(rounds).then(() => sharedOrder.explain()),
            ['order'],
          ],
        ]
      : []
  // Each of these is yielded once, as soon as it is its turn.
  const isolation: Stage[] = order
    ? [['each test alone', () => order.isolate().then(() => order.explain()), ['order']]]
    : []
  const places: Stage[] =
    wants('timezone') || wants('locale')
      ? [
          [
            'zones and locales at import',
            () => study.explainPlacesAtImport(),
            causes.filter((it) => it === 'timezone' || it === 'locale'),
          ],
        ]
      : []
  const explanations: Stage = ['what failed', () => study.explain(), causes]
  const sweep = (depth: number): Stage => ['repeats and variations', () => study.sweep(depth), causes]
  const suspects: Stage = ['what failed by chance', () => study.suspects.check(), CHANCE]
  const wave = (depth: number): Stage => ['fresh processes', () => study.tryAfresh(depth), causes]
  const plainReruns = (): Stage[] => (plainFailures.needReruns ? [[PLAIN_FAILURES, () => plainFailures.rerun()]] : [])

  for (const depth of budget === undefined ? [] : FIRST_DEPTHS) {
    yield* [sweep(depth), explanations, wave(depth)]
    if (!signal.aborted) suite.depthReached = depth
    if (order && depth === 1) yield ['order', () => order.reorder(1).then(() => order.explain())]
    yield* plainReruns()
  }
  if (budget !== undefined) yield* [suspects, ...sharedState(1), ...places.splice(0)]
  const isLong = study.sweepDuration > Math.max(LONG_SWEEP.ms, LONG_SWEEP.runs * suite.runDuration)
  for (const depth of isLong ? PARTS_OF_SWEEP.slice(budget === undefined ? 0 : 1) : [])
    yield* [sweep(depth), suspects, explanations]
  yield ['repeats and variations', () => Promise.all([study.sweep(Infinity), order?.reorder(Infinity)]), causes]
  yield suspects
  // Knowing that a test passes alone saves a run for each finding, but long files would take too many.
  if (order && budget === undefined && order.aloneRounds().length <= FEW_ROUNDS) yield* isolation.splice(0)
  yield explanations
  if (order) yield ['order', () => order.explain()]
  if (wants('schedule') && listeners.some(({ isNextToChosen }) => isNextToChosen))
    yield ['ports that may be taken', () => explainGuessedPorts(suite, listeners), ['schedule']]
  if (wants('seed') && runs === undefined) yield ['rarer seeds', () => study.tryRareSeeds(seed)]
  yield ['repeats with other seeds', () => study.screen(), causes]
  if (wants('timing')) yield ['timers that tests leave', () => explainStrays(suite, holdups), ['timing']]
  yield* WAVES.map(wave)
  yield* places
  yield ['repeats in fresh processes', () => study.repeatTheRest(), CHANCE]
  yield* isolation
  yield* sharedState(Infinity)
  yield ['failures that did not replay', () => Promise.all([settleDoubts(suite), broken.shortenReplays()]), CHANCE]
  if (wants('schedule')) yield ['races behind chance', () => study.suspects.explainUnlucky(), ['schedule']]
  // A suite that needs settings may talk to other machines, which plain runs would reach again and again.
  const needsNoSettings = suite.settings !== undefined && Object.keys(suite.settings).length === 0
  if (needsNoSettings && suite.isFruitlessHunt && only === undefined)
    yield ['the project as it stands', () => plainFailures.hunt()]
  yield* plainReruns()
  if ([only, budget, stall].every((flag) => flag === undefined) && suite.isFruitlessHunt)
    yield ['wider margins', () => noteFixedPorts(suite, listeners).then(() => noteNarrowMargins(suite, seed))]
}

/** A test that fails by chance may seem to follow whatever happened to vary, unless that took the chance away. */
function soundFindings({ findings, erratic }: Suite): Finding[] {
  const dropped = [...erratic].flatMap(({ name, keepsRealTime, provingStreak }) => {
    const own = findings.filter(({ file, test }) => file === name.file && test === name.test)
    const decisive = own.find(
      ({ cause }) => (keepsRealTime && cause === 'timing') || (provingStreak && cause === 'schedule'),
    )
    return own.filter(({ cause }) => cause !== (decisive?.cause ?? 'unexplained'))
  })
  return findings.filter((finding) => !dropped.includes(finding))
}

/** Studies a suite. If the signal aborts, it reports what it has, and notes what it did not try. */
export async function shake(launcher: Launcher, options: ShakeOptions): Promise<Shaken> {
  const { signal } = options
  const suite = new Suite(launcher, options.command)
  const unfinished = new Set<string>()
  let current: string | undefined
  async function enter([name, run, covers = [name]]: Stage): Promise<void> {
    if (!signal.aborted && name !== current) options.onStage((current = name))
    await (signal.aborted ? Promise.reject(signal.reason) : run()).catch((error: unknown) => {
      if (!signal.aborted) throw error
      for (const part of covers) unfinished.add(part)
    })
  }

  options.onStage("the suite's own settings")
  const comparison = await survey(suite).catch((error: unknown) => {
    throw signal.aborted ? new CannotRun(`${signal.reason} before the suite had run once. Nothing was tried.`) : error
  })
  const testCount = suite.tests.length
  const clashes = async (): Promise<void> => {
    const paths = await explainSharedAddresses(suite, comparison.sealed.listeners)
    leaveOut(suite, comparison, paths, 'Until their addresses differ, these files cannot be shaken further')
  }
  if (comparison.sealed.listeners.length > 1 && (options.only?.includes('schedule') ?? true))
    await enter(['files that share a port', clashes, ['schedule']])
  await studyMisfits(suite, comparison, options, (name, run) => enter([name, run]))
  noteTrouble(suite, comparison.plain)
  const broken = new BrokenTests(suite)
  const plainFailures = new PlainFailures(suite, comparison.plain)
  const known = { broken, plainFailures, listeners: comparison.sealed.listeners }
  for (const stage of stagesOf(suite, known, options)) await enter(stage)

  const unjudged = plainFailures.judge().map(labelOf).join('; ')
  const doubt = unjudged && `${signal.reason} before shake could tell why these failed in the plain run: ${unjudged}.`
  if (doubt) suite.notes.push(doubt)
  const reached = suite.depthReached
    ? ` Each cause has had at least its likeliest ${suite.depthReached === 1 ? 'variation' : `${suite.depthReached} variations`}.`
    : ''
  if (unfinished.size > 0)
    suite.notes.push(`${signal.reason}.${reached} Not tried, or not finished: ${[...unfinished].join('; ')}.`)
  const unreproduced = describeUnreproduced(suite)
  if (unreproduced) suite.notes.push(unreproduced)
  const isCutShort = unfinished.size > 0 && !suite.hasFinishedAVariation
  const isUnshaken = suite.findings.length === 0 && suite.tests.every(({ first }) => suite.misfits.has(first.id))
  const nothingTried = isUnshaken ? 'No test passes under Snowglobe, so none was shaken.' : undefined
  const emptiness = isCutShort ? `${signal.reason} before any variation had finished.` : nothingTried
  return {
    report: mergeReports([
      { findings: soundFindings(suite), broken: [...suite.broken, ...broken.list()], notes: suite.notes },
    ]),
    tests: Math.max(testCount, suite.tests.length),
    failure: unreproduced ?? emptiness ?? (doubt && suite.findings.length === 0 ? doubt : undefined),
  }
}
