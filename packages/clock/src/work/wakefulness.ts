import type { Worker } from 'node:worker_threads'
import { real } from '@snowglobe/core'
import { PATIENCE_MS, type Watch } from './workload.ts'

/** Long enough for a busy machine to run a thread, or its write in the pool. Timers take their real duration meanwhile. */
const QUIET_MS = 300
const WORK = { what: 'a worker thread that was woken through shared memory', openEnded: true }

/** In flight from a wake-up until the worker's event loop has rested for a while. */
export class Wakefulness implements Watch {
  readonly #worker: Worker
  #wokenAt = -Infinity
  #busyAt = -Infinity
  #active = 0
  #idleAtWaking = 0
  #wasWoken = false

  constructor(worker: Worker) {
    this.#worker = worker
  }

  /** A transport lets go of its worker once that has taken the first work, and before it has done it. */
  letGo(): void {
    if (this.#wasWoken) this.wake()
  }

  wake(): void {
    this.#wasWoken = true
    this.#wokenAt = this.#busyAt = real.monotonic()
    const { active, idle } = this.#worker.performance.eventLoopUtilization()
    ;[this.#active, this.#idleAtWaking] = [active, idle]
  }

  poll(): ReturnType<Watch['poll']> {
    if (this.#worker.threadId === -1) return 'over'
    const now = real.monotonic()
    if (now - this.#wokenAt > PATIENCE_MS) return 'idle'
    const { active, idle } = this.#worker.performance.eventLoopUtilization()
    // Two readings of a resting loop differ by a little. One that sleeps in `Atomics.wait()` never seems to rest.
    if (active - this.#active > 1 && idle > this.#idleAtWaking) [this.#active, this.#busyAt] = [active, now]
    // It has not started yet.
    if (active + idle === 0) this.#busyAt = now
    if (now - this.#busyAt < QUIET_MS) return WORK
    this.#wokenAt = -Infinity
    return 'idle'
  }
}
