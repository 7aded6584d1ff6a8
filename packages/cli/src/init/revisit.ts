// A project that has a setup already. Init changes nothing there, and prints what is missing.
import { findSettings, type Mending } from '../project/mend.ts'
import { differences } from '../project/mending/differences.ts'
import type { TestResult } from '../project/results.ts'
import type { Survey } from './plan.ts'
import { trialOf, type Tools } from './seal.ts'

/** The further settings that the command's tests need, on top of the project's setup. */
export async function findMissingSettings(project: Survey, tools: Tools): Promise<Mending> {
  const { plain } = project
  const trial = trialOf(project, tools)
  if (!plain.projects.some(({ isSetUp }) => isSetUp)) {
    tools.status.step('Running the suite with Snowglobe')
    const { tests } = await tools.runs.record({ settings: {} })
    return findSettings(differences(plain.tests, tests), plain, trial)
  }
  const failing = plain.tests.filter(({ status }) => status === 'failed')
  const hoped = plain.tests.flatMap((test): TestResult[] =>
    test.status !== 'failed' ? [test] : test.name ? [{ ...test, status: 'passed' }] : [],
  )
  // These tests have not been seen to run plainly, and may count on the env to keep them off the disk and the network.
  return findSettings(failing, { ...plain, tests: hoped }, trial, { staysClosed: true })
}
