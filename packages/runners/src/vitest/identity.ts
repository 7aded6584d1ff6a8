import type { TestIdentity } from '@snowglobe/env/runner'
import type { RunnerTask, RunnerTestCase, RunnerTestFile } from 'vitest'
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
