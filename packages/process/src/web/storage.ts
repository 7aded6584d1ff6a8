import { currentWorld, outsideWorld, shared, type Patcher, type Realm, type World } from '@snowglobe/core'
import { PROCESS } from '../current.ts'

type Area = 'localStorage' | 'sessionStorage'
type Items = Map<string, string>

/** In UTF-16 code units of keys and values, as in browsers. */
const QUOTA = 5_000_000

const contents = shared('web storage', () => new WeakMap<World, Partial<Record<Area, Items>>>())
const areas = new WeakMap<object, Area>()

// A test starts with what the code outside tests has stored.
function itemsIn(world: World | undefined, area: Area): Items {
  if (!world) return new Map()
  if (!contents.has(world)) contents.set(world, {})
  return (contents.get(world)![area] ??= new Map(world.outsideTests ? [] : itemsIn(outsideWorld(), area)))
}

function itemsOf(storage: object): Items {
  const area = areas.get(storage)
  if (!area) throw new TypeError('Illegal invocation')
  return itemsIn(currentWorld(), area)
}

/** Web storage for a realm with no DOM. One object serves every test, since modules keep it from their import. */
class Storage {
  get length(): number {
    return itemsOf(this).size
  }

  key(index: number): string | null {
    return [...itemsOf(this).keys()][index >>> 0] ?? null
  }

  getItem(key: unknown): string | null {
    return itemsOf(this).get(String(key)) ?? null
  }

  setItem(key: unknown, value: unknown): void {
    const items = itemsOf(this)
    const [name, text] = [String(key), String(value)]
    let size = name.length + text.length
    for (const [other, stored] of items) if (other !== name) size += other.length + stored.length
    if (size > QUOTA)
      throw new DOMException(`The ${QUOTA}-code unit storage quota has been exceeded.`, 'QuotaExceededError')
    items.set(name, text)
  }

  removeItem(key: unknown): void {
    itemsOf(this).delete(String(key))
  }

  clear(): void {
    itemsOf(this).clear()
  }

  get [Symbol.toStringTag](): string {
    return 'Storage'
  }
}

/** Items are properties too, unless a method has the name. */
function createStorage(area: Area): Storage {
  const isItem = (target: Storage, key: string | symbol): key is string =>
    typeof key === 'string' && !(key in target) && itemsOf(storage).has(key)
  const storage: Storage = new Proxy(new Storage(), {
    get: (target, key) => (isItem(target, key) ? itemsOf(storage).get(key) : Reflect.get(target, key, storage)),
    has: (target, key) => key in target || isItem(target, key),
    ownKeys: (target) => [...new Set([...itemsOf(storage).keys(), ...Reflect.ownKeys(target)])],
    getOwnPropertyDescriptor(target, key) {
      if (!isItem(target, key)) return Reflect.getOwnPropertyDescriptor(target, key)
      return { value: itemsOf(storage).get(key), writable: true, enumerable: true, configurable: true }
    },
    set(target, key, value) {
      // A function in a method's place is a spy.
      if (typeof key === 'symbol' || (key in target && typeof value === 'function'))
        return Reflect.set(target, key, value)
      storage.setItem(key, value)
      return true
    },
    deleteProperty: (target, key) =>
      isItem(target, key) ? itemsOf(storage).delete(key) : Reflect.deleteProperty(target, key),
  })
  areas.set(storage, area)
  return storage
}

/** Gives a realm with no DOM a `localStorage` and a `sessionStorage` for each test. */
export function patchWebStorage(patcher: Patcher, realm: Realm): void {
  // A value is the project's own stand-in. An accessor is Node's, whose storage lasts from test to test.
  if ('document' in realm || Object.getOwnPropertyDescriptor(realm, 'localStorage')?.value) return
  for (const area of ['localStorage', 'sessionStorage'] as const) {
    const storage = createStorage(area)
    const original = Object.getOwnPropertyDescriptor(realm, area)
    patcher.define(realm, area, {
      get: () => (currentWorld()?.active.get(PROCESS) ? storage : original?.get?.call(realm)),
      set: (value) => void Object.defineProperty(realm, area, { value, writable: true, configurable: true }),
    })
  }
  patcher.define(realm, 'Storage', { value: Storage })
}
