import fs from 'node:fs'
import { join } from 'node:path'
import type { TestCommand } from '../project/command.ts'
import type { Exception } from '../project/mend.ts'
import type { RunnerName } from '../project/protocol.ts'
import type { Results } from '../project/results.ts'
import { CannotRun } from '../report.ts'
import { Changes } from './changes.ts'
import { wireJest } from './config/jest.ts'
import { unsealableFiles } from './config/jest-comments.ts'
import { wireMocha } from './config/mocha.ts'
import { wireNodeTest } from './config/node-test.ts'
import { wireVitest } from './config/vitest.ts'
import { textOf, type Dialect } from './dialect.ts'
import { ENTRY_POINTS, setupText, type Guard } from './setup-file.ts'

/** A project, as its plain run has shown it. */
export interface Survey {
  command: TestCommand
  runner: RunnerName
  plain: Results
  testFiles: string[]
}

const WIRE = { vitest: wireVitest, jest: wireJest, mocha: wireMocha, 'node:test': wireNodeTest }
const SETUP_NAME = /^snowglobe\.([\w-]+\.)?setup\.[cm]?[jt]s$/

/** The setup file that an earlier init has written for this runner. */
export function existingSetup({ command, runner }: Survey): string | undefined {
  const paths = fs
    .readdirSync(command.cwd)
    .filter((name) => SETUP_NAME.test(name))
    .map((name) => join(command.cwd, name))
  return paths.find((path) => textOf(path).includes(ENTRY_POINTS[runner]))
}

function guardFor(survey: Survey): Guard | undefined {
  if (unsealableFiles(survey.plain).length > 0) {
    const comment = 'A file that names another environment in its first comment runs without it.'
    return { comment, condition: "Symbol.for('snowglobe.jest') in globalThis" }
  }
  if (!survey.plain.runners.some(({ isWorker }) => isWorker)) return undefined
  return { comment: 'The tool that starts the test files loads this too.', condition: 'process.env.NODE_TEST_CONTEXT' }
}

/** The changes that list `setup` in the runner's config. */
export function planWiring({ command, plain, runner }: Survey, setup: string): Changes {
  const changes = new Changes()
  WIRE[runner]({ changes, command, plain, setup })
  return changes
}

/** The setup file's path, and all changes to the project with that file among them. */
export function planChanges(
  survey: Survey,
  exceptions: readonly Exception[],
  dialect: Dialect,
): { setup: string; changes: Changes } {
  const { command, runner } = survey
  const isTaken = fs.readdirSync(command.cwd).some((name) => SETUP_NAME.test(name))
  const setup = join(command.cwd, `snowglobe.${isTaken ? `${runner.replace(':', '-')}.` : ''}setup${dialect.extension}`)
  if (fs.existsSync(setup)) throw new CannotRun(`${setup} exists already, and does not set Snowglobe up. Move it away.`)
  const changes = planWiring(survey, setup)
  changes.texts.set(setup, setupText(runner, exceptions, dialect, { folder: command.cwd, guard: guardFor(survey) }))
  return { setup, changes }
}
