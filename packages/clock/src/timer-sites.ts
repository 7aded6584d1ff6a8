import { captureSite, type AnyFunction, type Site } from '@snowglobe/core'
import { untracked } from './work/workload.ts'

// A stack costs ten times what a timer does.
const PER_TURN = 500
const THEN_ONE_IN = 512

/** Where a timer was set. */
export interface Origin {
  readonly site: Site
  readonly callback: AnyFunction
}

/** The site of another timer, which holds if both call the same code. Only a report asks, so only then is it checked. */
class LikelySite implements Site {
  readonly #sample: Origin
  readonly #callback: AnyFunction

  constructor(sample: Origin, callback: AnyFunction) {
    this.#sample = sample
    this.#callback = callback
  }

  get stack(): string | undefined {
    const { site, callback } = this.#sample
    return sourceOf(callback) === sourceOf(this.#callback) ? site.stack : undefined
  }
}

/** The text of a function, whatever its own `toString` says. */
export function sourceOf(callback: AnyFunction): string {
  return Function.prototype.toString.call(callback)
}

/** The site of a timer with that callback, whose origin may be only that of a timer before it. */
export function siteOf(origin: Origin, callback: AnyFunction): Site {
  return origin.callback === callback ? origin.site : new LikelySite(origin, callback)
}

/** Captures the line of every timer, except in a burst, where a sample stands for those that follow it. */
export class Origins {
  #alike = 0
  #unlike = 0
  #lastDelay = 0
  #last: Origin | undefined

  next(callback: AnyFunction, delay: number): Origin {
    // Counted apart, so that the odd timer in the midst of a burst keeps its own line.
    const count = delay === this.#lastDelay ? ++this.#alike : ++this.#unlike
    this.#lastDelay = delay
    if (count === PER_TURN) untracked(() => (this.#alike = this.#unlike = 0))
    if (count > 2 * PER_TURN && count % THEN_ONE_IN !== 0) return this.#last!
    return (this.#last = { site: captureSite(), callback })
  }
}
