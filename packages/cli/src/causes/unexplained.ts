import { formatDuration } from '@snowglobe/core'
import type { SeenEvent } from '@snowglobe/env/shake'
import { confirmLine } from '../confirm.ts'
import type { Attempt } from '../runs/logs.ts'
import type { Suite, Test } from '../suite.ts'

const MOST_RUNS = 24
const REPLAY_LOOPS = 100

function firstDifference(passed: readonly SeenEvent[], failed: readonly SeenEvent[]): string {
  const show = (event: SeenEvent | undefined): string =>
    event
      ? `${event.kind} ${event.text} at ${formatDuration(event.at)}${event.where ? ` (${event.where})` : ''}`
      : 'nothing more'
  for (let index = 0; index < Math.max(passed.length, failed.length); index++) {
    const [a, b] = [show(passed[index]), show(failed[index])]
    if (a !== b) return `The timelines part at event ${index + 1}. A pass has ${a}; a failure has ${b}.`
  }
  return 'The timelines are the same, so the cause is outside the env: a child process, a worker, key generation or a real server.'
}

/** Whether a test that was repeated in one process went on to pass after it had failed. State that builds up does not. */
export function looksErratic(test: Test, controls: readonly Attempt[]): boolean {
  const passes = [test.first, ...controls].map(({ error }) => error === undefined)
  return passes.includes(false) && passes.lastIndexOf(true) > passes.indexOf(false)
}

/** Runs a test's file again and again, in fresh processes. If the results differ, that is reported. */
export async function checkForChance(suite: Suite, test: Test, mostRuns: number = MOST_RUNS): Promise<boolean> {
  const attempts: Attempt[] = []
  const find = (passed: boolean): Attempt | undefined => attempts.find(({ error }) => (error === undefined) === passed)
  while (attempts.length < mostRuns && !(find(true) && find(false))) {
    const attempt = test.attemptIn(await suite.runFor([test], {}))
    if (!attempt) return false
    attempts.push(attempt)
  }
  const [passed, failed] = [find(true), find(false)]
  if (!passed || !failed) return false
  suite.erratic.add(test)
  const claim = {
    cause: 'unexplained' as const,
    detail: `The same settings gave different results. ${firstDifference(passed.events ?? [], failed.events ?? [])}`,
    failed: attempts.filter(({ error }) => error !== undefined).length,
    runs: attempts.length,
  }
  const loop = (words?: string[]): string =>
    `(for run in $(seq ${REPLAY_LOOPS}); do ${test.replayLine({}, words)} || exit 1; done)`
  return (await confirmLine(suite, test, claim, loop())) || confirmLine(suite, test, claim, loop(test.fileCommand))
}
