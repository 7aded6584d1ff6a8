import type { Patcher, Realm } from '@snowglobe/core'
import { clockForTimers } from '../current.ts'
import { coerceDelay } from '../delay.ts'
import { Timeout } from '../timeout.ts'

/** `AbortSignal.timeout()` uses Node's internal timers, not the global ones. */
export function patchAbortSignal(patcher: Patcher, realm: Realm): void {
  if (!realm.AbortSignal) return
  patcher.wrap(realm.AbortSignal, 'timeout', (original) => {
    return function (this: unknown, delay: number) {
      const clock = clockForTimers()
      if (!clock || delay !== delay >>> 0) return original.call(this, delay)
      const controller = new realm.AbortController()
      const abort = (): void => {
        controller.abort(new realm.DOMException('The operation was aborted due to timeout', 'TimeoutError'))
      }
      new Timeout(clock, 'AbortSignal.timeout', abort, coerceDelay(delay)).unref()
      return controller.signal
    }
  })
}
