import { messageOf } from '@snowglobe/core'
import { oneError } from '../shared/one-error.ts'
import type { NodeTest, TestFailure } from './internals.ts'

const STALLS = new Set(['testTimeoutFailure', 'cancelledByParent'])

/** Whether a test or its hook ran out of time, or was left waiting with nothing to wake it. */
export function isStall(failure: TestFailure | undefined): boolean {
  return STALLS.has(failure?.failureType ?? '') || String(messageOf(failure?.cause)).includes('test timed out after')
}

/** What the test threw, as an object that can carry a report. Node gives its own reasons as text. */
export function thrownBy({ error }: NodeTest): unknown[] {
  if (!error) return []
  if (Reflect.get(error, 'code') !== 'ERR_TEST_FAILURE') return [error]
  if (typeof error.cause === 'object' && error.cause !== null) return [error.cause]
  error.cause = Object.assign(new Error(error.message), { stack: `Error: ${error.message}` })
  return [error.cause]
}

/** Adds `errors` to a test's failure, or fails it with them. */
export function addErrors(test: NodeTest, errors: readonly unknown[]): void {
  const [first, ...others] = [...thrownBy(test), ...errors]
  if (first === undefined) return
  const cause = oneError(first, others)
  if (test.error && test.error === cause) return
  // Some reporters print the wrapper's message, and some the cause.
  const failure = Object.assign(new Error(messageOf(cause), { cause }), {
    code: 'ERR_TEST_FAILURE',
    failureType: test.error?.failureType ?? 'testCodeFailure',
  })
  if (test.error) test.error = failure
  else {
    test.skipped = false
    test.fail(failure)
  }
}
