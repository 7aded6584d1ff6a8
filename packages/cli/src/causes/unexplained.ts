import { formatDuration } from '@snowglobe/core'
import type { SeenEvent } from '@snowglobe/env/shake'
import { confirmReplay } from '../confirm.ts'
import { formsOf, replayOf } from '../replays.ts'
import type { Attempt } from '../runs/logs.ts'
import type { Suite } from '../suite.ts'
import { inOneFile, labelOf, type Test } from '../test.ts'

const MOST_RUNS = 24
const REPLAY_LOOPS = 100
const MOST_NAMED = 3

function firstDifference(passed: readonly SeenEvent[], failed: readonly SeenEvent[]): string | undefined {
  const show = (event: SeenEvent | undefined): string =>
    event
      ? `${event.kind} ${event.text} at ${formatDuration(event.at)}${event.where ? ` (${event.where})` : ''}`
      : 'nothing more'
  for (let index = 0; index < Math.max(passed.length, failed.length); index++) {
    const [a, b] = [show(passed[index]), show(failed[index])]
    if (a !== b) return `The timelines part at event ${index + 1}. A pass has ${a}; a failure has ${b}.`
  }
  return undefined
}

function describe(test: Test, passed: Attempt, failed: Attempt): string {
  const beyond = [...(failed.beyond ?? passed.beyond ?? []), ...(test.keepsRealTime ? ['the real clock'] : [])]
  const others = beyond.length > MOST_NAMED ? `; and ${beyond.length - MOST_NAMED} more` : ''
  const uses = beyond.length > 0 ? `Outside the env, it uses ${beyond.slice(0, MOST_NAMED).join('; ')}${others}.` : ''
  const difference = firstDifference(passed.events ?? [], failed.events ?? [])
  const same = uses ? '' : 'The timelines are the same, so the cause is something that the env cannot see.'
  return ['The same settings gave different results.', uses, difference ?? same].filter(Boolean).join(' ')
}

/** Whether a test that was repeated in one process went on to pass after it had failed. State that builds up does not. */
export function looksErratic(test: Test, controls: readonly (Attempt | undefined)[]): boolean {
  const passes = [test.first, ...controls].flatMap((attempt) => (attempt ? attempt.error === undefined : []))
  return passes.includes(false) && passes.lastIndexOf(true) > passes.indexOf(false)
}

/** Runs a test's file again and again, in fresh processes. If the results differ, that is reported. */
export async function checkForChance(suite: Suite, test: Test, mostRuns: number = MOST_RUNS): Promise<boolean> {
  if (suite.erratic.has(test)) return true
  const isOnItsOwn = test.first.ended && inOneFile([test, ...test.earlier])
  const attempts = isOnItsOwn && test.first.beyond?.length ? [test.first] : []
  const find = (passed: boolean): Attempt | undefined => attempts.find(({ error }) => (error === undefined) === passed)
  for (let index = 0; index < mostRuns && !(find(true) && find(false)); index++) {
    const attempt = test.attemptIn(await suite.controlRun(test, index))
    if (!attempt) return false
    attempts.push(attempt)
  }
  const isRare = !find(false) && test.oddFailure !== undefined
  if (isRare) attempts.push(test.oddFailure!)
  test.oddFailure = undefined
  const [passed, failed] = [find(true), find(false)]
  if (!passed || !failed) return false
  if (!isRare) suite.erratic.add(test)
  const claim = {
    cause: 'unexplained' as const,
    detail: describe(test, passed, failed),
    failed: attempts.filter(({ error }) => error !== undefined).length,
    runs: attempts.length,
  }
  for (const form of formsOf(suite, test).slice(0, isRare ? 1 : 2)) {
    if (!(await confirmReplay(suite, test, claim, { ...replayOf(suite, test, {}, form), times: REPLAY_LOOPS })))
      continue
    suite.erratic.add(test)
    return true
  }
  suite.notes.push(`${labelOf(test)} failed by chance, but its replay passed. ${claim.detail}`)
  return !isRare
}
