import { stripVTControlCharacters } from 'node:util'
import type { Variation } from '@snowglobe/env/shake'
import type { Finding } from './report.ts'
import type { Suite, Test } from './suite.ts'

/** A finding that has not been confirmed. */
export type Claim = Pick<Finding, 'cause' | 'detail' | 'failed' | 'runs' | 'related'>

const ERROR_LINES = 4

/** Runs a replay line as a user would, and gives the test's error if it fails. */
async function errorOfReplay(suite: Suite, test: Test, line: string): Promise<string | undefined> {
  const run = await suite.launcher.run({ command: line })
  return (
    run.attempts.find(({ id, error }) => id === test.first.id && error !== undefined)?.error ??
    test.attemptIn(run)?.error
  )
}

/** Reports a claim if its replay line fails. */
export async function confirmLine(suite: Suite, test: Test, claim: Claim, replay: string): Promise<boolean> {
  // Where a test has not been seen to pass many times in a row, one failure could be luck.
  const times = test.isRepeatable || claim.cause === 'unexplained' ? 1 : 2
  const errors = await Promise.all(Array.from({ length: times }, () => errorOfReplay(suite, test, replay)))
  if (errors.includes(undefined)) return false
  const error = stripVTControlCharacters(errors[0]!).trim().split('\n').slice(0, ERROR_LINES).join('\n')
  const { cause, detail, failed, runs, related } = claim
  suite.findings.push({ ...test.name, cause, detail, failed, runs, replay, ...(related && { related }), error })
  return true
}

/** Reports a claim if the variation fails the test in a fresh process, where the suite's own settings do not. */
export async function confirm(suite: Suite, test: Test, claim: Claim, variation: Variation): Promise<boolean> {
  test.passesAlone ??= (await errorOfReplay(suite, test, test.replayLine({}))) === undefined
  if (test.passesAlone) return confirmLine(suite, test, claim, test.replayLine(variation))
  const passesInItsFile = (await errorOfReplay(suite, test, test.replayLine({}, test.fileCommand))) === undefined
  return passesInItsFile && confirmLine(suite, test, claim, test.replayLine(variation, test.fileCommand))
}
