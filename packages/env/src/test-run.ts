import { conflict, enter, messageOf, World, type Key } from '@snowglobe/core'
import type { FileScope } from './file-scope.ts'
import { readVariables, type Settings } from './options.ts'
import type { Plan } from './plan.ts'
import { formatNow, isRealDate } from './real-date.ts'
import { appendReport, describeStall, formatReport, isErrorLike } from './report.ts'
import { Sandbox } from './sandbox.ts'
import { FOLDER_VARIABLE, idOf } from './shake/protocol.ts'
import { envOf } from './test-env.ts'
import type { VanishedFiles } from './vanished-files.ts'

/** Which test it is, in terms that are the same in every runner. */
export interface TestIdentity {
  file: string
  /** The names of its suites, outermost first, and then its own. */
  names: readonly string[]
  /** How many earlier tests of the file have the very same names. */
  occurrence?: number | undefined
  /** Whether it comes straight after another test of its suite. That saves reading all variables again. */
  followsAnother?: boolean | undefined
  /** Set by the session, if the test shares its file's clock and disk. */
  scope?: 'file' | undefined
}

/** How an attempt at a test went, as its runner saw it. */
export interface Outcome {
  /** What the test and its hooks threw in this attempt. */
  errors: readonly unknown[]
  /** Whether the test skipped itself after it had begun. */
  skipped?: boolean
  /** The runner's own advice for a failure. */
  hints?(): string[]
  /** The words of a command that runs this one test, or all of its file. */
  command(wholeFile?: boolean): readonly string[]
}

/** Watches one attempt, for `snowglobe shake`. */
export interface RunObserver {
  /** Fails the attempt before the test has run. */
  refusal: Error | undefined
  opened(sandbox: Sandbox): void
  /** Is called after the test's last hook, while its world still lasts. */
  ending(): Promise<void> | undefined
  /** `outcome.errors` includes the verdict. */
  finished(world: World, outcome: Outcome): void
}

/** What an attempt starts from. */
interface Footing {
  plan: Plan
  /** The shared settings, as variables. They are this attempt's own copy. */
  pins: Record<string, string>
  scope: FileScope | undefined
  vanished: VanishedFiles
  observer: RunObserver | undefined
}

const RUN: Key<TestRun> = 'run'
const MOST_FAULTS = 5

/** Two tests may throw one error object, which must not collect the reports of both. */
const annotated = new WeakMap<object, symbol>()

/** One attempt at a test, under a runner's setup. */
export class TestRun {
  /** Its `file` is relative to the project. */
  readonly identity: TestIdentity
  readonly #footing: Footing
  /** Stands for this run where a reference would keep its whole world in memory. */
  readonly #id = Symbol()
  /** The date that `now: 'real'` gave. */
  #realDate: number | undefined
  #sandbox: Sandbox
  #finished = false
  #stall: string[] | undefined
  #hints: string[] | undefined

  constructor(identity: TestIdentity, footing: Footing) {
    this.identity = identity
    this.#footing = footing
    this.#sandbox = this.#open()
    if (footing.pins.SNOWGLOBE_NOW === 'real') this.#realDate = footing.scope?.startedAt ?? this.#sandbox.supplies.now()
  }

  static of(world: World | undefined): TestRun | undefined {
    return world?.owners.get(RUN)
  }

  get world(): World {
    return this.#sandbox.world
  }

  /** Sets up the custom fakes of the shared settings. If it rejects, the test has failed and must not run. */
  async start(): Promise<void> {
    if (this.#footing.observer?.refusal) throw this.#footing.observer.refusal
    const fakes = this.#footing.plan.customFakes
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
      this.#sandbox.custom.startSync(this.#footing.plan.customFakes, envOf(this.#sandbox, true))
    }
    // Such a test has a virtual clock even where shake brings the setup.
    this.world.used.ownEnv = true
    // A replay has to give a test that asks for the real date the one that it got.
    const asksForRealDate = isRealDate(settings.now)
    const pinned = asksForRealDate && !process.env[FOLDER_VARIABLE] ? readVariables().now : undefined
    this.#sandbox.apply([pinned ? { ...settings, now: pinned } : settings])
    if (asksForRealDate && !this.#footing.scope) {
      this.#footing.pins.SNOWGLOBE_NOW = 'real'
      this.#realDate = this.#sandbox.supplies.now()
    }
    return this.#sandbox
  }

