import { findTestCommand } from '../project/command.ts'
import { interruption, INTERRUPTED } from '../project/interruption.ts'
import { CannotRun } from '../report.ts'
import { existingSetup, planWiring } from './plan.ts'
import { findMissingSettings } from './revisit.ts'
import { Runs } from './runs.ts'
import { seal } from './seal.ts'
import { Status } from './status.ts'
import { describeOutcome, describeSetUp } from './summary.ts'
import { survey } from './survey.ts'

/** The flags of `snowglobe init`, checked. */
export interface InitFlags {
  dryRun?: boolean
  timeout: number
}

const UNCHANGED = 'No file was changed.'

/** Runs `snowglobe init`, and gives its exit code: 1 if something is left for the user to do. */
export async function runInit(words: readonly string[], { dryRun = false, timeout }: InitFlags): Promise<number> {
  const signal = interruption()
  const status = new Status()
  try {
    const command = findTestCommand(words)
    const runs = new Runs(command, { signal, status, timeout })
    const project = await survey(command, runs, status)
    const tools = { runs, status, dryRun }
    const setup = existingSetup(project)
    const isSetUp = setup !== undefined || project.plain.projects.some((it) => it.isSetUp)
    const isLoaded = project.plain.projects.every((it) => it.isSetUp)
    const { lines, isDone } = isSetUp
      ? describeSetUp(
          project,
          setup,
          setup && !isLoaded ? planWiring(project, setup) : undefined,
          await findMissingSettings(project, setup, tools),
        )
      : describeOutcome(project, await seal(project, tools))
    status.end()
    console.log(['', ...lines].join('\n'))
    return isDone ? 0 : 1
  } catch (error) {
    status.end()
    if (!signal.aborted) throw error instanceof CannotRun ? new CannotRun(`${error.message}\n${UNCHANGED}`) : error
    console.error(`Interrupted. ${UNCHANGED}`)
    return INTERRUPTED
  }
}
