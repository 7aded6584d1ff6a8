import type { Slot, TimerQueue } from './queue.ts'
import type { FiringCount } from './timer-limit.ts'

/** A control that is waiting for the clock: `advance()`, `runAll()` or `settle()`. */
export interface Goal {
  /** Timers due up to this instant may fire. The goal is met once they have, and nothing else can run. */
  readonly until: number
  /** Marks the end of an `advance()` in the queue, so that it is paced like a timer. */
  readonly marker?: Slot
  readonly firings?: FiringCount
  resolve(): void
  reject(error: unknown): void
}

/** The goals of one clock. They are met in order, the nearest first. */
export class Goals extends Set<Goal> {
  readonly #queue: TimerQueue

  constructor(queue: TimerQueue) {
    super()
    this.#queue = queue
  }

  nearest(): number {
    return Math.min(...[...this].map((goal) => goal.until))
  }

  /** Those that wait for a timer of that instant. */
  covering(due: number): Goal[] {
    return [...this].filter((goal) => goal.until >= due)
  }

  meet(horizon: number): void {
    for (const goal of this) {
      if (goal.until > horizon) continue
      this.delete(goal)
      goal.resolve()
    }
  }

  /** Forgets a goal, and leaves it unsettled. */
  drop(goal: Goal): void {
    this.delete(goal)
    if (goal.marker) this.#queue.remove(goal.marker)
  }
}
