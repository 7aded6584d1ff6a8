import { relative } from 'node:path'
import { escapeRegExp, type TestIdentity } from '@snowglobe/env/runner'
import type { RunnerTask, RunnerTestCase, RunnerTestFile } from 'vitest'

const identities = new WeakMap<RunnerTask, TestIdentity>()
const startFolder = process.cwd()

// Ids are positions in the source, so they give the same count when tests are shuffled.
function inSourceOrder(tasks: readonly RunnerTask[]): RunnerTask[] {
  const position = ({ id }: RunnerTask): number => Number(id.slice(id.lastIndexOf('_') + 1))
  return tasks.toSorted((a, b) => position(a) - position(b))
}

function identifyAll(file: RunnerTestFile): void {
  const counts = new Map<string, number>()
  function visit(task: RunnerTask, outer: readonly string[]): void {
    const names = [...outer, task.name]
    if (task.type === 'suite') return inSourceOrder(task.tasks).forEach((child) => visit(child, names))
    const occurrence = counts.get(names.join(' > ')) ?? 0
    counts.set(names.join(' > '), occurrence + 1)
    identities.set(task, { file: file.filepath, names, occurrence })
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
  const file = relative(projectName ? startFolder : root, filepath).replaceAll('\\', '/')
  return ['npx', 'vitest', 'run', ...scope, file.startsWith('-') ? `./${file}` : file, '-t', pattern]
}
