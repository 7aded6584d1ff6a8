import { real } from '@snowglobe/core'
import type { Task, TimerQueue } from './queue.ts'

/** Long enough for most of what the clock cannot see, and too short for a person to notice. */
export const SHORT_PATIENCE_MS = 50

/** Keeps time from jumping at once for timers that the test is probably not waiting for. */
export class Patience {
  readonly #queue: TimerQueue
  #idleSince: number | undefined

  constructor(queue: TimerQueue) {
    this.#queue = queue
  }

  /** The least that any pending task asks for, by `patienceOf`. */
  least(patienceOf: (task: Task) => number): number {
    let least = Infinity
    for (const { task } of this.#queue.unsorted()) {
      least = Math.min(least, patienceOf(task))
      if (least === 0) break
    }
    return least
  }

  /** Call it on each idle turn. Whether the test has been idle for `ms` of real time. */
  hasLasted(ms: number): boolean {
    if (ms === 0) return true
    const now = real.monotonic()
    return now - (this.#idleSince ??= now) >= ms
  }

  reset(): void {
    this.#idleSince = undefined
  }
}
