import { formatDuration, pointAt, SnowglobeError, withSite } from '@snowglobe/core'
import type { Task } from './queue.ts'

const SAMPLE_SIZE = 50

/** Counts firings against the timer limit, and names the timer that spun. */
export class FiringCount {
  #count = 0
  readonly #sample: Task[] = []

  /** Counts `task`, or returns the error if firing it would pass the limit. */
  add(task: Task, limit: number, elapsed: number): SnowglobeError | undefined {
    if (++this.#count > limit - SAMPLE_SIZE) this.#sample[this.#count % SAMPLE_SIZE] = task
    if (this.#count <= limit) return undefined
    const counts = new Map<string, number>()
    for (const name of this.#sample.flatMap(({ what, site }) => withSite(what, site))) {
      counts.set(name, (counts.get(name) ?? 0) + 1)
    }
    const [[busiest] = []] = [...counts].sort((a, b) => b[1] - a[1])
    const error = new SnowglobeError(
      'SNOWGLOBE_TIMER_LIMIT',
      `${limit.toLocaleString('en-US')} timers have fired, ${formatDuration(elapsed)} into the test, and more keep coming.\n` +
        `  spinning: ${busiest}\n` +
        'Clear that timer, move by a fixed amount with env.clock.advance(), or raise clock: { timerLimit }.',
    )
    return pointAt(
      error,
      this.#sample.find((sampled) => sampled && withSite(sampled.what, sampled.site) === busiest)?.site,
    )
  }
}
