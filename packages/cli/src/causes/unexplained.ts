import { formatDuration } from '@snowglobe/core'
import { CHILD_PROCESS, type SeenEvent } from '@snowglobe/env/shake'
import { attemptInReplay, report, workingFormOf, type Claim } from '../confirm.ts'
import { formsOf, replayOf, runReplay, type Form, type Replay } from '../replays.ts'
import type { Attempt } from '../runs/logs.ts'
import type { Suite } from '../suite.ts'
import { inOneFile, labelOf, type Test } from '../test.ts'

const MOST_RUNS = 24
const REPLAY_LOOPS = 100
/** So many of those come before the test is repeated in one process, which shows a race that needs warm code. */
const FIRST_LOOPS = 8
const WARM = { repeats: 50, ms: 10_000 }
const MOST_NAMED = 3
const STREAK = { least: 6, most: 30 }
/** How likely it may be that chance alone gives such a streak. */
const COINCIDENCE = 0.001

interface Failure {
  replay: Replay
  error: string
}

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

/** A sentence on what a test uses outside the env, or none. */
export function describeBeyond(beyond: readonly string[] = []): string {
  const others = beyond.length > MOST_NAMED ? `; and ${beyond.length - MOST_NAMED} more` : ''
  return beyond.length > 0 ? `Outside the env, it uses ${beyond.slice(0, MOST_NAMED).join('; ')}${others}.` : ''
}

function describe(test: Test, passed: Attempt, failed: Attempt): string {
  const uses = describeBeyond([
    ...(failed.beyond ?? passed.beyond ?? []),
    ...(test.keepsRealTime ? ['the real clock'] : []),
  ])
  const difference = firstDifference(passed.events ?? [], failed.events ?? [])
  const same = uses ? '' : 'The timelines are the same, so the cause is something that the env cannot see.'
  return ['The same settings gave different results.', uses, difference ?? same].filter(Boolean).join(' ')
}

/** Whether a test that was repeated in one process went on to pass after it had failed. State that builds up does not. */
export function looksErratic(test: Test, controls: readonly (Attempt | undefined)[]): boolean {
  const passes = [test.first, ...controls].flatMap((attempt) => (attempt ? attempt.error === undefined : []))
  return passes.includes(false) && passes.lastIndexOf(true) > passes.indexOf(false)
}

/** Whether every source of chance that a test has is one that a delay reaches. */
export function mayOnlyRace({ keepsRealTime, first: { beyond = [] } }: Test): boolean {
  return !keepsRealTime && beyond.every((use) => use.startsWith(CHILD_PROCESS))
}

/**
 * For a test that fails by chance: how often a delay has to fail it in a row to get the blame. A child may have a
 * source of chance of its own, so there luck has to be ruled out.
 */
export function provingStreakOf(test: Test, controls: readonly (Attempt | undefined)[]): number | undefined {
  if (!test.first.beyond?.length) return STREAK.least
  // Two standard errors above the share that was seen.
  const rate =
    controls.filter((it) => it?.error !== undefined).length / controls.length + 1 / Math.sqrt(controls.length)
  const streak = Math.max(STREAK.least, Math.ceil(Math.log(COINCIDENCE) / Math.log(rate)))
  return rate < 1 && streak <= STREAK.most ? streak : undefined
}

const hasBothResults = (attempts: readonly Attempt[]): boolean =>
  new Set(attempts.map(({ error }) => !error)).size === 2

function claimOf(test: Test, attempts: readonly Attempt[]): Claim {
  const failures = attempts.filter(({ error }) => error !== undefined)
  const passed = attempts.find(({ error }) => error === undefined)!
  const detail = describe(test, passed, failures[0]!)
  return { cause: 'unexplained', detail, failed: failures.length, runs: attempts.length }
}

async function failureIn(suite: Suite, test: Test, replay: Replay, times: number): Promise<Failure | undefined> {
  for (let left = times; left > 0; left--) {
    const attempt = await attemptInReplay(suite, test, replay)
    if (!attempt) break
    if (attempt.error !== undefined) return { replay, error: attempt.error }
  }
  return undefined
}

async function failureWhenWarm(suite: Suite, test: Test, cold: Replay): Promise<Failure | undefined> {
  const repeats = Math.min(WARM.repeats, Math.floor(WARM.ms / test.first.duration!))
  if (!(repeats > 2) || test.place.sharesWorld) return undefined
  const replay = { ...cold, variables: { ...cold.variables, SNOWGLOBE_REPEATS: String(repeats) } }
  const attempts = (await runReplay(suite, replay)).attempts.filter(({ id }) => id === test.first.id)
  const failed = attempts.findIndex(({ error }) => error !== undefined)
  const recovers = failed >= 0 && attempts.findLastIndex(({ error }) => error === undefined) > failed
  return recovers ? { replay, error: attempts[failed]!.error! } : undefined
}

/** Reports the claim if a loop of one of `forms` fails. If none does, it is only noted. */
async function confirmChance(suite: Suite, test: Test, claim: Claim, forms: readonly Form[]): Promise<boolean> {
  // Virtual time stands still while a worker or a child works, which a test that has a real clock never sees.
  const { beyond = [], readings = [] } = test.first
  const inRealTime = test.hasRealClock && !test.keepsRealTime && beyond.length > 0 && readings.length > 0
  for (const form of forms) {
    const replay = replayOf(suite, test, {}, { ...form, inRealTime })
    const failure =
      (await failureIn(suite, test, replay, FIRST_LOOPS)) ??
      (form.reach === 'test' ? await failureWhenWarm(suite, test, replay) : undefined) ??
      (await failureIn(suite, test, replay, REPLAY_LOOPS - FIRST_LOOPS))
    if (!failure) continue
    report(suite, test, claim, { ...failure.replay, times: REPLAY_LOOPS }, failure.error)
    return true
  }
  suite.notes.push(`${labelOf(test)} failed by chance, but its replay passed. ${claim.detail}`)
  return false
}

/** Finds out whether a test's results differ in fresh processes, with nothing varied. If so, that is reported. */
export async function checkForChance(suite: Suite, test: Test, mostRuns: number = MOST_RUNS): Promise<boolean> {
  if (suite.erratic.has(test)) return true
  const isOnItsOwn = test.first.ended && inOneFile([test, ...test.earlier])
  const attempts = isOnItsOwn && test.hasRealRaces ? [test.first] : []
  const odd = [test.first, ...test.oddAttempts.splice(0)]
  // Those may have shared a process. A replay that both passes and fails settles it.
  const form = hasBothResults(odd) && (await workingFormOf(suite, test))
  if (form) {
    if (await confirmChance(suite, test, claimOf(test, odd), [form])) suite.erratic.add(test)
    return suite.erratic.has(test)
  }
  for (let index = 0; index < mostRuns && !hasBothResults(attempts); index++) {
    const attempt = test.attemptIn(await suite.controlRun(test, index))
    if (!attempt) return false
    attempts.push(attempt)
  }
  if (!hasBothResults(attempts)) return false
  suite.erratic.add(test)
  await confirmChance(suite, test, claimOf(test, attempts), formsOf(suite, test).slice(0, 2))
  return true
}
