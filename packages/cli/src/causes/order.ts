import { createHash } from 'node:crypto'
import { attemptInReplay, confirmReplay } from '../confirm.ts'
import { formsOf, replayOf } from '../replays.ts'
import type { RunResult } from '../runs/launcher.ts'
import type { Suite } from '../suite.ts'
import { inOneFile, labelOf, type Test } from '../test.ts'
import { bisect } from './bisect.ts'
import { hasNoEnv, replayUnder, sharing, testsThatShare, type Conditions } from './shared-state.ts'

const SHUFFLES = 2
const PASSES_TO_CLEAR = 2

/** A run in which a test failed: what had run before it, and the flags that put the files in that order. */
interface Failure {
  earlier: Test[]
  flags: string[]
}

const keysOf = (tests: readonly Test[]) => tests.map(({ key }) => key)
// Tests that share their file's clock and disk are meant to run in their order.
const isFree = ({ place }: Test): boolean => !place.sharesWorld

/** Runs the tests in other orders and alone, and finds the test behind each failure. */
export class OrderStudy {
  readonly #suite: Suite
  readonly #seed: string
  readonly #sharesProcesses: boolean
  readonly #failures = new Map<Test, Failure>()
  readonly #results = new Map<Test, { passed: boolean; earlier: readonly Test[] }[]>()
  readonly #examined = new Set<Test>()
  readonly #leaders = new Set<Test>()
  readonly #sharesState: boolean
  /** The tests that it puts in other orders, once it has begun. */
  #tests: Test[] | undefined
  #roundsSoFar = 0

  /** With `sharesState` it studies the tests that have no setup, and lets each find what the others have left. */
  constructor(suite: Suite, seed: string, sharesState = false) {
    this.#sharesState = sharesState
    this.#suite = suite
    this.#seed = seed
    this.#sharesProcesses = suite.tests.some((test) => !inOneFile([test, ...test.earlier]))
  }

