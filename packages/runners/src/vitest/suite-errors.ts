import type { Session } from '@snowglobe/env/runner'
import type { RunnerTask } from 'vitest'

/** Adds advice to the failures of a file's hooks. Those of inner suites are reported by now, and get a new error. */
export function explainSuiteErrors(session: Session, task: RunnerTask): Error[] {
  if (task.type !== 'suite') return []
  const advice = (task.result?.errors ?? []).flatMap((error) => session.explainHookFailure(error))
  const own = task === task.file ? [] : advice.map((text) => Object.assign(new Error(text), { name: 'Snowglobe' }))
  return [...own, ...task.tasks.flatMap((child) => explainSuiteErrors(session, child))]
}
