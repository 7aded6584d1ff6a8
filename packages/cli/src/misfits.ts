import { blameExactDefaults } from './causes/exact-defaults.ts'
import { checkForChance } from './causes/unexplained.ts'
import { firstLines } from './confirm.ts'
import { goOffline } from './offline.ts'
import { findSettings } from './project/mend.ts'
import { differences } from './project/mending/differences.ts'
import { merge } from './project/mending/remedies.ts'
import { refusalsOf } from './project/mending/requests.ts'
import type { Trial } from './project/mending/trials.ts'
import type { TestResult } from './project/results.ts'
import type { Cause } from './report.ts'
import type { Suite } from './suite.ts'
import { adoptSettings, type Comparison } from './survey.ts'
import { shortPath, type Test } from './test.ts'

interface Limits {
  only: readonly Cause[] | undefined
  seed: string
  budget: number | undefined
}

const MOST_NAMED = 10
/** The share of a budget that the search for settings may take. */
const MENDING_SHARE = 1 / 3
const OUT_OF_TIME = Symbol('out of time')

/** Whether a runner's result is that of a test, or of one of its steps. */
export const isResultOf = ({ place, key }: Test, { file, name, occurrence }: TestResult): boolean =>
  place.path === file && (name === key[1] ? occurrence === (key[2] ?? 0) : name.startsWith(`${key[1]} > `))

function listed(results: readonly TestResult[]): string[] {
  const lines = results.slice(0, MOST_NAMED).map(({ file, name, error = '' }) => {
    const path = file && shortPath(file)
    return `${[path, name].filter(Boolean).join(' > ') || 'Outside the tests'}: ${firstLines(error).split('\n')[0]}`
  })
  return results.length > MOST_NAMED ? [...lines, `And ${results.length - MOST_NAMED} more.`] : lines
}

/** Looks for settings as `snowglobe init` does. If there are any, the suite is studied with them. */
async function mend(
  suite: Suite,
  comparison: Comparison,
  broken: TestResult[],
  limits: { budget: number | undefined; isOffline: boolean },
): Promise<void> {
  const deadline = Date.now() + (limits.budget ?? Infinity) * MENDING_SHARE
  const base = suite.settings!
  const trial: Trial = async (settings, only) => {
    if (Date.now() > deadline) throw OUT_OF_TIME
    return (await suite.run({}, { settings: merge(base, settings), only })).results
  }
  const mending = await findSettings(broken, comparison.plain.results, trial, {
    asksOtherMachines: limits.isOffline,
  }).catch((error: unknown) => {
    if (error !== OUT_OF_TIME) throw error
    suite.notes.push('The search for settings was stopped, to leave most of the budget for variations.')
  })
  if (!mending?.exceptions.length) return
  const settings = merge(base, mending.settings)
  adoptSettings(suite, comparison, settings, await suite.run({}, { settings }))
  for (const { files, options, reason } of mending.exceptions)
    suite.notes.push(
      `The tests${files.length > 0 ? ` of ${files.join(', ')}` : ''} were shaken with ${JSON.stringify(options)}. ${reason}`,
    )
}

/**
 * Where shake has brought the setup, a test that passes plainly and fails with it is not broken. It may be flaky, or
 * need a setting. Otherwise it is left out, with a note.
 */
export async function studyMisfits(
  suite: Suite,
  comparison: Comparison,
  { only, seed, budget }: Limits,
  stage: (name: string, run: () => Promise<unknown>) => Promise<void>,
): Promise<void> {
  if (!suite.settings) return
  const { plain } = comparison
  const explained: Test[] = []
  const lost = (): TestResult[] => differences(plain.results.tests, comparison.sealed.results.tests)
  const unexplained = (): TestResult[] => lost().filter((result) => !explained.some((test) => isResultOf(test, result)))
  const failing = (results: TestResult[]): Test[] =>
    suite.tests.filter((test) => test.first.error !== undefined && results.some((result) => isResultOf(test, result)))

  // A flaky test may well fail in the plain run too. No luck gets a request past the guard.
  const isRefused = ({ first }: Test): boolean => refusalsOf([first]).length > 0
  const failures = (): Test[] =>
    suite.tests.filter(({ first, hasOwnSetup }) => first.error !== undefined && !hasOwnSetup)
  let hasSearched = false
  if (lost().length + failures().length > 0) {
    await stage("tests that fail at Snowglobe's defaults", async () => {
      const isOffline = await goOffline(suite, comparison)
      const wants = (cause: Cause): boolean => only?.includes(cause) ?? true
      const suspects = failures().filter((test) => !isRefused(test))
      explained.push(...(await blameExactDefaults(suite, suspects, wants, seed)))
      // What such a test needs may be nothing but luck.
      const unlucky = failing(unexplained()).filter((test) => test.hasRealRaces && !isRefused(test))
      for (const test of unlucky.slice(0, 3)) if (await checkForChance(suite, test, 4)) explained.push(test)
      if (unexplained().length > 0) await mend(suite, comparison, unexplained(), { budget, isOffline })
      hasSearched = true
    })
  }
  for (const test of [...explained, ...failing(lost())]) suite.misfits.add(test.first.id)
  if (unexplained().length > 0) {
    const outcome = hasSearched ? 'no setting was found that helps' : 'the search for the reason was stopped'
    const head = `These pass plainly but fail under Snowglobe, and ${outcome}. They were not shaken:`
    suite.notes.push([head, ...listed(unexplained())].join('\n'))
  }
}
