// These jobs resolve a promise from native code, where no hook shows them.
import { captureSite, tieWebCrypto, whenLoaded, type AnyFunction, type Patcher, type Realm } from '@snowglobe/core'
import { holdHere } from './workload.ts'

function holdUntilSettled(what: string, openEnded = false): (original: AnyFunction) => AnyFunction {
  return (original) =>
    function (this: unknown, ...args: unknown[]) {
      const result = original.apply(this, args) as Promise<unknown>
      return result.finally(holdHere({ what, site: captureSite(), openEnded }))
    }
}

/** Watches Web Crypto and SQLite's backups. */
export function watchNativePromises(patcher: Patcher): void {
  whenLoaded<typeof import('node:crypto')>(patcher, 'crypto', ({ webcrypto }) => {
    const subtle: object = Object.getPrototypeOf(webcrypto.subtle)
    for (const name of Object.keys(subtle)) patcher.wrap(subtle, name, holdUntilSettled(`crypto.subtle.${name}()`))
  })
  whenLoaded(patcher, 'sqlite', (sqlite) => patcher.wrap(sqlite, 'backup', holdUntilSettled('sqlite.backup()')))
}

/** Watches V8's own threads: a WebAssembly compile, as Node's `fetch` makes at first, and `Atomics.waitAsync`. */
export function watchEnginePromises(patcher: Patcher, realm: Realm): void {
  tieWebCrypto(patcher, realm)
  const { WebAssembly } = realm as { WebAssembly?: object }
  for (const name of ['compile', 'instantiate']) {
    if (WebAssembly) patcher.wrap(WebAssembly, name, holdUntilSettled('a WebAssembly compile'))
  }
  patcher.wrap(realm.Atomics ?? {}, 'waitAsync', (original) => {
    return function (this: unknown, ...args: unknown[]) {
      const result = original.apply(this, args) as { async: boolean; value: Promise<string> }
      if (!result.async) return result
      void result.value.then(holdHere({ what: 'Atomics.waitAsync()', site: captureSite(), openEnded: true }))
      return result
    }
  })
}
