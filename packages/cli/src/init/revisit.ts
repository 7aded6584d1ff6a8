// A project that has a setup already. Init changes nothing there, and prints what is missing.
import { findSettings, type Exception, type Mending } from '../project/mend.ts'
import { differences } from '../project/mending/differences.ts'
import type { TestResult } from '../project/results.ts'
import { textOf } from './dialect.ts'
import type { Survey } from './plan.ts'
import { trialOf, type Tools } from './seal.ts'

/** Whether the text of a setup names an exception's files and options, as it does if init has written it. */
function isWrittenIn(text: string, { files, options }: Exception): boolean {
  const namesFile = (file: string): boolean => [`'${file}'`, `"${file}"`].some((quoted) => text.includes(quoted))
  return files.every(namesFile) && Object.keys(options).every((name) => text.includes(`${name}:`))
}

/** The further settings that the command's tests need, on top of the project's setup. */
export async function findMissingSettings(project: Survey, setup: string | undefined, tools: Tools): Promise<Mending> {
  const { plain } = project
  const trial = trialOf(project, tools)
  if (!plain.projects.some(({ isSetUp }) => isSetUp)) {
    tools.status.step('Running the suite with Snowglobe')
    const { tests } = await tools.runs.record({ settings: {} })
    // The command does not load the setup, so the trials have had none of its settings.
    const found = await findSettings(differences(plain.tests, tests), plain, trial)
    return { ...found, exceptions: found.exceptions.filter((it) => !setup || !isWrittenIn(textOf(setup), it)) }
  }
  const failing = plain.tests.filter(({ status }) => status === 'failed')
  const hoped = plain.tests.flatMap((test): TestResult[] =>
    test.status !== 'failed' ? [test] : test.name ? [{ ...test, status: 'passed' }] : [],
  )
  // These tests have not been seen to run plainly, and may count on the env to keep them off the disk and the network.
  return findSettings(failing, { ...plain, tests: hoped }, trial, { staysClosed: true })
}
