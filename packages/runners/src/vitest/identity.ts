import { relative, resolve } from 'node:path'
import { isMainThread } from 'node:worker_threads'
import { escapeRegExp, type TestIdentity } from '@snowglobe/env/runner'
import type { RunnerTask, RunnerTestCase, RunnerTestFile } from 'vitest'
import { argumentsOf, fileArgument, keepFlags, replayFlags, startFolder, type Grammar } from '../shared/command-line.ts'
import { Identities } from '../shared/identities.ts'

const GRAMMAR: Grammar = {
  bare: /^(run|watch|-w|globals|dom|isolate|ui|open|coverage|allowonly|passwithnotests|fileparallelism|logheapusage|hideskippedtests|expanddiff|color|clearscreen|typecheck|sequence\.(concurrent|shuffle.*))$/,
  filters: /^(-t|testnamepattern)$/,
  needless:
    /^(run|(no)?watch|-w|ui|open|shard|changed|bail|retry.*|update|-u|reporters?|outputfile.*|coverage.*|inspect.*|silent|project|root|-r)$/,
}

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

/** The command that runs one test, or all of its file, from the folder that Vitest was started in. */
export function replayCommand(test: RunnerTestCase, root: string, wholeFile = false): string[] {
  const { filepath, projectName } = test.file
  const args = argumentsOf(isMainThread ? process.ppid : process.pid, /(^|[\\/])vitest(\.mjs)?$/)
  // Vitest 4 joins the names with a space, and Vitest 5 with ' > '.
  const pattern = `^${identify(test).names.map(escapeRegExp).join(' (> )?')}$`
  // With projects, `root` is that of the project and not Vitest's own.
  const rootFromHere = projectName ? keepFlags(args, /^(--root|-r)$/)[1] : relative(startFolder, root)
  return [
    'npx',
    'vitest',
    'run',
    ...replayFlags(args, GRAMMAR, wholeFile),
    ...(rootFromHere ? [`--root=${rootFromHere}`] : []),
    ...(projectName ? [`--project=${projectName}`] : []),
    fileArgument(filepath, resolve(startFolder, rootFromHere ?? '')),
    ...(wholeFile ? [] : ['-t', pattern]),
  ]
}
