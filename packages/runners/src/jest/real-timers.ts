import { contextWorld, Patcher, real, unfaked, type AnyFunction, type PatchSet, type Realm } from '@snowglobe/core'

function realOutsideTests(original: AnyFunction): AnyFunction {
  return function (this: unknown, ...args: unknown[]) {
    return contextWorld() ? original.apply(this, args) : unfaked(() => original.apply(this, args))
  }
}

/**
 * In band, Jest's reporters share Node's realm with the libraries that serve a test. Only calls that a test has led
 * to follow its clock there: a status line's timer would move that clock, and be dropped with it.
 */
export const reporterClock: PatchSet = {
  name: "Jest's reporters",
  patchNode(patcher) {
    patcher.wrap(globalThis, 'setTimeout', realOutsideTests)
    patcher.wrap(globalThis, 'setInterval', realOutsideTests)
    patcher.wrap(Date, 'now', realOutsideTests)
  },
}

/** Jest's runner takes the timers for its timeouts from the test's realm as it loads. Returns the undo. */
export function lendRealTimers(realm: Realm): () => void {
  const patcher = new Patcher()
  patcher.define(realm, 'setTimeout', { value: (...args: Parameters<typeof setTimeout>) => real.setTimeout(...args) })
  patcher.define(realm, 'clearTimeout', { value: (timer: NodeJS.Timeout) => real.clearTimeout(timer) })
  return () => void patcher.undo()
}
