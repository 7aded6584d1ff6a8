import { shellCommand } from '@snowglobe/env/shake'
import { findTestCommand } from '../project/command.ts'
import { findSettings, settingsOf, type Exception } from '../project/mend.ts'
import { differences } from '../project/mending/differences.ts'
import type { Trial } from '../project/mending/trials.ts'
import { findRunner } from '../project/recognise.ts'
import type { TestResult } from '../project/results.ts'
import { replayPrefix } from '../project/run-command.ts'
import { CannotRun } from '../report.ts'
import type { Changes } from './changes.ts'
import { placeOfImport } from './config/node-test.ts'
import { pathFrom } from './config/place.ts'
import { dialectsOf } from './dialect.ts'
import { ignoringOthers, standAlone } from './mocha-trials.ts'
import { describeOutsideRequests } from './outside-requests.ts'
import { planChanges, type Survey } from './plan.ts'
import type { Run, Runs } from './runs.ts'
import { counted, type Status } from './status.ts'
import { explain } from './survey.ts'

/** How sealing a suite went. */
export interface Sealed {
  dryRun: boolean
  setup: string
  changes: Changes
  exceptions: Exception[]
  /** The confirming run. */
  last: Run
  /** The tests that pass plainly and not with the setup. */
  broken: TestResult[]
  /** Those of them that passed in an earlier run with the same settings. */
  erratic: TestResult[]
  runs: { whole: number; partial: number }
}

/** What init works with. */
export interface Tools {
  runs: Runs
  status: Status
  dryRun: boolean
}

type Confirmed = Pick<Sealed, 'setup' | 'changes' | 'last'>

/** Runs some files with some settings. */
export function trialOf(project: Survey, { runs, status }: Tools): Trial {
  let isAlone: boolean | undefined
  let count = 0
  return async (settings, only) => {
    status.step(`Trying settings on ${counted(only.length, 'file')}, trial ${++count}`)
    isAlone ??= project.runner === 'mocha' && (await standAlone(project, only, runs))
    return runs.record({ settings, only, args: isAlone ? ignoringOthers(project, only) : [] })
  }
}

/** Tests that end, even with a failure, show that the setup has loaded. */
function hasStarted({ tests }: Run): boolean {
  return tests.some(({ name, status }) => name !== '' && status !== 'skipped')
}

function cannotStart({ command }: Survey, reason: string): CannotRun {
  const words = command.words.length > 0 ? command.words : ['npm', 'test']
  const again = shellCommand({}, [...replayPrefix(), ...words])
  return new CannotRun(`The suite cannot start with Snowglobe. ${reason}\nTo see the runner's whole report: ${again}`)
}

/** When no test has run, one file shows whether any setting can help, before all are studied. */
async function checkCanStart(project: Survey, run: Run, broken: readonly TestResult[], trial: Trial): Promise<void> {
  const sample = broken.find(({ name }) => name !== '')!.file
  const inSample = broken.filter(({ file }) => file === sample || !project.testFiles.includes(file))
  const { exceptions, unmended } = await findSettings(inSample, project.plain, trial)
  if (exceptions.length > 0 || unmended.length === 0) return
  const requests = describeOutsideRequests(unmended, project.command.cwd)
  throw cannotStart(project, [explain(run), ...requests].join('\n'))
}

/** The user's command, as they would give it from now on. */
function commandAfter({ command, runner }: Survey, setup: string): string[] {
  if (command.steps.length > 0) return findTestCommand(command.words, command.cwd).command
  const index = findRunner(command.command)?.index
  if (runner !== 'node:test' || command.command[index ?? -1] !== '--test') return command.command
  const place = placeOfImport(command.command, index!, setup)
  return command.command.toSpliced(place, 0, '--import', pathFrom(command.cwd, setup))
}

/** Writes the changes and runs the suite with them. What is not written is brought in. Undoes them if it throws. */
async function confirm(
  project: Survey,
  exceptions: readonly Exception[],
  { runs, status, dryRun }: Tools,
): Promise<Confirmed> {
  const { runner, testFiles, command } = project
  let reason = ''
  for (const dialect of dialectsOf(runner, testFiles, command.cwd)) {
    const { setup, changes } = planChanges(project, exceptions, dialect)
    const isWhole = !dryRun && changes.manual.length === 0
    status.step('Confirming')
    try {
      if (!dryRun) changes.write()
      const last = await (isWhole
        ? runs.record({}, commandAfter(project, setup))
        : runs.record({ settings: settingsOf(exceptions) }))
      if (hasStarted(last)) return { setup, changes, last }
      reason = explain(last)
    } catch (error) {
      changes.undo()
      throw error
    }
    changes.undo()
    if (!isWhole) break
  }
  throw cannotStart(project, reason)
}

/** Finds the settings that a suite needs, writes them unless it is a dry run, and confirms them. */
export async function seal(project: Survey, tools: Tools): Promise<Sealed> {
  const { runs, status, dryRun } = tools
  const { plain } = project
  status.step('Running the suite with Snowglobe')
  const bareRun = await runs.record({ settings: {} })
  const bare = differences(plain.tests, bareRun.tests)
  const trial = trialOf(project, tools)
  if (!hasStarted(bareRun)) await checkCanStart(project, bareRun, bare, trial)
  const { exceptions, unmended } = await findSettings(bare, plain, trial)
  const confirmed = await confirm(project, exceptions, tools)
  const broken = differences(plain.tests, confirmed.last.tests)
  // No setting can be credited with mending a test that both passes and fails with the same ones.
  const erratic = broken.filter(({ file, name }) => !unmended.some((it) => it.file === file && it.name === name))
  return { ...confirmed, dryRun, exceptions, broken, erratic, runs: runs.count }
}