  get #conditions(): Conditions {
    return this.#sharesState ? sharing(this.#suite) : { settings: this.#suite.settings, variation: {} }
  }

  /** Reversed and then shuffled, until there have been `most` such runs. */
  async reorder(most: number): Promise<void> {
    const suite = this.#suite
    const tests = (this.#tests ??= this.#sharesState
      ? await testsThatShare(suite, this.#sharesProcesses)
      : suite.tests.filter((test) => isFree(test) && !suite.misfits.has(test.first.id)))
    if (tests.length < 2) return
    const lot = (round: number, { first }: Test): string =>
      createHash('sha256').update(`${this.#seed} ${round} ${first.id}`).digest('hex')
    // Vitest's workers cannot choose the order of their files.
    const shufflesFiles = this.#sharesProcesses && suite.runner === 'vitest'
    const all = Array.from({ length: 1 + SHUFFLES * (shufflesFiles ? 3 : 1) }, (_, round) => round)
    const rounds = all.slice(this.#roundsSoFar, most).map(async (round) => {
      this.#roundsSoFar++
      const lots = new Map(tests.map((test) => [test, lot(round, test)]))
      const sorted = round === 0 ? tests.toReversed() : tests.toSorted((a, b) => (lots.get(a)! < lots.get(b)! ? -1 : 1))
      const leaders = this.#chooseLeaders(sorted)
      const order = round === 0 ? sorted : [...new Set([...leaders, ...sorted])]
      const flags = shufflesFiles
        ? ['--no-file-parallelism', '--sequence.shuffle.files', `--sequence.seed=${round + 1}`]
        : []
      return { flags, run: await this.#runInOrder(order, flags, this.#sharesState) }
    })
    for (const { run, flags } of await Promise.all(rounds)) this.#note(run, flags)
  }

  /** The runs that are still needed to see each test alone. Files with processes of their own share a run. */
  aloneRounds(): Test[][] {
    const rounds: Test[][] = []
    for (const test of this.#suite.passing.filter((it) => isFree(it) && it.passesAlone === undefined)) {
      const round = this.#sharesProcesses
        ? undefined
        : rounds.find((tests) => tests.every(({ place }) => place.path !== test.place.path))
      if (round) round.push(test)
      else rounds.push([test])
    }
    return rounds
  }

  async isolate(): Promise<void> {
    await Promise.all(
      this.aloneRounds().map(async (tests) =>
        this.#note(await this.#suite.runFor(tests, { order: keysOf(tests) }), []),
      ),
    )
  }

  async explain(): Promise<void> {
    const suite = this.#suite
    const isOpen = (test: Test): boolean => !suite.erratic.has(test) && !suite.hasFindingFor(test, 'order')
    const candidates = this.#sharesState ? (this.#tests ?? []).filter(isOpen) : suite.passing
    const suspects = candidates.filter((test) => this.#failures.has(test) && !this.#examined.has(test))
    for (const test of suspects) this.#examined.add(test)
    await Promise.all(
      suspects.map(async (test) => {
        if (!(await this.#explainOne(test))) suite.unconfirmed.set(test, 'order')
      }),
    )
  }

  #runInOrder(tests: readonly Test[], args: string[], onlyTheirFiles: boolean): Promise<RunResult> {
    const [plan, { settings, variation }] = [{ order: keysOf(tests) }, this.#conditions]
    if (onlyTheirFiles) return this.#suite.runFor(tests, plan, variation, { settings, args })
    return this.#suite.run(plan, { settings, args }, tests[0]!.varied(variation))
  }

  /** The first test of a process runs alone, so a test that has not done so yet saves a run by going first. */
  #chooseLeaders(order: readonly Test[]): Test[] {
    const leaders = new Map<string, Test>()
    for (const test of order.filter((it) => it.passesAlone === undefined && !this.#leaders.has(it))) {
      const process = this.#sharesProcesses ? '' : test.place.path
      if (leaders.has(process)) continue
      leaders.set(process, test)
      this.#leaders.add(test)
    }
    return [...leaders.values()]
  }

  #note(run: RunResult, flags: string[]): void {
    const byId = new Map(this.#suite.tests.map((test) => [test.first.id, test]))
    const attempts = run.attempts.filter(({ id, index, skipped }) => byId.has(id) && index === 0 && !skipped)
    const byProcess = new Map<string, Test[]>()
    for (const { id, process, key, error } of attempts) {
      const [test, group] = [byId.get(id)!, this.#sharesProcesses ? process : key[0]]
      const earlier = byProcess.get(group) ?? []
      byProcess.set(group, [...earlier, test])
      this.#results.set(test, [...(this.#results.get(test) ?? []), { passed: error === undefined, earlier }])
      if (earlier.length === 0 && (!this.#sharesState || test.passesAlone === undefined))
        test.passesAlone = error === undefined
      if (error !== undefined && earlier.length < (this.#failures.get(test)?.earlier.length ?? Infinity))
        this.#failures.set(test, { earlier, flags })
    }
    if (run.trouble && attempts.every(({ ended }) => ended)) this.#suite.notes.push(`In another order: ${run.trouble}`)
  }

  /** Whether the last of `tests` fails in this order only through the setup that shake has brought. */
  async #isSetupsDoing(tests: readonly Test[], flags: readonly string[]): Promise<boolean> {
    const suite = this.#suite
    if (!tests.every(hasNoEnv)) return false
    const replay = replayUnder(suite, sharing(suite, { clock: false }), tests, flags)
    for (let passes = 0; passes < PASSES_TO_CLEAR; passes++) {
      const attempt = await attemptInReplay(suite, tests.at(-1)!, replay)
      if (!attempt || attempt.error !== undefined) return false
    }
    return true
  }

  async #explainOne(test: Test): Promise<boolean> {
    const suite = this.#suite
    const { earlier, flags } = this.#failures.get(test)!
    const passesAfter = async (others: Test[]): Promise<boolean> => {
      const tests = [...others, test]
      const run = await this.#runInOrder(tests, inOneFile(tests) ? [] : flags, inOneFile(tests))
      return test.attemptIn(run)?.error === undefined
    }
    const needsAnother = !(test.passesAlone ??= await passesAfter([]))
    const holds = async (subset: Test[]): Promise<boolean> => (await passesAfter(subset)) === needsAnother
    const all = needsAnother ? test.earlier.filter((it) => !this.#sharesState || this.#tests!.includes(it)) : earlier
    // The runs so far may point at one test: it came first in all that went one way, and in none of the others.
    const runs = [{ passed: true, earlier: test.earlier }, ...this.#results.get(test)!]
    const likely = all.filter((it) => runs.every((run) => run.earlier.includes(it) === (run.passed === needsAnother)))
    const isNarrowed = likely.length > 0 && likely.length * 2 < all.length && (await holds(likely))
    const others = await bisect(isNarrowed ? likely : all, holds)
    if (others.length === 0) return false

    const names = others
      .map(({ name }) => `"${name.test}"${name.file === test.name.file ? '' : ` in ${name.file}`}`)
      .join(' and ')
    const failing = needsAnother ? [test] : [...others, test]
    if (await this.#isSetupsDoing(failing, flags)) {
      if (!this.#sharesState)
        suite.notes.push(
          `${labelOf(test)} would fail ${needsAnother ? 'alone' : `after ${names}`} if each test had its own clock, disk and variables, ` +
            "as under Snowglobe's defaults. As the project stands, it passes there.",
        )
      return true
    }
    const results = this.#results.get(test)!
    const claim = {
      cause: 'order' as const,
      detail: needsAnother ? `Depends on ${names}, and fails alone.` : `Is polluted by ${names}, and fails after it.`,
      failed: results.filter(({ passed }) => !passed).length,
      runs: results.length,
      related: others.map(({ name }) => name),
    }
    const alone = replayOf(suite, test, {}, { ...formsOf(suite, test)[0]!, reach: 'test' })
    const replay = needsAnother && !this.#sharesState ? alone : replayUnder(suite, this.#conditions, failing, flags)
    return (await confirmReplay(suite, test, claim, replay)) !== undefined
  }
}
