import { conflict, enter, messageOf, World, type Key } from '@snowglobe/core'
import type { CustomFake } from './custom/define.ts'
import type { Settings } from './options.ts'
import { appendReport, describeStall, formatReport } from './report.ts'
import { Sandbox } from './sandbox.ts'
import { envOf } from './test-env.ts'

/** Which test it is, in terms that are the same in every runner. */
export interface TestIdentity {
  file: string
  /** The names of its suites, outermost first, and then its own. */
  names: readonly string[]
  /** How many earlier tests of the file have the very same names. */
  occurrence?: number
  /** Whether it comes straight after another test of its suite. That saves reading all variables again. */
  followsAnother?: boolean
}

/** How an attempt at a test went, as its runner saw it. */
export interface Outcome {
  /** What the test and its hooks threw in this attempt. */
  errors: readonly unknown[]
  /** Whether the test skipped itself after it had begun. */
  skipped?: boolean
  /** The runner's own advice for a failure. */
  hints?(): string[]
  /** The words of a command that runs this one test. */
  command(): readonly string[]
}

/** Watches one attempt, for `snowglobe shake`. */
export interface RunObserver {
  opened(sandbox: Sandbox): void
  /** `outcome.errors` includes the verdict. */
  finished(world: World, outcome: Outcome): void
}

const RUN: Key<TestRun> = 'run'
const MOST_FAULTS = 5

/** Two tests may throw one error object, which must not collect the reports of both. */
const annotated = new WeakMap<object, symbol>()

function isErrorLike(value: unknown): value is Error {
  return typeof (value as Partial<Error> | undefined)?.message === 'string'
}

/** One attempt at a test, under a runner's setup. */
export class TestRun {
  /** Its `file` is relative to the project. */
  readonly identity: TestIdentity
  readonly #layers: readonly Settings[]
  readonly #pins: Readonly<Record<string, string>>
  /** Stands for this run where a reference would keep its whole world in memory. */
  readonly #id = Symbol()
  readonly #observer: RunObserver | undefined
  #sandbox: Sandbox
  #finished = false
  #stall: string[] | undefined
  #hints: string[] | undefined

  constructor(
    identity: TestIdentity,
    layers: readonly Settings[],
    pins: Readonly<Record<string, string>>,
    observer?: RunObserver,
  ) {
    this.#observer = observer
    this.identity = identity
    this.#layers = layers
    this.#pins = pins
    this.#sandbox = this.#open()
  }

  static of(world: World | undefined): TestRun | undefined {
    return world?.owners.get(RUN)
  }

  get world(): World {
    return this.#sandbox.world
  }

  /** Sets up the custom fakes of the shared settings. If it rejects, the test has failed and must not run. */
  async start(): Promise<void> {
    const fakes = this.#sharedFakes()
    if (fakes.length > 0) await this.#sandbox.custom.start(fakes, envOf(this.#sandbox, true))
  }

  /** Applies the test's own options. A test that has restored its env gets a fresh one. */
  configure(settings: Settings): Sandbox {
    if (this.#finished) {
      throw conflict(`createTestEnv() was called by work that ${this.world.label} left behind. Await it in that test.`)
    }
    if (!this.world.live) {
      const { interrupt } = this.world
      this.#sandbox = this.#open()
      this.world.interrupt = interrupt
      enter(this.world)
      this.#sandbox.custom.startSync(this.#sharedFakes(), envOf(this.#sandbox, true))
    }
    this.#sandbox.apply([settings])
    return this.#sandbox
  }

  /** Call it when the runner's timeout strikes, before any hook tidies up what the test was waiting for. */
  noteTimeout(): void {
    this.#stall ??= describeStall(this.world)
  }

  /** Undoes the custom fakes, and lets the others drain. Await it after the test's last hook, before `finish()`. */
  async tearDown(): Promise<void> {
    await this.#sandbox.custom.undo()
    await this.world.drain()
  }

  /**
   * Ends the env, and returns the errors that the runner has to add to the test, skipped or not. The last error of
   * all carries the report.
   */
  finish(outcome: Outcome): Error[] {
    const { errors, command } = outcome
    this.#finished = true
    if (errors.length > 0 || this.world.faults.length > 0) this.#hints = this.#currentHints()
    // A fault that reached the test as an error is in the runner's report already.
    const verdict = this.#sandbox.end().filter((fault) => !errors.some((it) => messageOf(it) === messageOf(fault)))
    this.#observer?.finished(this.world, { ...outcome, errors: [...errors, ...verdict] })
    if (errors.length === 0 && verdict.length === 0) return []
    this.#hints = [...(this.#hints ?? []), ...(outcome.hints?.() ?? [])]
    const added = verdict
      .slice(0, MOST_FAULTS)
      .map((fault) => (isErrorLike(fault) ? fault : new Error(messageOf(fault))))
    if (verdict.length > added.length) this.#hints.unshift(`… and ${verdict.length - added.length} more faults.`)
    return [...added, ...this.annotate(added.at(-1) ?? errors.at(-1), command())]
  }

  /** Appends the report to `error`. If that cannot carry it, returns an error that does. */
  annotate(error: unknown, command: readonly string[]): Error[] {
    if (annotated.get(error as object) === this.#id) return []
    const hints = this.#hints ?? this.#currentHints()
    const report = formatReport({ world: this.world, stall: this.#stall, hints, pins: this.#pins, command })
    if (!isErrorLike(error) || Object.isFrozen(error) || annotated.has(error)) {
      const message = `What the env saw of this test:\n\n${report}\n`
      return [Object.assign(new Error(message), { name: 'Snowglobe', stack: `Snowglobe: ${message}` })]
    }
    annotated.set(error, this.#id)
    appendReport(error, report)
    return []
  }

  #currentHints(): string[] {
    return [...this.world.started.values()].flatMap((fake) => fake.hints?.() ?? [])
  }

  #sharedFakes(): CustomFake[] {
    return this.#layers.flatMap((layer) => layer.fakes ?? [])
  }

  #open(): Sandbox {
    const { file, names, followsAnother } = this.identity
    const world = new World(() => `the test ${JSON.stringify(names.join(' > '))} in ${file}`, { followsAnother })
    world.owners.set(RUN, this)
    const sandbox = new Sandbox(world, this.#layers)
    this.#observer?.opened(sandbox)
    return sandbox
  }
}