  /** Call it when the runner's timeout strikes, before any hook tidies up what the test was waiting for. */
  noteTimeout(): void {
    this.#stall ??= describeStall(this.world)
  }

  /** Undoes the custom fakes, and lets the others drain. Await it after the test's last hook, before `finish()`. */
  async tearDown(): Promise<void> {
    const lingering = this.world.live && this.#footing.observer?.ending()
    if (lingering) await lingering
    // First, so that the last timers still find the custom fakes.
    const yielding = this.world.live && this.#sandbox.clock?.drain()
    if (yielding) await yielding
    if (this.#sandbox.hasCustomFakes) await this.#sandbox.custom.undo()
    const draining = this.world.drain()
    if (draining) await draining
  }

  /**
   * Ends the env, and returns the errors that the runner has to add to the test, skipped or not. The last error of
   * all carries the report.
   */
  finish(outcome: Outcome): Error[] {
    const { errors, command } = outcome
    this.#finished = true
    if (errors.length > 0 || this.world.faults.length > 0) this.#hints = this.#currentHints(errors)
    if (!this.#footing.scope) this.#footing.vanished.note(this.world, this.identity.names)
    // A fault that reached the test as an error is in the runner's report already.
    const verdict = this.#sandbox.end().filter((fault) => !errors.some((it) => messageOf(it) === messageOf(fault)))
    this.#footing.observer?.finished(this.world, { ...outcome, errors: [...errors, ...verdict] })
    if (errors.length === 0 && verdict.length === 0) return []
    this.#hints = [...(this.#hints ?? []), ...(outcome.hints?.() ?? [])]
    const added = verdict
      .slice(0, MOST_FAULTS)
      .map((fault) => (isErrorLike(fault) ? fault : new Error(messageOf(fault))))
    if (verdict.length > added.length) this.#hints.unshift(`… and ${verdict.length - added.length} more faults.`)
    return [...added, ...this.annotate(added.at(-1) ?? errors.at(-1), command)]
  }

  /** Appends the report to `error`. If that cannot carry it, returns an error that does. */
  annotate(error: unknown, command: Outcome['command']): Error[] {
    if (annotated.get(error as object) === this.#id) return []
    const hints = this.#hints ?? this.#currentHints([error])
    const report = formatReport({ world: this.world, stall: this.#stall, hints, ...this.#replay(command) })
    if (!isErrorLike(error) || Object.isFrozen(error) || annotated.has(error)) {
      const message = `What the env saw of this test:\n\n${report}\n`
      return [Object.assign(new Error(message), { name: 'Snowglobe', stack: `Snowglobe: ${message}` })]
    }
    annotated.set(error, this.#id)
    appendReport(error, report)
    return []
  }

  #replay(command: Outcome['command']): { pins: Record<string, string>; command: readonly string[] } {
    const { pins, scope } = this.#footing
    const date = this.#realDate === undefined ? {} : { SNOWGLOBE_NOW: formatNow(this.#realDate) }
    const { file, names, occurrence } = this.identity
    // What the earlier tests did to the clock and the disk is part of this one's world.
    const until = scope && { SNOWGLOBE_UNTIL: idOf([file, names.join(' > '), occurrence]) }
    return { pins: { ...pins, ...date, ...until } as Record<string, string>, command: command(scope !== undefined) }
  }

  #currentHints(errors: readonly unknown[]): string[] {
    const failure = { file: this.identity.file, title: this.identity.names.join(' > '), errors }
    const ofFakes = this.world.fakes.flatMap((fake) => fake.hints?.(failure) ?? [])
    return [...ofFakes, ...this.#footing.vanished.explain(errors, failure.title)]
  }

  #open(): Sandbox {
    const { file, names, followsAnother } = this.identity
    const world = new World(() => `the test ${JSON.stringify(names.join(' > '))} in ${file}`, { followsAnother })
    world.owners.set(RUN, this)
    const { plan, scope, observer } = this.#footing
    const sandbox = new Sandbox(world, plan, scope)
    observer?.opened(sandbox)
    return sandbox
  }
}
