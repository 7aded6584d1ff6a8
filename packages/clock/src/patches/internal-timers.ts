import { Socket } from 'node:net'
import { ownSymbol, real, type Patcher, type Realm } from '@snowglobe/core'
import { clockForTimers } from '../current.ts'
import { coerceDelay, Timeout } from '../timeout.ts'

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

/** Swaps a socket's idle timer for a virtual one, which Node then refreshes and clears as if it were its own. */
export function patchSocketTimeouts(patcher: Patcher): void {
  patcher.wrap(Socket.prototype, 'setTimeout', (original) => {
    return function (this: Socket & { _onTimeout(): void }, ...args: unknown[]) {
      const result = original.apply(this, args)
      const clock = clockForTimers()
      const key = clock && ownSymbol(this, 'timeout')
      const timer = key && (Reflect.get(this, key) as Timeout | null)
      if (!timer || timer._destroyed || this.destroyed) return result
      const virtual = new Timeout(clock, 'socket timeout', () => this._onTimeout(), timer._idleTimeout).unref()
      real.clearTimeout(timer as unknown as NodeJS.Timeout)
      Reflect.set(this, key, virtual)
      return result
    }
  })
}
