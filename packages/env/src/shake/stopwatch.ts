import { real } from '@snowglobe/core'

/** A reading of a stopwatch, in milliseconds. */
export interface Lap {
  real: number
  cpu: number
}

function now(): Lap {
  // Linux gives a thread's time as of its last tick, up to 4 ms ago, unless the process's has just been asked for.
  const ofProcess = process.cpuUsage()
  // Where Node can tell them apart, other threads do not count.
  const { user, system } = process.threadCpuUsage?.() ?? ofProcess
  return { real: real.monotonic(), cpu: (user + system) / 1000 }
}

/** Measures what a test really takes, less the time that shake spends watching it. */
export class Stopwatch {
  readonly #spent: Lap = { real: 0, cpu: 0 }

  read(): Lap {
    const { real, cpu } = now()
    return { real: real - this.#spent.real, cpu: cpu - this.#spent.cpu }
  }

  /** The real milliseconds since a reading, and how many of them went into computing. */
  since(start: Lap): { gap: number; work: number } {
    const { real, cpu } = this.read()
    return { gap: real - start.real, work: Math.min(real - start.real, cpu - start.cpu) }
  }

  /** Stands still while `fn` runs. */
  paused<T>(fn: () => T): T {
    const before = now()
    try {
      return fn()
    } finally {
      const after = now()
      this.#spent.real += after.real - before.real
      this.#spent.cpu += after.cpu - before.cpu
    }
  }
}
