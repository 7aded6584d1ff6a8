import { real } from '@snowglobe/core'
import type { Slot, TimerQueue } from './queue.ts'

// How long the first timer may hold up one that is overdue. Ordinary jitter stays well below it.
const STARVED_AFTER_MS = 500

/** Decides when a timer may fire while real work is in flight: once its real duration has passed. */
export class Pace {
  readonly #queue: TimerQueue
  #realAnchor = real.monotonic()
  #virtualAnchor = 0
  #lastProgress = 0
  #openStamp: { at: number } | undefined

  constructor(queue: TimerQueue) {
    this.#queue = queue
  }

  /** The real instant for a new timer. Reading it for each would double their cost, so it is filled in by `seal()`. */
  stamp(): Slot['stamp'] {
    return (this.#openStamp ??= { at: Infinity })
  }

  /** Dates the timers that were set since the last call. That is a little late, so none of them fires early. */
  seal(): void {
    if (this.#openStamp) this.#openStamp.at = real.monotonic()
    this.#openStamp = undefined
  }

  /** Notes that time has jumped to `elapsed`, so only what remains of each timer has to pass in real time. */
  jumpedTo(elapsed: number): void {
    this.seal()
    this.#realAnchor = real.monotonic()
    this.#virtualAnchor = elapsed
  }

  /** Whether `slot`, the first in the queue, may fire now. */
  allows(slot: Slot): boolean {
    const now = real.monotonic()
    const allowed = this.#realDue(slot) <= now
    if (allowed || now - this.#lastProgress > STARVED_AFTER_MS) {
      this.#lastProgress = now
      if (!allowed) this.#makeWayForOverdue(now)
    }
    return allowed
  }

  #realDue(slot: Slot): number {
    const { at } = slot.stamp
    return at >= this.#realAnchor ? at + slot.delay : this.#realAnchor + slot.due - this.#virtualAnchor
  }

  // An idle timeout that a chatty process keeps refreshing is always first, and would hide an overall deadline.
  #makeWayForOverdue(now: number): void {
    const slots = this.#queue.all()
    const overdue = slots.find((slot) => this.#realDue(slot) + STARVED_AFTER_MS <= now)
    if (!overdue) return
    for (const slot of slots.slice(0, slots.indexOf(overdue))) {
      const remaining = this.#realDue(slot) - now
      if (remaining > 0) this.#queue.postpone(slot, overdue.due + Math.ceil(remaining))
    }
  }
}
