// `util.debounce` and `util.throttle` save the real timers as they load, and the second reads libuv's clock.
import util from 'node:util'
import type { AnyFunction, Patcher } from '@snowglobe/core'
import { createDebounce } from './debounce.ts'
import { createThrottle } from './throttle.ts'

/** Puts `util.debounce` and `util.throttle` on the clock, where Node has them. */
export function patchRateLimiters(patcher: Patcher): void {
  for (const name of ['debounce', 'throttle']) {
    patcher.wrapGetter(util, name, (original) => {
      let replacement: AnyFunction | undefined
      return () => (replacement ??= (name === 'debounce' ? createDebounce : createThrottle)(original.call(util)))
    })
  }
}
