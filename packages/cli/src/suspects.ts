import { checkForChance, mayOnlyRace, provingStreakOf } from './causes/unexplained.ts'
import type { Suite } from './suite.ts'
import { labelOf, type Test } from './test.ts'
import { hasPassed, repeat, type Repeats } from './trials.ts'

/** Attempts at the suite's own settings. They miss a test that fails by chance 3 times in 10 less than once in 100. */
export const CONTROLS = 14
/** Of tests that have failed their first run by chance: how many are looked into, and how many runs may find a pass. */
const UNLUCKY = { tests: 5, runs: 6 }

/** The tests that seem to fail by chance. A real socket or child decides a race anew each time, and a delay can decide it for good. */
export class Suspects {
  readonly #suite: Suite
  readonly #blamesDelay: ((test: Test) => Promise<boolean>) | undefined
  /** Each with the attempts that showed it, until that is looked into. */
  readonly #open = new Map<Test, Repeats['controls']>()
  readonly #raced = new Set<Test>()

  /** `blamesDelay` tries the schedule on a test, if that cause is wanted. */
  constructor(suite: Suite, blamesDelay: ((test: Test) => Promise<boolean>) | undefined) {
    this.#suite = suite
    this.#blamesDelay = blamesDelay
  }

  add(test: Test, controls: Repeats['controls']): void {
    test.noteOddFailure(controls)
    this.#open.set(test, controls)
  }

  has(test: Test): boolean {
    return this.#open.has(test)
  }

  /** Looks into those that a sweep saw. That may take many runs. */
  async check(): Promise<void> {
    const suite = this.#suite
    const checks = [...this.#open].map(async ([test, controls]) => {
      if (await this.#explainsRace(test, controls)) suite.erratic.add(test)
      else await checkForChance(suite, test)
    })
    await Promise.all(checks).catch((error: unknown) => {
      for (const test of [...this.#open.keys()].filter((it) => !suite.hasFindingFor(it)))
        suite.notes.push(`${labelOf(test)} both failed and passed at the same settings. That has not been confirmed.`)
      throw error
    })
    this.#open.clear()
  }

  /** Looks for a race in the tests that were found to fail by chance before a pass was there to compare with. */
  async explainUnlucky(): Promise<void> {
    const suite = this.#suite
    const isLeft = (test: Test): boolean => test.hasRealRaces && mayOnlyRace(test) && !this.#raced.has(test)
    const unlucky = [...suite.erratic].filter(isLeft).slice(0, UNLUCKY.tests)
    const checks = unlucky.map(async (test) => {
      for (let index = 0; index < UNLUCKY.runs && test.first.error !== undefined; index++) {
        const attempt = test.attemptIn(await suite.controlRun(test, index))
        if (hasPassed({ attempt })) test.first = attempt!
      }
      if (test.first.error !== undefined) return
      const repeats = await repeat(suite, new Map([[test, []]]), CONTROLS)
      test.isRepeatable = false
      await this.#explainsRace(test, repeats.get(test)!.controls)
    })
    await Promise.all(checks)
  }

  async #explainsRace(test: Test, controls: Repeats['controls']): Promise<boolean> {
    const isOpenToDelays = test.first.error === undefined && test.operations.length > 0 && mayOnlyRace(test)
    if (!this.#blamesDelay || !isOpenToDelays) return false
    this.#raced.add(test)
    test.provingStreak = provingStreakOf(test, controls)
    return test.provingStreak !== undefined && this.#blamesDelay(test)
  }
}
