import { real, shared, type RealWork } from '@snowglobe/core'
import { clockForTimers } from '../current.ts'

/** Something real that may be in flight. It is polled before time jumps. */
export interface Watch {
  /** The work if it is in flight, `'idle'` if it may resume, or `'over'`. */
  poll(): RealWork | 'idle' | 'over'
}

/** The real work that one clock has to wait for. */
export class Workload {
  /** Rises with work that ends within a turn of the event loop. */
  activity = 0
  readonly #watches = new Set<Watch>()
  #sweepAt = 256

  add(watch: Watch): void {
    this.activity++
    this.#watches.add(watch)
    // A test with no timer never polls, and must not collect finished work for ever.
    if (this.#watches.size < this.#sweepAt) return
    this.#sweepAt = Infinity
    process.nextTick(() => {
      this.inFlight()
      this.#sweepAt = this.#watches.size * 2 + 256
    })
  }

  remove(watch: Watch): void {
    if (this.#watches.delete(watch)) this.activity++
  }

  /** Adds the work in flight to `found`. */
  inFlight(found: RealWork[] = []): RealWork[] {
    if (this.#watches.size === 0) return found
    for (const watch of this.#watches) {
      const state = watch.poll()
      if (state === 'over') this.remove(watch)
      else if (state !== 'idle') found.push(state)
    }
    return found
  }

  clear(): void {
    this.#watches.clear()
  }
}

/** How long work that should end may hold time still. After that, timers take their real duration. */
export const PATIENCE_MS = 3000

/** Work that belongs to no test, such as an import. Every clock waits for it. */
export const commonWorkload: Workload = shared('common workload', () => new Workload())

/** The workload of the test that is making the current call. */
export function workloadHere(): Workload {
  return clockForTimers()?.workload ?? commonWorkload
}

/** Holds time for `work` until the returned function is called. `isRunning` can end the hold early. */
export function holdHere(work: RealWork, isRunning?: () => boolean): () => void {
  const workload = workloadHere()
  // A blocked read of standard input must not cost every later test its patience.
  const expiry = workload === commonWorkload ? real.monotonic() + PATIENCE_MS : Infinity
  const watch: Watch = { poll: () => (isRunning?.() === false || real.monotonic() > expiry ? 'over' : work) }
  workload.add(watch)
  return () => workload.remove(watch)
}

/** True while the driver queues an immediate of its own, which is no sign of activity. */
export const ownImmediate: { queuing: boolean } = shared('own immediate', () => ({ queuing: false }))

export function untracked(callback: () => void): void {
  ownImmediate.queuing = true
  real.setImmediate(callback)
  ownImmediate.queuing = false
}
