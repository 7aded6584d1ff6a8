// Loading a module of Node only to patch it would cost every test file the time.
import type { Realm } from './installation.ts'
import { requirePrivate } from './node-internals.ts'
import type { Patcher } from './patcher.ts'
import { unfaked } from './routing.ts'

/** Modules that give out parts of another without loading it. */
const SIDE_DOORS: Record<string, string | undefined> = { http: 'https', dns: 'dns/promises' }

function loadedModules(): string[] {
  const { moduleLoadList } = process as { moduleLoadList?: string[] }
  requirePrivate(moduleLoadList?.includes('NativeModule async_hooks'), 'process.moduleLoadList')
  return moduleLoadList!
}

function load<Exports>(name: string): Exports {
  return process.getBuiltinModule(`node:${name}`) as Exports
}

/** Calls back with a built-in module, such as `tls`, once something else has loaded it, and before that gets it. */
export function whenLoaded<Exports extends object>(
  patcher: Patcher,
  name: string,
  then: (exports: Exports) => void,
): void {
  const list = loadedModules()
  const entries = [name, SIDE_DOORS[name] ?? name].map((module) => `NativeModule ${module}`)
  if (entries.some((entry) => list.includes(entry))) return then(load(name))

  // Node appends to the list before `require` or `import` hands the module over. A new index passes up the prototypes.
  const parent: object = Object.getPrototypeOf(list)
  let waiting = true
  const spy = new Proxy(Object.create(parent) as object, {
    set(target, key, value, receiver) {
      const isSet = Reflect.set(target, key, value, receiver)
      if (!waiting || !entries.includes(value)) return isSet
      waiting = false
      unfaked(() => then(load(name)))
      // That brings its named exports up to date. `syncBuiltinESMExports()` would spread a test's spies as well.
      load(name)
      return isSet
    },
  })
  Object.setPrototypeOf(list, spy)
  patcher.onUndo(() => {
    waiting = false
    if (Object.getPrototypeOf(list) === spy) Object.setPrototypeOf(list, parent)
  })
}

/** Loads `node:crypto` as soon as a realm's `crypto` can be in use, so that `whenLoaded()` covers Web Crypto too. */
export function tieWebCrypto(patcher: Patcher, realm: Realm): void {
  const isLazy = Object.getOwnPropertyDescriptor(realm, 'crypto')?.get !== undefined
  if (!isLazy || loadedModules().some((entry) => entry.includes('webcrypto'))) return void load('crypto')
  patcher.wrapGetter(realm, 'crypto', (original) => {
    return function (this: unknown) {
      load('crypto')
      return original.call(this)
    }
  })
}

/**
 * Calls back with a property that Node makes from its module `internal/<name>` on first use: now if that is no longer
 * to come, or else before the first reader gets it.
 */
export function whenRead<Value>(
  patcher: Patcher,
  [target, key]: [object, string],
  name: string,
  then: (value: Value) => void,
): void {
  const isLazy = Object.getOwnPropertyDescriptor(target, key)?.get !== undefined
  const isNodes =
    target === process.getBuiltinModule('node:process') || (target === globalThis && !('document' in target))
  if (!isLazy || !isNodes || loadedModules().includes(`NativeModule internal/${name}`))
    return then(Reflect.get(target, key) as Value)
  let waiting = true
  patcher.onUndo(() => (waiting = false))
  patcher.wrapGetter(target, key, (original) => {
    return function (this: unknown) {
      const value = original.call(this) as Value
      if (!waiting) return value
      waiting = false
      unfaked(() => then(value))
      return value
    }
  })
}
