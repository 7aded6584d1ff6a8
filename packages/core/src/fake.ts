import type { PatchSet } from './installation.ts'
import type { Site } from './site.ts'
import { real } from './state.ts'
import type { World } from './world.ts'

/** What a fake is handed, so that it never imports another fake. */
export interface Supplies {
  /** Epoch milliseconds. */
  now(): number
  /** Calls back after `ms`, and returns a function that cancels. `what` names the wait in reports. */
  delay(ms: number, what: string, callback: () => void, site?: Site): () => void
  /** A private stream of numbers in [0, 1), which never shifts the user's. */
  random(label: string): () => number
}

/** Something that a test left behind. */
export interface Leak {
  /** A noun phrase: `a server on port 4000`. */
  what: string
  site?: Site | undefined
  /** Whether it outlives the env. Only these are reported under `leaks: 'warn'`. */
  lasting: boolean
}

/** A test that has failed. */
export interface TestFailure {
  /** Relative to the project. */
  file: string
  /** Its name, after those of its suites. */
  title: string
  errors: readonly unknown[]
}

/** One fake's state in one world. Creating it must be cheap: load and allocate on first use. */
export interface FakeInstance<Settings = unknown, Controls = unknown> {
  /** What the user sees on the env. */
  readonly controls: Controls
  /** Applies settings. What they do not name keeps its state. */
  configure(settings: Settings): void
  /** What the test may be stuck on, one line each, for the report of a timeout. */
  waitingFor?(): string[]
  /** Advice for the report of a failing test. */
  hints?(failure: TestFailure): string[]
  /** Lets work that has only just begun get far enough to be judged. Not called by a synchronous `restore()`. */
  drain?(): Promise<void> | undefined
  /** Under `scope: 'file'`, called on a fake of the file as each test ends. Gives what that test left behind. */
  endTest?(): Leak[]
  /** Called just before `close()`. */
  leaks?(): Leak[]
  /** Ends the fake. Stray work may still reach the instance afterwards, while `world.live` is false. */
  close?(): void
}

/** A kind of fake. Its dispatchers find their instance with `currentFake(name)`. */
export interface Fake<
  Settings = unknown,
  Instance extends FakeInstance<Settings> = FakeInstance<Settings>,
> extends PatchSet {
  /** Checks the user's options and changes nothing, so that bad input leaves nothing half installed. */
  parse(options: unknown): Settings
  create(world: World, supplies: Supplies): Instance
}

const realRandom = Math.random

/** Real time and unseeded randomness, for a fake that is used alone. */
export const realSupplies: Supplies = {
  now: () => real.now(),
  delay(ms, _what, callback) {
    const timer = real.setTimeout(callback, ms)
    return () => real.clearTimeout(timer)
  },
  random: () => realRandom,
}
