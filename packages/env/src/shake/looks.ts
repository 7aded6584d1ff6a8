// Finding a line is slow, and a test may have a million timers.
const FIRST_LOOKS = 300
/** Beyond those, so many are left for what is rare. */
const SPARE = { each: 8, inAll: 300 }

/** Decides which of an attempt's timers, or readings, get a name and so may vary. A busy poller must not use them up. */
export class Looks {
  #left: number
  #spare: number
  readonly #counts = new Map<number, number>()

  constructor(isWanted: boolean) {
    this.#left = isWanted ? FIRST_LOOKS : 0
    this.#spare = isWanted ? SPARE.inAll : 0
  }

  /** `sort` is a cheap sign by which the many differ from the rare, such as a timer's delay. */
  take(sort: number): boolean {
    if (this.#spare === 0) return false
    const count = (this.#counts.get(sort) ?? 0) + 1
    this.#counts.set(sort, count)
    return this.#left-- > 0 || (count <= SPARE.each && this.#spare-- > 0)
  }

  /** Whether the last one of that sort was among its first few. */
  isRare(sort: number): boolean {
    return (this.#counts.get(sort) ?? Infinity) <= SPARE.each
  }
}
