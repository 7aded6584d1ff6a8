import { stripVTControlCharacters } from 'node:util'
import type { Variation } from '@snowglobe/env/shake'
import { formsOf, lineOf, replayOf, runReplay, type Form, type Replay } from './replays.ts'
import type { Finding } from './report.ts'
import type { Attempt } from './runs/logs.ts'
import type { Suite } from './suite.ts'
import type { Test } from './test.ts'

/** A finding that has not been confirmed. */
export type Claim = Pick<Finding, 'cause' | 'detail' | 'failed' | 'runs' | 'related'>

const ERROR_LINES = 10

const workingForms = new WeakMap<Test, Promise<Form | undefined>>()

/** The start of an error without its stack, for a report. */
export function firstLines(error: string): string {
  const [message] = stripVTControlCharacters(error)
    .trim()
    .split(/\n\s+at (?=\S.*(?::\d+\)?|<anonymous>\))$)/m)
  return message!.trimEnd().split('\n').slice(0, ERROR_LINES).join('\n')
}

/** How a test does in its replay. */
export async function attemptInReplay(suite: Suite, test: Test, replay: Replay): Promise<Attempt | undefined> {
  return test.attemptIn(await runReplay(suite, replay))
}

async function passesReplay(suite: Suite, test: Test, replay: Replay): Promise<boolean> {
  const attempt = await attemptInReplay(suite, test, replay)
  return attempt !== undefined && attempt.error === undefined
}

async function errorOf(suite: Suite, test: Test, replay: Replay): Promise<string | undefined> {
  // Where a test has not been seen to pass many times in a row, one failure could be luck.
  const times = test.isRepeatable ? 1 : (test.provingStreak ?? 2)
  let error: string | undefined
  for (let left = times; left > 0; left -= 2) {
    const pair = Array.from({ length: Math.min(2, left) }, () => attemptInReplay(suite, test, replay))
    const errors = (await Promise.all(pair)).map((attempt) => attempt?.error)
    if (errors.includes(undefined)) return undefined
    error ??= errors[0]
  }
  return error
}

/** Reports a claim whose replay has failed with `error`. */
export function report(suite: Suite, test: Test, claim: Claim, replay: Replay, error: string): Finding {
  const { cause, detail, failed, runs, related } = claim
  const finding = { ...test.name, cause, detail, failed, runs, replay: lineOf(replay), ...(related && { related }) }
  suite.findings.push(Object.assign(finding, { error: firstLines(error) }))
  return finding
}

/** Reports a claim if its replay fails. */
export async function confirmReplay(
  suite: Suite,
  test: Test,
  claim: Claim,
  replay: Replay,
): Promise<Finding | undefined> {
  const error = await errorOf(suite, test, replay)
  return error === undefined ? undefined : report(suite, test, claim, replay, error)
}

/** The shortest form of replay in which a test passes, under `variation` or else at the suite's own settings. */
export function workingFormOf(suite: Suite, test: Test, variation: Variation = {}): Promise<Form | undefined> {
  async function search(): Promise<Form | undefined> {
    for (const form of formsOf(suite, test))
      if (await passesReplay(suite, test, replayOf(suite, test, variation, form))) return form
    return undefined
  }
  if (!workingForms.has(test)) workingForms.set(test, search())
  return workingForms.get(test)!
}

const gistOf = (error: string): string => firstLines(error).split('\n')[0]!.replace(/\d+/g, '0')

/**
 * Reports a claim if the variation fails the test in a fresh process, where the suite's own settings do not. `seen`
 * is the attempt that raised the suspicion.
 */
export async function confirm(
  suite: Suite,
  test: Test,
  claim: Claim,
  variation: Variation,
  seen: Attempt,
): Promise<Finding | undefined> {
  const [shortest] = formsOf(suite, test) as [Form]
  const mayGoWithoutControl = test.passesAlone && test.isRepeatable && seen.ended && !workingForms.has(test)
  if (mayGoWithoutControl) {
    const replay = replayOf(suite, test, variation, shortest)
    const error = await errorOf(suite, test, replay)
    if (error === undefined) return undefined
    // A command that differs from the user's in any way that matters would fail differently.
    const isSound =
      gistOf(error) === gistOf(seen.error!) || (await workingFormOf(suite, test))?.reach === shortest.reach
    if (isSound) return report(suite, test, claim, replay, error)
  }
  const form = await workingFormOf(suite, test, variation.timing && { timing: {} })
  return form && confirmReplay(suite, test, claim, replayOf(suite, test, variation, form))
}
