import { tryAfresh } from './afresh.ts'
import { LOCALES, usesZone, usingPlaces, ZONES } from './causes/places.ts'
import { looksErratic } from './causes/unexplained.ts'
import type { VariedInput } from './causes/varied-input.ts'
import { checkReproduction, repeatAfresh } from './controls.ts'
import { examine } from './examine.ts'
import { tryRareSeeds } from './rare-seeds.ts'
import type { Finding } from './report.ts'
import { credit, seriesOf, untriedOf, type Series } from './series.ts'
import type { Suite } from './suite.ts'
import { CONTROLS, Suspects } from './suspects.ts'
import { screenWithOtherSeeds, sweepTrials } from './sweeps.ts'
import type { Test } from './test.ts'
import { hasFailed, TrialPool, type Trial } from './trials.ts'

const RACE_DEPTHS = [2, 4, 8, 16]

const isPlace = ({ cause }: VariedInput): boolean => cause === 'timezone' || cause === 'locale'

/** Varies the inputs that each test reads: first many to a process, then afresh where that cannot tell. */
export class InputStudy {
  readonly suspects: Suspects
  readonly #suite: Suite
  readonly #inputs: readonly VariedInput[]
  readonly #pool: TrialPool
  readonly #swept = new Map<Test, Series[]>()
  readonly #fresh = new Map<Test, Map<VariedInput, Series>>()
  readonly #reproduced = new Set<Test>()
  #controlsSoFar = 0

