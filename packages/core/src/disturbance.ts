import type { Site } from './site.ts'

/**
 * Where a real machine has a choice, a fake asks this what it chose. A world has one only under `snowglobe shake` and
 * its replay lines. Otherwise everything is prompt, exact and in order.
 */
export interface Disturbance {
  /**
   * Calls `finish` when an operation that the user gave no latency is to end, which may be at once. Returns a function
   * that cancels. `what` has to be the same on every run.
   */
  complete(what: string, finish: () => void, site?: Site): () => void
  /** The place in a shuffled listing of the next name to be seen. `undefined` leaves that to the seed. */
  rank(): number | undefined
  /** Call it when a timer has been set. It may move time. */
  afterTimer(site: Site | undefined, delay: number): void
  /** How many milliseconds late the timer is that was set at `site`, and is about to fire. */
  lateness(site: Site | undefined, delay: number): number
  /**
   * Call it before each reading of the clock by the code under test, and add what it returns. It may move time.
   * `isFine` says that the reading shows fractions of a millisecond.
   */
  skew(isFine: boolean): number
  /** The date of a file that changes `now`. */
  dateOfFile(now: number): number
  /** Whether the opening or the end of its connection is being kept from this socket, which so reads nothing. */
  holdsEndOf(socket: object): boolean
}
