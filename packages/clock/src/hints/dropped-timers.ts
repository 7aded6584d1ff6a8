// A module outlives a test, and may go on waiting for a timer that was dropped with it.
import { outsideWorld, type Key } from '@snowglobe/core'
import type { Task } from '../queue.ts'
import type { Timeout } from '../timeout.ts'
import { timerOf } from '../timer-numbers.ts'
import { sourceOf } from '../timer-sites.ts'

const MOST_KEPT = 64
const MOST_PER_TEST = 32

/** By delay and code, oldest first. */
export const DROPPED: Key<Map<string, Timeout>> = 'dropped timers'

/** Remembers the timers that a closing clock drops, for the later tests of this setup. */
export function noteDropped(tasks: readonly Task[]): void {
  const dropped = outsideWorld()?.owners.ensure(DROPPED, () => new Map())
  const own = new Map<string, Timeout>()
  for (const task of dropped ? tasks : []) {
    const timer = timerOf(task)
    if (!timer?._onTimeout || timer.isHidden || !/^(set|requestAnimationFrame)/.test(timer.what)) continue
    if (own.set(`${timer.what} ${sourceOf(timer._onTimeout)}`, timer).size === MOST_PER_TEST) break
  }
  for (const [key, timer] of own) {
    dropped!.delete(key)
    if (dropped!.set(key, timer).size > MOST_KEPT) dropped!.delete(dropped!.keys().next().value!)
  }
}