  constructor(suite: Suite, inputs: readonly VariedInput[], tests: readonly Test[] = suite.tests) {
    this.#suite = suite
    this.#inputs = inputs
    this.#pool = new TrialPool(suite)
    const schedule = inputs.find(({ cause }) => cause === 'schedule')
    this.suspects = new Suspects(suite, schedule && ((test) => this.#blames(test, schedule)))
    for (const test of tests.filter(({ isRepeatable, first }) => isRepeatable && !suite.misfits.has(first.id))) {
      const affecting = test.first.error === undefined ? inputs.filter((input) => input.affects(test)) : []
      this.#swept.set(
        test,
        affecting.map((input) => seriesOf(test, input, false)),
      )
    }
  }

  /** About how many milliseconds the attempts of a whole sweep take. */
  get sweepDuration(): number {
    const attemptsOf = (all: Series[]): number => all.reduce((sum, { trials }) => sum + trials.length, CONTROLS)
    return [...this.#swept].reduce((sum, [{ first }, all]) => sum + first.duration! * attemptsOf(all), 0)
  }

  /** One run with the first `depth` trials of every input of every test. It also finds the tests that fail by chance. */
  async sweep(depth: number): Promise<void> {
    const suite = this.#suite
    const controls = Math.min(depth, CONTROLS) - this.#controlsSoFar
    this.#controlsSoFar += controls
    const next = ({ trials, tried }: Series): Trial[] => trials.slice(tried.length, depth)
    // A short sweep cannot tell chance from state that builds up, so the last one repeats every test.
    const isLast = depth === Infinity && controls > 1
    const wanted = [...this.#swept]
      .filter(([test]) => (test.isRepeatable || test.first.error || isLast) && !suite.erratic.has(test))
      .map(([test, all]) => [test, test.isRepeatable ? all.flatMap(next) : []] as const)
    const results = await sweepTrials(suite, new Map(wanted), controls)
    for (const [test, result] of results) {
      if (result.controls[0] && !result.controls[0].error) this.#reproduced.add(test)
      for (const series of test.isRepeatable ? this.#swept.get(test)! : [])
        series.tried.push(...result.tried.splice(0, next(series).length))
    }
    for (const [test, result] of results)
      if (looksErratic(test, result.controls)) this.suspects.add(test, result.controls)
    const unchecked = suite.passing.filter((test) => !this.#reproduced.has(test) && !this.suspects.has(test))
    await checkReproduction(suite, unchecked)
    for (const test of unchecked) this.#reproduced.add(test)
  }

  /** A whole sweep of tests that another study has cleared of chance. */
  sweepAgain(): Promise<void> {
    this.#controlsSoFar = CONTROLS - 1
    return this.sweep(Infinity)
  }

  /** Gives quick tests more seeds, and explains what fails. */
  tryRareSeeds(base: string): Promise<void> {
    const seedsOf = (test: Test): Series | undefined =>
      this.#swept.get(test)?.find(({ input }) => input.cause === 'seed')
    return tryRareSeeds(this.#suite, base, seedsOf, () => this.explain())
  }

  /** Spares the tests that could not be repeated as many fresh processes as other seeds allow. */
  async screen(): Promise<void> {
    const tests = this.#suite.passing.filter(
      (test) => this.#swept.has(test) && !test.isRepeatable && test.reads('random'),
    )
    const untried = (test: Test): Series[] =>
      this.#swept
        .get(test)!
        .filter(({ input }) => !isPlace(input) && !input.affectsImports(test) && !this.#findingOf(test, input))
        .map(({ input }) => this.#freshSeriesOf(test, input))
    const wanted = new Map(tests.map((test) => [test, untried(test).flatMap(untriedOf)]))
    for (const [test, attempts] of await screenWithOtherSeeds(this.#suite, wanted)) {
      for (const series of untried(test)) credit(series, (trial) => attempts.get(trial))
      test.noteOddFailure([...attempts.values()])
    }
  }

  /** Looks for chance among the tests that no sweep could repeat. */
  repeatTheRest(): Promise<void> {
    const { tests, unreproduced, erratic, misfits } = this.#suite
    const isLeft = (test: Test): boolean => !unreproduced.has(test) && !erratic.has(test) && !misfits.has(test.first.id)
    return repeatAfresh(
      this.#suite,
      tests.filter((test) => test.first.ended && !this.#swept.has(test) && isLeft(test)),
    )
  }

  /** Explains and confirms what the sweeps have seen. */
  async explain(): Promise<void> {
    const all = this.#suite.passing.flatMap((test) => this.#swept.get(test) ?? [])
    await Promise.all(all.map((series) => examine(this.#suite, this.#pool, series)))
    // What spoiled its process was no trial's doing, so the trials that were lost need processes of their own.
    for (const { test, tried } of all)
      if (tried.some(({ attempt }) => !attempt) && !this.#suite.hasFindingFor(test)) test.isRepeatable = false
  }

  /** Tries in fresh processes what a sweep cannot see, up to the `depth`th trial of each input. */
  async tryAfresh(depth: number): Promise<void> {
    const needs = (test: Test, input: VariedInput): boolean =>
      !this.suspects.has(test) &&
      !test.drawsAtImport &&
      !isPlace(input) &&
      (input.affectsImports(test) || (!test.isRepeatable && input.affects(test)))
    const pairs = this.#suite.passing.flatMap((test) => this.#inputs.map((input) => [test, input] as const))
    // What is chance on the real clock may be none on the virtual one.
    const timing = this.#inputs.filter(({ cause }) => cause === 'timing')
    const onRealClock = [...this.#suite.erratic].filter((test) => test.keepsRealTime)
    const byChance = onRealClock.flatMap((test) => timing.map((input) => [test, input] as const))
    await this.#advance([...pairs.filter(([test, input]) => needs(test, input)), ...byChance], depth)
  }

  /** A module may make its dates and formats as it loads. Each run has another zone and another locale at once. */
  async explainPlacesAtImport(): Promise<void> {
    const places = this.#inputs.filter(isPlace)
    const using = usingPlaces(this.#suite.tests)
    const trialsOf = (test: Test): Trial[] =>
      ZONES.slice(0, using.has(test) ? undefined : 1).map((timezone, index) => {
        const values = { timezone, locale: LOCALES[index] }
        const varied = places.filter((input) => input.cause === 'locale' || input.affects(test))
        return {
          variation: Object.fromEntries(varied.map(({ cause }) => [cause, values[cause as 'locale']])),
          label: '',
        }
      })
    const results = await tryAfresh(this.#suite, new Map(this.#suite.passing.map((test) => [test, trialsOf(test)])))
    const isExplained = (test: Test): boolean => places.some((input) => this.#findingOf(test, input))
    const failing = [...results].flatMap(([test, tried]) => (tried.some(hasFailed) && !isExplained(test) ? test : []))
    const pairs = failing.flatMap((test) => places.map((input) => [test, input] as const))
    // What has passed together need not be tried apart.
    for (const [test, input] of pairs) {
      const attempts = results.get(test)!.map(({ attempt }) => attempt)
      credit(this.#freshSeriesOf(test, input), (_, index) => attempts[index])
    }
    const byLocale = pairs.filter(([, { cause }]) => cause === 'locale')
    await this.#advance(byLocale, Infinity)
    const mayBeZone = (test: Test): boolean => usesZone(test) || !isExplained(test)
    const byZone = pairs.filter(([test, input]) => input.cause === 'timezone' && input.affects(test) && mayBeZone(test))
    await this.#advance(byZone, Infinity)
    for (const test of failing) if (!isExplained(test)) this.#suite.unconfirmed.set(test, places[0]!.cause)
  }

  async #blames(test: Test, schedule: VariedInput): Promise<boolean> {
    for (const depth of RACE_DEPTHS) await this.#advance([[test, schedule]], depth)
    return this.#findingOf(test, schedule) !== undefined
  }

  #findingOf(test: Test, input: VariedInput): Finding | undefined {
    return (
      this.#swept.get(test)?.find((series) => series.input === input)?.finding ??
      this.#fresh.get(test)?.get(input)?.finding
    )
  }

  #freshSeriesOf(test: Test, input: VariedInput): Series {
    const all = this.#fresh.get(test) ?? new Map<VariedInput, Series>()
    if (!all.has(input)) this.#fresh.set(test, all.set(input, seriesOf(test, input, true)))
    return all.get(input)!
  }

  async #advance(pairs: readonly (readonly [Test, VariedInput])[], depth: number): Promise<void> {
    const steps = pairs.map(async ([test, input]) => {
      const series = this.#freshSeriesOf(test, input)
      if (this.#findingOf(test, input) && !(series.finding && input.needsAllTrials)) return
      series.tried.push(...(await this.#pool.try(test, series.trials.slice(series.tried.length, depth), true)))
      await examine(this.#suite, this.#pool, series)
    })
    await Promise.all(steps)
  }
}
