import { real, type World } from '@snowglobe/core'
import { BusyWatch } from './busy-wait/watch.ts'
import { DEFAULT_NOW } from './options.ts'

// Code often takes a reading of 0 for "never measured", so the monotonic clock starts well past it.
const MONOTONIC_START = 60_000
/** So many readings outside tests need no watch for a busy wait. */
const READS_OF_A_RUNNER = 16
const DEFAULT_EPOCH = Date.parse(DEFAULT_NOW)

/** The readings of one clock. */
export class Time {
  readonly world: World
  isManual = false
  /** The test's first readings of each kind. */
  firstDate: number | undefined
  firstElapsed: number | undefined
  /** The test's latest reading of the date, and how many it has taken. */
  lastDate: number | undefined
  datesRead = 0
  /** Whether the test has set the date itself. */
  wasSet = false
  #epochAtStart = DEFAULT_EPOCH
  #elapsed = 0
  /** The real instant at which `#elapsed` was right, while time passes at its real rate. */
  #flowingSince: number | undefined
  #hasEpoch = false
  #watch: BusyWatch | undefined
  #readsUntilCheck: number

  constructor(world: World) {
    this.world = world
    this.#readsUntilCheck = world.outsideTests ? READS_OF_A_RUNNER : 0
  }

  /** Whether time passes at its real rate. */
  get isFlowing(): boolean {
    return this.#flowingSince !== undefined
  }

  /** Milliseconds since the clock started. */
  elapsed(): number {
    return this.#flowingSince === undefined ? this.#elapsed : this.#elapsed + real.monotonic() - this.#flowingSince
  }

  /** Epoch milliseconds, with any fraction. */
  epoch(): number {
    return this.#epochAtStart + this.elapsed()
  }

  /** What `Date.now()` gives the code under test. */
  readDate(): number {
    this.world.used.date = true
    const date = Math.floor(this.#beforeReading(false) + this.epoch())
    this.firstDate ??= date
    // Storing a number this large allocates, and time mostly stands still.
    if (date !== this.lastDate) this.lastDate = date
    this.datesRead++
    return date
  }

  /** What `performance.now()` gives the code under test. */
  readMonotonic(): number {
    const elapsed = this.#beforeReading(true) + this.elapsed()
    this.firstElapsed ??= elapsed
    return MONOTONIC_START + elapsed
  }

  origin(): number {
    return this.#epochAtStart - MONOTONIC_START
  }

  setEpoch(epoch: number): void {
    this.#epochAtStart = epoch - this.elapsed()
    this.wasSet = this.#hasEpoch
    this.#hasEpoch = true
    if (epoch < (this.firstDate ?? epoch)) this.firstDate = undefined
  }

  /** Moves forward to `elapsed`, and never back. */
  moveTo(elapsed: number): void {
    if (this.#flowingSince === undefined && elapsed > this.#elapsed) this.#elapsed = elapsed
  }

  setFlowing(flowing: boolean): void {
    if (flowing === (this.#flowingSince !== undefined)) return
    this.#elapsed = Math.ceil(this.elapsed())
    this.#flowingSince = flowing ? real.monotonic() : undefined
  }

  /** Forgets what one test did with a clock that goes on. */
  endTest(): void {
    this.firstDate = this.firstElapsed = undefined
    this.datesRead = 0
    this.wasSet = false
    this.#watch = undefined
  }

  /** The milliseconds to add to a reading. It may move time, so call it first. */
  #beforeReading(isFine: boolean): number {
    let added = 0
    if (--this.#readsUntilCheck <= 0 && this.#flowingSince === undefined) {
      this.#watch ??= new BusyWatch(this)
      added = this.#watch.check()
      this.#readsUntilCheck = this.#watch.stride
    }
    return added + (this.world.disturbance?.skew(isFine) ?? 0)
  }
}
