import { ownSymbol, real, unfaked, type Patcher, type Realm } from '@snowglobe/core'

/** Under a `vm` pool Vitest times tests with the window's timers and clock. jsdom's call Node's, which are patched. */
export function keepVitestClockReal(patcher: Patcher, nodeRealm: Realm): void {
  if (!('jsdom' in globalThis)) return
  const timers = Reflect.get(globalThis, ownSymbol(globalThis, 'vitest:SAFE_TIMERS') ?? '') as object | undefined
  for (const name of timers ? ['setTimeout', 'setInterval'] : []) {
    patcher.wrap(
      timers!,
      name,
      (original) =>
        (...args: unknown[]) =>
          unfaked(() => original(...args)),
    )
  }
  const { performance } = nodeRealm
  const get = (_: object, key: PropertyKey): unknown => {
    const value: unknown = key === 'now' ? real.monotonic : Reflect.get(performance, key)
    return typeof value === 'function' ? value.bind(performance) : value
  }
  patcher.define(nodeRealm, 'performance', { value: new Proxy({}, { get }) })
}
