import { runIn, throwAll } from '@snowglobe/core'
import * as vitest from 'vitest'
import type { RunnerTestCase, RunnerTestFile } from 'vitest'
import type { Attempt } from './attempt.ts'

/** What has to happen around a file and each of its tests. */
export interface Lifecycle {
  beginFile(file: RunnerTestFile): void
  beginTest(test: RunnerTestCase): Attempt
  /** Returns the errors that fail the file. */
  endFile(file: RunnerTestFile): unknown[]
}

/** Whether this Vitest has `aroundAll` and `aroundEach`, which came with 4.1. */
export const hasAroundHooks: boolean = 'aroundAll' in vitest

/** Attaches a lifecycle to the file that is being collected. */
export function useAroundHooks({ beginFile, beginTest, endFile }: Lifecycle): void {
  // oxlint-disable-next-line no-empty-pattern -- Vitest reads the fixtures that a hook wants from this pattern.
  vitest.aroundAll(async (runFile, {}, { file }) => {
    beginFile(file)
    await runFile()
    throwAll(endFile(file))
  })
  // With no timeout: each custom fake has its own.
  vitest.aroundEach(async (runTest, { task }) => {
    const attempt = beginTest(task)
    const failure = await attempt.run.start().catch((error: unknown) => ({ error }))
    if (!failure) await runIn(attempt.run.world, runTest)
    await attempt.finish(failure ? [failure.error] : [])
  }, 0)
}
