import { LOCALES, ZONES } from './causes/places.ts'
import { checkForChance, looksErratic } from './causes/unexplained.ts'
import type { VariedInput } from './causes/varied-input.ts'
import { confirm } from './confirm.ts'
import type { Suite, Test } from './suite.ts'
import { hasFailed, tryAfresh, tryInOneRun, tryMore, type Trial, type Tried } from './trials.ts'

/** Attempts at the suite's own settings. They miss a test that fails by chance 3 times in 10 less than once in 100. */
const CONTROLS = 14
const FRESH_CONTROLS = 6

/** Varies the inputs that each test reads: first many to a process, then afresh where that cannot tell. */
export class InputStudy {
  readonly #suite: Suite
  readonly #inputs: readonly VariedInput[]
  readonly #swept = new Map<Test, Map<VariedInput, Tried[]>>()

  constructor(suite: Suite, inputs: readonly VariedInput[]) {
    this.#suite = suite
    this.#inputs = inputs
  }

  /** One run with every trial of every test. It also finds the tests that fail by chance. */
  async sweep(): Promise<void> {
    const suite = this.#suite
    const trialsOf = (test: Test, input: VariedInput): Trial[] =>
      test.first.error === undefined && input.affects(test) ? input.trials(test) : []
    const tests = suite.tests.filter((test) => test.isRepeatable)
    const results = await tryInOneRun(
      suite,
      new Map(tests.map((test) => [test, this.#inputs.flatMap((input) => trialsOf(test, input))])),
      CONTROLS,
    )
    const suspects: Test[] = []
    for (const [test, { tried, controls }] of results) {
      if (looksErratic(test, controls)) suspects.push(test)
      if (test.isRepeatable)
        this.#swept.set(
          test,
          new Map(this.#inputs.map((input) => [input, tried.splice(0, trialsOf(test, input).length)])),
        )
    }

    const unrepeated = suite.tests.filter((test) => test.first.ended && !results.has(test))
    const reruns = await Promise.all(
      Array.from({ length: unrepeated.length > 0 ? FRESH_CONTROLS : 0 }, () => suite.runFor(unrepeated, {})),
    )
    suspects.push(
      ...unrepeated.filter((test) => reruns.some((run) => !test.attemptIn(run)?.error !== !test.first.error)),
    )
    await Promise.all(suspects.map((test) => checkForChance(suite, test)))
  }

  /** Confirms what the sweep saw, and tries in fresh processes what it could not see. */
  async explain(input: VariedInput): Promise<void> {
    const isPlace = input.cause === 'timezone' || input.cause === 'locale'
    const afresh = await Promise.all(
      this.#suite.passing.map(async (test) => {
        const tried = this.#swept.get(test)?.get(input)
        if (tried?.some(hasFailed) && (await this.#report(input, test, tried, false))) return []
        return !isPlace && (input.affectsImports(test) || (!tried && input.affects(test))) ? test : []
      }),
    )
    await this.#tryAfresh(input, afresh.flat())
  }

  /** A module may make its dates and formats as it loads. Each run has another zone and another locale at once. */
  async explainPlacesAtImport(): Promise<void> {
    const places = this.#inputs.filter(({ cause }) => cause === 'timezone' || cause === 'locale')
    if (places.length === 0) return
    const varies = (cause: string, value: string | undefined) =>
      places.some((input) => input.cause === cause) ? { [cause]: value } : {}
    const trials = ZONES.map((zone, index) => ({
      variation: { ...varies('timezone', zone), ...varies('locale', LOCALES[index]) },
      label: '',
    }))
    const results = await tryAfresh(this.#suite, new Map(this.#suite.passing.map((test) => [test, trials])))
    const isExplained = ({ name }: Test): boolean =>
      this.#suite.findings.some(
        ({ file, test, cause }) =>
          file === name.file && test === name.test && places.some((input) => input.cause === cause),
      )
    const failing = [...results].flatMap(([test, tried]) => (tried.some(hasFailed) && !isExplained(test) ? test : []))
    await Promise.all(places.map((input) => this.#tryAfresh(input, failing)))
    for (const test of failing) if (!isExplained(test)) this.#suite.unconfirmed.set(test, places[0]!.cause)
  }

  async #tryAfresh(input: VariedInput, tests: readonly Test[]): Promise<void> {
    const results = await tryAfresh(this.#suite, new Map(tests.map((test) => [test, input.trials(test)])))
    await Promise.all(
      [...results].map(([test, tried]) => tried.some(hasFailed) && this.#report(input, test, tried, true)),
    )
  }

  async #report(input: VariedInput, test: Test, tried: Tried[], afresh: boolean): Promise<boolean> {
    const { cause } = input
    const explanation = await input.explain(test, tried, (trials) => tryMore(this.#suite, test, trials, afresh))
    if (!explanation) return false
    const claim = { cause, detail: explanation.detail, failed: tried.filter(hasFailed).length, runs: tried.length }
    const isConfirmed = await confirm(this.#suite, test, claim, explanation.variation)
    // In a shared process a failure may come from mixing two settings, which no real run does.
    if (!isConfirmed && afresh) this.#suite.unconfirmed.set(test, cause)
    return isConfirmed
  }
}
