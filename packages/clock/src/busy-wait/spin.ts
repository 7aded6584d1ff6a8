import { real, type Site } from '@snowglobe/core'

/** A shorter wait is spent to the millisecond. A longer one overshoots by 1% at most, unless its loop is slow. */
const EXACT_MS = 10_000
const STEPS_TO_DOUBLE = 100
/** A slow loop takes longer steps, so that the time that it has spent doubles in about this much real time. */
const DOUBLING_REAL_MS = 40
const FAST_LAP_MS = 0.1

/** One loop that waits for the clock. */
export class Spin {
  readonly site: Site
  /** The virtual milliseconds that it has been given. */
  spent = 0
  #lastLap = real.monotonic()
  #quickestLap = Infinity
  #laps = 0

  constructor(site: Site) {
    this.site = site
  }

  /** The milliseconds to give it for one more lap. */
  step(): number {
    const now = real.monotonic()
    // The quickest, so that a pause of the machine changes nothing.
    if (this.#laps++ > 0) this.#quickestLap = Math.min(this.#quickestLap, now - this.#lastLap)
    this.#lastLap = now
    const isSlow = this.#laps > 3 && this.#quickestLap > FAST_LAP_MS
    const hurried = isSlow
      ? Math.max(this.#quickestLap, this.spent * Math.min(1, this.#quickestLap / DOUBLING_REAL_MS))
      : 0
    // A power of ten lands on a round deadline exactly.
    const round = this.spent < EXACT_MS ? 1 : 10 ** Math.floor(Math.log10(this.spent / STEPS_TO_DOUBLE))
    const step = Math.max(round, Math.floor(hurried))
    this.spent += step
    return step
  }
}
