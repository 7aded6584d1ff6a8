import type { World } from '@snowglobe/core'
import type { Task } from './queue.ts'

// A test that covers a month must not have to run a month of every loop in the background.
const MOST_FIRINGS = 5000
/** What a firing counts for if real work follows it, as when a loop polls a database. */
const WITH_REAL_WORK = 25

/** Bounds what a test spends on shared work that was running before it began, and may never end. */
export class SharedBudget {
  /** Whether the clock has adopted a timer of such work. */
  hasAdopted = false
  readonly #world: World
  #firings = 0
  #firedLast = false
  #hasSaid = false

  constructor(world: World) {
    this.#world = world
  }

  /** Whether a task counts against this budget, and so not against the timer limit. A file's clock has none. */
  covers(task: Task): boolean {
    return this.hasAdopted && task.isShared === true && !this.#world.lastsForFile
  }

  /** Call it when time has to wait for real work. */
  noteRealWork(): void {
    if (this.#firedLast) this.#firings += WITH_REAL_WORK - 1
    this.#firedLast = false
  }

  /** Counts a task that is due. Past the budget, it sends it back to real time and returns true. */
  sendsAway(task: Task): boolean {
    this.#firedLast = this.covers(task)
    if (!this.#firedLast || ++this.#firings <= MOST_FIRINGS) return false
    if (!this.#hasSaid) this.#world.record('clock', 'shared work has fired many timers, and goes on in real time')
    this.#hasSaid = true
    task.leaveClock!()
    return true
  }
}
