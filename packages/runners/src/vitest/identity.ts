import { relative } from 'node:path'
import { isMainThread } from 'node:worker_threads'
import { escapeRegExp, type TestIdentity } from '@snowglobe/env/runner'
import type { RunnerTask, RunnerTestCase, RunnerTestFile } from 'vitest'
import { argumentsOf, fileArgument, keepFlags, startFolder } from '../shared/command-line.ts'
import { Identities } from '../shared/identities.ts'

const identities = new WeakMap<RunnerTask, TestIdentity>()

// Ids are positions in the source, so they give the same count when tests are shuffled.
function inSourceOrder(tasks: readonly RunnerTask[]): RunnerTask[] {
  const position = ({ id }: RunnerTask): number => Number(id.slice(id.lastIndexOf('_') + 1))
  return tasks.toSorted((a, b) => position(a) - position(b))
}

function identifyAll(file: RunnerTestFile): void {
  const counter = new Identities()
  function visit(task: RunnerTask, outer: readonly string[]): void {
    const names = [...outer, task.name]
    if (task.type === 'suite') return inSourceOrder(task.tasks).forEach((child) => visit(child, names))
    identities.set(task, counter.next(file.filepath, names))
  }
  for (const task of inSourceOrder(file.tasks)) visit(task, [])
}

export function identify(test: RunnerTestCase): TestIdentity {
  if (!identities.has(test)) identifyAll(test.file)
  return identities.get(test)!
}

/** The command that runs one test, from the folder that Vitest was started in. */
export function replayCommand(test: RunnerTestCase, root: string): string[] {
  const { filepath, projectName } = test.file
  // Vitest 4 joins the names with a space, and Vitest 5 with ' > '.
  const pattern = `^${identify(test).names.map(escapeRegExp).join(' (> )?')}$`
  const rootFromHere = relative(startFolder, root)
  const scope = projectName ? [`--project=${projectName}`] : rootFromHere ? [`--root=${rootFromHere}`] : []
  const flags = keepFlags(
    argumentsOf(isMainThread ? process.ppid : process.pid),
    /^(--config|-c|--mode|--environment)$/,
  )
  return [
    'npx',
    'vitest',
    'run',
    ...flags,
    ...scope,
    fileArgument(filepath, projectName ? startFolder : root),
    '-t',
    pattern,
  ]
}
