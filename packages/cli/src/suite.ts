import { shellCommand, type Plan, type TestKey, type Variation } from '@snowglobe/env/shake'
import { CannotRun, type Cause, type Finding, type TestName } from './report.ts'
import type { Launcher, RunResult } from './runs/launcher.ts'
import type { Attempt } from './runs/logs.ts'

/** A test, with its attempt at the suite's own settings. */
export class Test {
  readonly first: Attempt
  /** The tests that ran before it in its process. */
  readonly earlier: readonly Test[]
  /** Whether running it again in one process gives the same result. */
  isRepeatable: boolean
  passesAlone: boolean | undefined

  constructor(first: Attempt, earlier: readonly Test[]) {
    this.first = first
    this.earlier = earlier
    this.isRepeatable = first.ended && this.runner !== 'node'
    if (earlier.length === 0) this.passesAlone = first.error === undefined
  }

  get key(): TestKey {
    return this.first.key
  }

  get name(): TestName {
    return { file: this.key[0], test: this.key[1] }
  }

  get runner(): string | undefined {
    return this.first.command?.find((word) => ['vitest', 'jest', 'mocha', 'node'].includes(word))
  }

  /** The command that runs all of its file. */
  get fileCommand(): string[] {
    const words = this.first.command!.filter((word) => !word.startsWith('--test-name-pattern='))
    return this.runner === 'node' ? words : words.slice(0, -2)
  }

  reads(input: string): boolean {
    return this.first.used?.includes(input) ?? false
  }

  /** The variables that give its process a variation, with the suite's own settings for the rest. */
  variables({ seed, now, timezone, locale, listing, delays }: Variation): Record<string, string> {
    const varied = {
      SNOWGLOBE_SEED: seed,
      SNOWGLOBE_NOW: now,
      SNOWGLOBE_TZ: timezone,
      SNOWGLOBE_LOCALE: locale,
      SNOWGLOBE_LISTING: listing,
      SNOWGLOBE_DELAYS: delays && JSON.stringify(delays),
      // A worker thread can only have the zone that its process started in.
      TZ: this.first.isMainThread ? undefined : timezone,
    }
    const given = Object.entries(varied).filter((entry): entry is [string, string] => entry[1] !== undefined)
    return { ...this.first.pins, ...Object.fromEntries(given) }
  }

  replayLine(variation: Variation, words: readonly string[] = this.first.command!): string {
    return shellCommand(this.variables(variation), words)
  }

  /** How it did in a run. If the run failed before it could start, so did it. */
  attemptIn({ attempts, succeeded, trouble }: RunResult): Attempt | undefined {
    const found = attempts.find(({ id }) => id === this.first.id)
    if (found) return found.skipped && !found.error ? undefined : found
    if (succeeded || attempts.some(({ ended, key }) => !ended && key[0] === this.key[0])) return undefined
    return { ...this.first, events: [], ended: false, error: trouble ?? 'Its file failed before the test could run.' }
  }
}

/** The suite under study, and all that has been found so far. */
export class Suite {
  readonly launcher: Launcher
  readonly command: readonly string[]
  /** All tests, each process's in their order. */
  tests: Test[] = []
  readonly findings: Finding[] = []
  readonly broken: TestName[] = []
  readonly notes: string[] = []
  /** Tests that failed under some variation and then passed its replay. */
  readonly unconfirmed: Map<Test, Cause> = new Map()
  /** Tests that have failed and passed with the same settings. No variation can be blamed for them. */
  readonly erratic: Set<Test> = new Set()

  constructor(launcher: Launcher, command: readonly string[]) {
    this.launcher = launcher
    this.command = command
  }

  /** The tests whose failure under a variation would mean something. */
  get passing(): Test[] {
    return this.tests.filter((test) => test.first.error === undefined && !this.erratic.has(test))
  }

  /** Runs the suite at its own settings. */
  async survey(): Promise<void> {
    const run = await this.launcher.run({ command: this.command })
    const printed = `It printed:\n${run.output.trim()}`
    const attempts = run.attempts.filter(({ index, skipped, error }) => index === 0 && (!skipped || error))
    if (attempts.length === 0) {
      const reason = run.isSetUp || !run.succeeded ? (run.trouble ?? 'No test ran.') : ''
      const hint = run.isSetUp
        ? ''
        : "Snowglobe's setup was not loaded. Check that the command finds tests, and that the runner has its line of setup, such as setupFiles: ['snowglobe/vitest/setup'] or testEnvironment: 'snowglobe/jest'."
      throw new CannotRun([reason, hint, printed].filter(Boolean).join('\n'))
    }
    const byProcess = new Map<string, Test[]>()
    for (const attempt of attempts) {
      // Jest reuses a process, but gives each file fresh modules and globals.
      const shared = attempt.command?.includes('jest') ? attempt.key[0] : attempt.process
      const group = byProcess.get(shared) ?? []
      byProcess.set(shared, [...group, new Test(attempt, group)])
    }
    this.tests = [...byProcess.values()].sort(([a], [b]) => (a!.key[0] < b!.key[0] ? -1 : 1)).flat()
    for (const { first, name } of this.tests)
      if (!first.ended)
        this.notes.push(`${name.file} > ${name.test}: ${first.error} Later tests of its file were not tried.`)
    if (run.succeeded || attempts.some(({ error }) => error !== undefined)) return
    this.broken.push({ file: '', test: 'the run, outside its tests' })
    this.notes.push(`${run.trouble ?? 'The runner failed although every test passed.'} ${printed}`)
  }

  /** Runs as little of the suite as holds `tests`. */
  runFor(tests: readonly Test[], plan: Plan, variation: Variation = {}): Promise<RunResult> {
    const [test] = tests as [Test]
    const isOneFile = tests.every(({ key }) => key[0] === test.key[0])
    // Across files, only what varies is set: each may have settings of its own.
    const variables = Object.entries(test.variables(variation)).filter(
      ([name, value]) => isOneFile || value !== test.first.pins?.[name],
    )
    return this.launcher.run({
      command: isOneFile ? test.fileCommand : this.command,
      variables: Object.fromEntries(variables),
      plan,
    })
  }
}
