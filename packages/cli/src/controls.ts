import { checkForChance } from './causes/unexplained.ts'
import { attemptInReplay, firstLines } from './confirm.ts'
import { formsOf, lineOf, replayOf, type Form } from './replays.ts'
import type { RunResult } from './runs/launcher.ts'
import type { Suite } from './suite.ts'
import { labelOf, type Test } from './test.ts'

const FRESH_CONTROLS = 5
const MOST_NAMED = 5
const MOST_REPLAYED = 10
const RUNS_FOR_A_DOUBT = 8
/** A failure that was seen once may cost a hundred runs. */
const MOST_CHASED = 3

const times = (count: number, run: () => Promise<RunResult>) => Promise.all(Array.from({ length: count }, run))

function passes(test: Test, run: RunResult): boolean {
  const attempt = test.attemptIn(run)
  return attempt !== undefined && attempt.error === undefined
}

function whatHappened(test: Test, run: RunResult): string {
  const attempt = test.attemptIn(run)
  if (!attempt) return 'it did not run. Its name has to be the same in every run.'
  const outside = run.results.tests.find(({ name, status }) => name === '' && status === 'failed')?.error
  const isUnstarted = !run.attempts.some(({ id }) => id === test.first.id)
  return `it failed: ${firstLines(isUnstarted ? (outside ?? `${attempt.error} ${run.output.trim().slice(-300)}`) : attempt.error!)}`
}

/** Makes sure that tests which passed at first pass again at the same settings. No variation means anything otherwise. */
export async function checkReproduction(suite: Suite, tests: readonly Test[]): Promise<void> {
  if (tests.length === 0) return
  const control = await suite.runFor(tests, {})
  const doubtful = tests.filter((test) => !passes(test, control))
  if (doubtful.length === 0) return
  const runs = await times(FRESH_CONTROLS, () => suite.run())
  const checks = doubtful.map(async (test) => {
    const passed = runs.filter((run) => passes(test, run)).length
    if (passed === 0) return void suite.unreproduced.set(test, whatHappened(test, runs[0]!))
    test.needsOtherFiles = passed === runs.length && !passes(test, await suite.runFor([test], {}))
    if (!test.needsOtherFiles) await checkForChance(suite, test)
  })
  await Promise.all(checks)
}

/** Says which tests did not reproduce, if any. */
export function describeUnreproduced({ unreproduced }: Suite): string | undefined {
  if (unreproduced.size === 0) return undefined
  const lines = [...unreproduced]
    .slice(0, MOST_NAMED)
    .map(([test, what]) => `${labelOf(test)} passed at first, but then ${what}`)
  const others = unreproduced.size > MOST_NAMED ? [`Likewise ${unreproduced.size - MOST_NAMED} more tests.`] : []
  const head =
    'A control run, with the same command and settings, did not reproduce the first run. These tests were not shaken:'
  return [head, ...lines, ...others].join('\n')
}

/** Looks for chance among tests that cannot be repeated in one process. */
export async function repeatAfresh(suite: Suite, tests: readonly Test[]): Promise<void> {
  const runs = await times(tests.length > 0 ? FRESH_CONTROLS : 0, () => suite.runFor(tests, {}))
  const differs = (test: Test, run: RunResult): boolean => !test.attemptIn(run)?.error !== !test.first.error
  await Promise.all(tests.map((test) => runs.some((run) => differs(test, run)) && checkForChance(suite, test)))
}

/** Finds out whether the failures that did not replay were chance. */
export async function settleDoubts(suite: Suite): Promise<void> {
  const doubts = [...suite.unconfirmed].map(async ([test, cause]) => {
    if (suite.unreproduced.has(test) || (await checkForChance(suite, test, RUNS_FOR_A_DOUBT))) return
    if (!suite.hasFindingFor(test))
      suite.notes.push(`${labelOf(test)} failed when the ${cause} varied, but its replay passed.`)
  })
  await Promise.all(doubts)
  const odd = suite.passing
    .filter((test) => test.oddAttempts.length > 0 && !suite.hasFindingFor(test))
    .slice(0, MOST_CHASED)
  await Promise.all(odd.map((test) => checkForChance(suite, test, RUNS_FOR_A_DOUBT)))
}

/** The tests that fail at the suite's own settings, each with the shortest replay that is known to fail. */
export class BrokenTests {
  readonly #suite: Suite
  readonly #forms = new Map<Test, Form>()

  constructor(suite: Suite) {
    this.#suite = suite
  }

  get #tests(): Test[] {
    const { tests, erratic, misfits } = this.#suite
    return tests.filter((test) => test.first.error !== undefined && !erratic.has(test) && !misfits.has(test.first.id))
  }

  async shortenReplays(): Promise<void> {
    const suite = this.#suite
    const searches = this.#tests.slice(0, MOST_REPLAYED).map(async (test) => {
      for (const form of test.earlier.length > 0 && test.first.ended ? formsOf(suite, test) : []) {
        const attempt = await attemptInReplay(suite, test, replayOf(suite, test, {}, form))
        if (attempt?.ended && attempt.error !== undefined) return void this.#forms.set(test, form)
      }
    })
    await Promise.all(searches)
  }

  list(): Suite['broken'] {
    return this.#tests.map((test) => {
      const forms = formsOf(this.#suite, test)
      const faithful = forms.find(({ reach }) => reach !== 'test' || test.earlier.length === 0)!
      const replay = lineOf(replayOf(this.#suite, test, {}, this.#forms.get(test) ?? faithful))
      return { ...test.name, error: firstLines(test.first.error!), replay }
    })
  }
}
