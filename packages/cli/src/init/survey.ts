import { createRequire } from 'node:module'
import { join, relative } from 'node:path'
import type { TestCommand } from '../project/command.ts'
import type { RunnerName, RunnerProcess } from '../project/protocol.ts'
import { NO_RUNNER } from '../project/run-command.ts'
import { CannotRun } from '../report.ts'
import type { Survey } from './plan.ts'
import type { Run, Runs } from './runs.ts'
import type { Status } from './status.ts'

// Older ones cannot even report their results. The other adapters check what they need themselves.
const OLDEST: Partial<Record<RunnerName, [number, number]>> = { vitest: [3, 2], jest: [29, 0] }

/** What a run has to say for itself, when it has not got as far as a test. */
export function explain({ trouble, tests, output }: Run): string {
  const { error, file } = tests.find((test) => test.error) ?? {}
  const place = file ? `, in ${relative('.', file)}` : ''
  return [trouble, error ? `The first error was${place}:\n${error}` : `It printed:\n${output || 'nothing'}`]
    .filter(Boolean)
    .join(' ')
}

/** With a setup in place, all tests may fail for want of a setting. */
function hasPassed({ tests, projects }: Run): boolean {
  const isSetUp = projects.some((project) => project.isSetUp)
  return tests.some(({ name, status }) => status === 'passed' || (isSetUp && name !== ''))
}

function checkVersion({ name, version }: RunnerProcess): void {
  const [major = 0, minor = 0] = version.split('.').map(Number)
  const oldest = OLDEST[name]
  if (oldest && (major < oldest[0] || (major === oldest[0] && minor < oldest[1])))
    throw new CannotRun(`Snowglobe needs ${name} ${oldest.join('.')} or later, and this project has ${version}.`)
}

function checkInstalled(folder: string): void {
  try {
    createRequire(join(folder, 'package.json')).resolve('snowglobe/package.json')
  } catch {
    throw new CannotRun('The setup file has to import Snowglobe. Install it first: npm install --save-dev snowglobe')
  }
}

/** Runs the suite as it stands, after the steps that it needs. Throws if there is nothing to build on. */
export async function survey(command: TestCommand, runs: Runs, status: Status): Promise<Survey & { plain: Run }> {
  checkInstalled(command.cwd)
  for (const step of command.before) {
    status.step(`Running what comes before the tests: ${step.line}`)
    const output = await runs.prepare(step)
    if (output !== undefined)
      throw new CannotRun(
        `The suite cannot start, because this step failed: ${step.line}\nTo leave it out, give the runner's own command after --.\nIt printed:\n${output || 'nothing'}`,
      )
  }
  status.step('Running the suite as it stands')
  const plain = await runs.record({})
  const runner = plain.runners[0]?.name
  if (!runner)
    throw new CannotRun(`${NO_RUNNER} Give one that does after --, such as: -- vitest run\n${explain(plain)}`)
  const other = plain.runners.find(({ name }) => name !== runner)
  if (other)
    throw new CannotRun(
      `The command starts both ${runner} and ${other.name}. Run init once for each, with its command after --.`,
    )
  plain.runners.forEach(checkVersion)
  if (!hasPassed(plain)) throw new CannotRun(`The suite cannot start, or no test of it passes. ${explain(plain)}`)
  const testFiles = [...new Set(plain.tests.filter(({ name }) => name).map(({ file }) => file))].filter(Boolean).sort()
  return { command, runner, plain, testFiles }
}
