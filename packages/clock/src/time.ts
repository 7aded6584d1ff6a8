import { real, SnowglobeError, type World } from '@snowglobe/core'
import { DEFAULT_NOW } from './options.ts'

// Code often takes a reading of 0 for "never measured", so the monotonic clock starts well past it.
const MONOTONIC_START = 60_000
const DEFAULT_EPOCH = Date.parse(DEFAULT_NOW)
const READS_PER_SPIN_CHECK = 1 << 20
const SPIN_CHECK_LIMIT = 50

/** The readings of one clock. */
export class Time {
  readonly #world: World
  #epochAtStart = DEFAULT_EPOCH
  #elapsed = 0
  /** The real instant at which `#elapsed` was right, while time passes at its real rate. */
  #flowingSince: number | undefined
  #readsUntilCheck = READS_PER_SPIN_CHECK
  #checksInThisTurn = 0

  constructor(world: World) {
    this.#world = world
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
    this.#world.used.date = true
    if (--this.#readsUntilCheck === 0) this.#checkForSpin()
    const skew = this.#world.disturbance?.skew() ?? 0
    return Math.floor(this.epoch() + skew)
  }

  /** What `performance.now()` gives the code under test. */
  readMonotonic(): number {
    if (--this.#readsUntilCheck === 0) this.#checkForSpin()
    const skew = this.#world.disturbance?.skew() ?? 0
    return MONOTONIC_START + this.elapsed() + skew
  }

  origin(): number {
    return this.#epochAtStart - MONOTONIC_START
  }

  setEpoch(epoch: number): void {
    this.#epochAtStart = epoch - this.elapsed()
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

  // A synchronous loop that waits for the clock would hang the runner, whose timeout never gets a turn.
  #checkForSpin(): void {
    this.#readsUntilCheck = READS_PER_SPIN_CHECK
    if (this.#flowingSince !== undefined) return
    if (this.#checksInThisTurn++ === 0) real.setImmediate(() => (this.#checksInThisTurn = 0))
    if (this.#checksInThisTurn < SPIN_CHECK_LIMIT) return
    const error = new SnowglobeError(
      'SNOWGLOBE_TIMER_LIMIT',
      'The clock was read 50 million times without a turn of the event loop. Virtual time stands still while code ' +
        "runs, so a busy wait never ends.\nAwait a timer in the loop, or use clock: { mode: 'real' }.",
    )
    if (this.#checksInThisTurn === SPIN_CHECK_LIMIT) this.#world.fault(error)
    throw error
  }
}
