import { LATEST } from '@snowglobe/env/shake'

/** How many milliseconds a busy machine may hold up a test that has a real clock. */
export interface Holdups {
  /** One timer, or one piece of work. */
  timer: number
  /** All of a test's timers together. */
  timers: number
  /** What it waits for: a socket, a child, a worker. */
  wait: number
  /** Whether the process may stop between any two statements. */
  stopsAnywhere: boolean
}

/** The wait is just over the 100 ms that tests like to allow, or to poll at. */
export const USUAL_HOLDUPS: Holdups = { timer: LATEST, timers: 3 * LATEST, wait: 110, stopsAnywhere: false }

/** Those of a machine on which a process may stall for `ms`. */
export function holdupsWithStall(ms: number): Holdups {
  const { timer, timers, wait } = USUAL_HOLDUPS
  return { timer: Math.max(timer, ms), timers: Math.max(timers, ms), wait: Math.max(wait, ms), stopsAnywhere: true }
}
