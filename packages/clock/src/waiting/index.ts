import { checkKeys, parseDuration, real, unsupported, type Duration } from '@snowglobe/core'
import type { VirtualClock } from '../clock.ts'
import { reach } from '../controls.ts'
import { checkGoal, eventGoal, stableGoal, type EventSource } from './goals.ts'
import { wait, WAIT_OPTIONS, type WaitOptions } from './wait.ts'

/** The options of `waitForStable()`. */
export interface StableOptions extends WaitOptions {
  /** How long the value must stay the same. Default: `'500ms'`. The default timeout is `quiet` plus 4 s. */
  quiet?: Duration
}

/** Ways to wait without a sleep. They move virtual time in `manual` mode too, and reject with `SNOWGLOBE_WAIT_TIMEOUT`. */
export interface Waiting {
  /** Resolves when nothing but a later timer can run. It does not move time. */
  settle(): Promise<void>
  /** Calls a predicate until it gives a truthy value, or an assertion until it stops throwing, and returns the value. */
  waitFor<T>(check: () => T | Promise<T>, options?: WaitOptions): Promise<Exclude<T, false | null | undefined>>
  /** Returns the first argument of the next such event. An emitter's `error` event rejects. */
  waitForEvent<T = unknown>(target: EventSource, name: string | symbol, options?: WaitOptions): Promise<T>
  /** Returns the value of `read` once it has stayed deeply equal for `quiet`. */
  waitForStable<T>(read: () => T | Promise<T>, options?: StableOptions): Promise<T>
}

/** The waits, on whichever clock `currentClock` gives. With none, they spend real time. */
export function createWaiting(currentClock: () => VirtualClock | undefined): Waiting {
  return {
    async settle() {
      const clock = currentClock()
      if (!clock)
        throw unsupported("settle() needs the clock, to see real work. For real timers use clock: { mode: 'real' }.")
      await reach(clock, { until: clock.time.elapsed() })
    },
    waitFor: async (check, options = {}) => wait(currentClock(), checkGoal(check), options),
    waitForEvent: async (target, name, options = {}) => wait(currentClock(), eventGoal(target, name), options),
    async waitForStable(read, options = {}) {
      checkKeys('waitForStable', options, [...WAIT_OPTIONS, 'quiet'])
      const { quiet = 500, ...rest } = options as StableOptions
      const quietMs = parseDuration('waitForStable.quiet', quiet)
      const clock = currentClock()
      const goal = stableGoal(read, quietMs, () => clock?.time.elapsed() ?? real.monotonic())
      return wait(clock, goal, {
        ...rest,
        timeout: rest.timeout ?? quietMs + 4000,
        interval: rest.interval ?? Math.min(50, quietMs / 2),
      })
    },
  }
}
