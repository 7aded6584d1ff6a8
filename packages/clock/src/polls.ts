import { real } from '@snowglobe/core'

// A check that never passes, beside an interval, has to end in the poll's own timeout and not in the test's.
const MOST_SPENT_MS = 2000
// However slow the machine is.
const FEWEST_LOOKS = 30

/** A runner's polls, which pause on real timers. They are given a look before each jump of time. */
export class Polls {
  /** The polls that are pausing, each as a function that makes it look now. */
  readonly pausing: Set<() => void> = new Set()
  /** The real milliseconds that those looks have taken. A poll's timeout does not count them. */
  spent = 0
  #mostSpent = 0
  #looks = 0
  #isStale = false
  #lookingSince: number | undefined

  /** Whether a poll has not seen the present state. */
  get wantLook(): boolean {
    return this.#isStale && this.pausing.size > 0 && (this.spent < this.#mostSpent || this.#looks < FEWEST_LOOKS)
  }

  /** Notes that a poll has begun. Its own first look comes before the work in flight has ended. */
  begin(): void {
    this.#isStale = true
    this.#looks = 0
    this.#mostSpent = this.spent + MOST_SPENT_MS
  }

  noteFiring(): void {
    this.#isStale = true
  }

  /** Call it when time is about to move. If it gives a look and returns true, time has to wait for the outcome. */
  look(): boolean {
    if (this.#lookingSince !== undefined) this.spent += real.monotonic() - this.#lookingSince
    this.#lookingSince = undefined
    if (!this.wantLook) return false
    this.#isStale = false
    this.#looks++
    this.#lookingSince = real.monotonic()
    for (const look of Array.from(this.pausing)) look()
    return true
  }

  /** Notes that a poll has ended, so what follows is no part of a look. */
  end(): void {
    this.#lookingSince = undefined
  }
}
