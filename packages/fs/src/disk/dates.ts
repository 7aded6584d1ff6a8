// The test's clock usually stands before the day that the project was checked out. Left alone, real files would come
// from its future, and a write would make them older.
import { performance } from 'node:perf_hooks'
import { real, shared } from '@snowglobe/core'

const BEGAN = performance.timeOrigin
const FAR_FUTURE = BEGAN + 1000 * 365 * 86_400_000
/** The first so many dates are kept whole milliseconds apart, so that their `Date`s differ too. */
const SPACED = 200
/** File systems stamp files from a clock that lags. */
const LAG_MS = 20

// Finest around the start of the process, when most such files are made.
const spread = (time: number): number => Math.asinh((Math.min(time, FAR_FUTURE) - BEGAN) / 1000)

function firstNotBelow(sorted: readonly number[], value: number): number {
  let [low, high] = [0, sorted.length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (sorted[middle]! < value) low = middle + 1
    else high = middle
  }
  return low
}

/** A short stretch just before a test's start, into which all later dates are squeezed in their order. */
class Band {
  readonly start: number
  readonly from: number
  readonly #to: number
  readonly #times: number[] = []
  readonly #dates: number[] = []

  constructor(start: number) {
    this.start = start
    // HTTP dates have whole seconds. A clock that starts at the real time needs no such room.
    ;[this.from, this.#to] = start < BEGAN ? [start - 3000, start - 1000] : [start - 2, start - 1]
  }

  estimate(time: number): number {
    const share = (spread(time) - spread(this.from)) / (spread(FAR_FUTURE) - spread(this.from) || 1)
    return this.from + share * (this.#to - this.from)
  }

  /** The estimate, moved where it would tie with a date that has been given out. */
  place(time: number): number {
    const at = firstNotBelow(this.#times, time)
    if (this.#times[at] === time) return this.#dates[at]!
    const [low, high] = [this.#dates[at - 1] ?? this.from, this.#dates[at] ?? this.#to]
    const gap = Math.min(this.#times.length < SPACED ? 2 : 1 / 64, (high - low) / 2)
    const date = Math.min(Math.max(this.estimate(time), low + gap), high - gap)
    this.#times.splice(at, 0, time)
    this.#dates.splice(at, 0, date)
    return date
  }
}

// Tests with the same start see the same dates, as a cache that outlives one of them needs.
const latest = shared<{ band?: Band }>('dates of real files', () => ({}))

/** Translates the times of real files into the time of one test. */
export class RealDates {
  readonly #now: () => number
  readonly #elapsed: () => number
  #band: Band | undefined
  /** Real instants since the first hand-over, and the test's time at each. */
  readonly #instants: number[] = []
  readonly #readings: number[] = []

  constructor(now: () => number, elapsed: () => number) {
    this.#now = now
    this.#elapsed = elapsed
  }

  /** Notes the test's time at this real instant. What outsiders have written since the last mark gets that date. */
  mark(): void {
    this.#instants.push(real.now() + 1)
    this.#readings.push(this.#now())
  }

  /** The date of a real time. With `isNew`, the file is known to have changed during the test. */
  of(time: number, isNew = false, exact = true): number {
    const first = this.#instants[0] ?? Infinity
    if (time > first - (isNew ? LAG_MS : 0) && time <= real.now() + 1) {
      if (time > this.#instants.at(-1)!) this.mark()
      return this.#readings[firstNotBelow(this.#instants, time)]!
    }
    const band = this.#currentBand()
    if (time <= band.from) return time
    return exact ? band.place(time) : band.estimate(time)
  }

  // A clock that is set back moves the start with it. One that is set forward must not make every file look changed.
  #currentBand(): Band {
    const start = Math.round(this.#now() - this.#elapsed())
    if (this.#band && start >= this.#band.start - 1) return this.#band
    if (latest.band?.start !== start) latest.band = new Band(start)
    return (this.#band = latest.band)
  }
}
