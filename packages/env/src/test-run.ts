import { conflict, enter, shared, World } from '@snowglobe/core'
import type { Settings } from './options.ts'
import { describeStall, formatReport } from './report.ts'
import { Sandbox } from './sandbox.ts'

/** Which test it is, in terms that are the same in every runner. */
export interface TestIdentity {
  file: string
  /** The names of its suites, outermost first, and then its own. */
  names: readonly string[]
  /** How many earlier tests of the file have the very same names. */
  occurrence?: number
}

const runs = shared('test runs', () => new WeakMap<World, TestRun>())

/** One attempt at a test, under a runner's setup. */
export class TestRun {
  /** Its `file` is relative to the project. */
  readonly identity: TestIdentity
  readonly #layers: readonly Settings[]
  readonly #pins: Readonly<Record<string, string>>
  #sandbox: Sandbox
  #finished = false
  #stall: string[] | undefined
  #hints: string[] = []

  constructor(identity: TestIdentity, layers: readonly Settings[], pins: Readonly<Record<string, string>>) {
    this.identity = identity
    this.#layers = layers
    this.#pins = pins
    this.#sandbox = this.#open()
  }

  static of(world: World | undefined): TestRun | undefined {
    return world && runs.get(world)
  }

  get world(): World {
    return this.#sandbox.world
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
    }
    this.#sandbox.apply([settings])
    return this.#sandbox
  }

  /** Call it when the runner's timeout strikes, before any hook tidies up what the test was waiting for. */
  noteTimeout(): void {
    this.#stall ??= describeStall(this.world)
  }

  /** Ends the env, and returns its verdict. `failed` says whether the test has already failed. */
  finish(failed: boolean): unknown[] {
    this.#finished = true
    if (failed || this.world.faults.length > 0) {
      this.#hints = [...this.world.started.values()].flatMap((fake) => fake.hints?.() ?? [])
    }
    return this.#sandbox.end()
  }

  /** The text to add to a failure. `command` runs this one test, as a list of words. */
  report(command: readonly string[]): string {
    return formatReport({ world: this.world, stall: this.#stall, hints: this.#hints, pins: this.#pins, command })
  }

  #open(): Sandbox {
    const { file, names } = this.identity
    const world = new World(() => `the test ${JSON.stringify(names.join(' > '))} in ${file}`)
    runs.set(world, this)
    return new Sandbox(world, this.#layers)
  }
}
