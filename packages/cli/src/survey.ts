import { wordsOf } from './project/command.ts'
import type { Settings } from './project/protocol.ts'
import type { TestResult } from './project/results.ts'
import { NO_RUNNER } from './project/run-command.ts'
import { lineOf, plainReplay } from './replays.ts'
import { CannotRun } from './report.ts'
import type { RunResult } from './runs/launcher.ts'
import type { Suite } from './suite.ts'
import { labelOf, shortPath, Test } from './test.ts'

const LEAST_PATIENCE = 5000
const LEAST_TIMEOUT = 30_000

/** The first runs of a project that lacks the setup. */
export interface Comparison {
  plain: RunResult
  /** With the setup brought along. */
  sealed: RunResult
}

const patienceFor = (longest: number): number => Math.round(LEAST_PATIENCE + longest * 10)
const printed = ({ output }: RunResult): string => (output.trim() ? `It printed:\n${output.trim()}` : '')
const hasRun = ({ name, status }: TestResult): boolean => name !== '' && status !== 'skipped'
const pathsIn = ({ attempts }: RunResult) => new Set(attempts.map(({ place }) => place?.path))

async function prepare({ command: { before, cwd, variables }, launcher }: Suite): Promise<void> {
  for (const step of before) {
    const run = await launcher.run({ command: wordsOf([step]), cwd, variables, neverHangs: true })
    if (!run.succeeded) throw new CannotRun(`A step before the tests failed: ${step.line}\n${printed(run)}`)
  }
}

/** Makes the tests of `run` the suite's. `plain` is the run of the project as it stands. */
function adopt(suite: Suite, run: RunResult, plain: RunResult): void {
  const withOwnSetup = pathsIn(plain)
  const byProcess = new Map<string, Test[]>()
  for (const attempt of run.attempts.filter(({ index, skipped, error }) => index === 0 && (!skipped || error))) {
    const { path } = attempt.place!
    // Jest reuses a process, but gives each file fresh modules and globals.
    const shared = suite.runner === 'jest' || attempt.commands?.file.includes('jest') ? path : attempt.process
    const group = byProcess.get(shared) ?? []
    byProcess.set(shared, [...group, new Test(attempt, group, withOwnSetup.has(path))])
  }
  suite.tests = [...byProcess.values()].sort(([a], [b]) => (a!.key[0] < b!.key[0] ? -1 : 1)).flat()
  // One that failed may have hung under the setup. It cannot need longer than the whole plain run did.
  const needOf = ({ first: { duration = 0, error } }: Test): number =>
    error === undefined ? duration : Math.min(duration, plain.duration)
  const longest = suite.tests.reduce((most, test) => Math.max(most, needOf(test)), 0)
  suite.runDuration = run.duration
  suite.patience = patienceFor(longest)
}

/** Goes on with other settings, of which `sealed` is the first run. */
export function adoptSettings(suite: Suite, comparison: Comparison, settings: Settings, sealed: RunResult): void {
  suite.settings = settings
  comparison.sealed = sealed
  adopt(suite, sealed, comparison.plain)
}

/** Goes on as if the first runs had not had the files at `paths`, and notes why. */
export function leaveOut(suite: Suite, comparison: Comparison, paths: readonly string[], reason: string): void {
  if (paths.length === 0) return
  for (const run of new Set([comparison.plain, comparison.sealed])) {
    run.attempts = run.attempts.filter(({ place }) => !paths.includes(place?.path ?? ''))
    run.results.tests = run.results.tests.filter(({ file }) => !paths.includes(file))
    run.succeeded ||= !run.trouble && run.results.tests.every(({ status }) => status !== 'failed')
  }
  adopt(suite, comparison.sealed, comparison.plain)
  suite.notes.push(`${reason}: ${paths.map(shortPath).toSorted().join(', ')}.`)
}

/** Notes the tests that crashed or lack a snapshot, and a failure of the project's own run that no test accounts for. */
export function noteTrouble(suite: Suite, plain: RunResult): void {
  for (const test of suite.tests.filter(({ first }) => first.lacksSnapshot)) {
    suite.misfits.add(test.first.id)
    suite.notes.push(`${labelOf(test)} has no snapshot yet, so it was not shaken. Run it once to write that.`)
  }
  for (const test of suite.tests.filter(({ first }) => !first.ended && !suite.misfits.has(first.id)))
    suite.notes.push(`${labelOf(test)}: ${test.first.error} Later tests of its file were not tried.`)
  const failures = plain.results.tests.filter(({ status }) => status === 'failed')
  const outside = failures.find(({ name }) => name === '')
  const isTestsOwn = failures.some(hasRun) || plain.attempts.some(({ error }) => error !== undefined)
  if (plain.succeeded || (isTestsOwn && !outside)) return
  const error = outside?.error ?? plain.trouble ?? 'The runner failed although every test passed.'
  suite.broken.push({ file: '', test: 'the run, outside its tests', error, replay: lineOf(plainReplay(suite.words)) })
  suite.notes.push(`${plain.trouble ?? 'The runner failed outside its tests.'} ${printed(plain)}`)
}

/** A run with the setup brought along. A file that has its own, and a process to itself, keeps its plain run. */
async function runSealed(suite: Suite, plain: RunResult): Promise<RunResult> {
  const setUp = pathsIn(plain)
  const lacking = [...new Set(plain.results.tests.flatMap(({ file }) => (file && !setUp.has(file) ? file : [])))]
  const isIsolated = setUp.size > 1 && new Set(plain.attempts.map(({ process }) => process)).size === setUp.size
  if (!isIsolated) return suite.run()
  const run = await suite.run({}, { only: lacking })
  const tests = [...plain.results.tests.filter(({ file }) => setUp.has(file)), ...run.results.tests]
  const duration = Math.max(plain.duration, run.duration)
  const attempts = [...plain.attempts, ...run.attempts]
  const listeners = [...plain.listeners, ...run.listeners]
  return { ...run, duration, attempts, listeners, results: { ...run.results, tests } }
}

/** Runs the suite as it stands and, if any of its files lacks the setup, once more with it. */
export async function survey(suite: Suite): Promise<Comparison> {
  await prepare(suite)
  const plain = await suite.run()
  const { runners, tests } = plain.results
  suite.runner = runners[0]?.name
  const setUp = pathsIn(plain)
  if (tests.some((test) => hasRun(test) && !setUp.has(test.file))) suite.settings = {}
  // A run that hangs must not cost minutes each time.
  const { launcher } = suite
  const given = launcher.timeout
  const limitFor = (...waits: number[]): number => Math.min(given, LEAST_TIMEOUT + 3 * Math.max(...waits))
  launcher.timeout = limitFor(plain.duration)
  suite.patience = patienceFor(plain.duration)
  const sealed = suite.settings ? await runSealed(suite, plain) : plain
  adopt(suite, sealed, plain)
  if (suite.tests.length === 0 && !suite.settings) {
    const reason = plain.trouble ?? (runners.length > 0 ? 'No test ran.' : NO_RUNNER)
    const error = tests.find(({ status }) => status === 'failed')?.error
    throw new CannotRun([reason, error, printed(plain)].filter(Boolean).join('\n'))
  }
  for (const { line } of suite.command.others) suite.notes.push(`Another runner's step was left out: ${line}`)
  launcher.timeout = limitFor(plain.duration, sealed.trouble ? 0 : sealed.duration, suite.patience!)
  return { plain, sealed }
}
