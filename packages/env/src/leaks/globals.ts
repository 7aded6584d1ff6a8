import {
  captureSite,
  framesOf,
  inDependency,
  shared,
  type Leak,
  type Patcher,
  type Realm,
  type Site,
} from '@snowglobe/core'

const realms = shared('realms with watched globals', () => new Map<Realm, ReadonlySet<string>>())

function currentNames(): string[] {
  let names: string[] = []
  for (const realm of realms.keys()) names = names.concat(Object.keys(realm))
  return names
}

// Fake timers put a hidden built-in such as `Intl` back as a visible one.
function wasThereFirst(name: string): boolean {
  return [...realms.values()].some((names) => names.has(name))
}

/** Finds the globals that one test has added. */
export class GlobalNames {
  readonly #known = currentNames()
  readonly #sites = new Map<string, Site>()

  noteAssignment(name: string): void {
    this.#sites.set(name, captureSite())
  }

  /** `concurrent` are those of the tests that are still running. Each name is blamed on one test only. */
  added(concurrent: readonly GlobalNames[]): Leak[] {
    const leaks: Leak[] = []
    const names = currentNames()
    for (let index = 0; index < names.length; index++) {
      const name = names[index]!
      if (this.#known[index] === name || this.#known.includes(name) || wasThereFirst(name)) continue
      const site = this.#sites.get(name)
      // With no line to go by, the last of the tests that could have added it takes the blame.
      if (!site && concurrent.some((other) => !other.#known.includes(name))) continue
      for (const other of concurrent) other.#known.push(name)
      // Runners, and libraries as they load, keep state of their own there. No test can help that.
      const [assigner] = framesOf(site)
      if (assigner ? inDependency(assigner) : name.startsWith('__')) continue
      leaks.push({ what: `the global ${JSON.stringify(name)}`, site, lasting: true })
    }
    return leaks
  }
}

/** Watches a realm's globals. An assignment to a name that is new passes up the prototype chain, which gives its line. */
export function watchGlobals(patcher: Patcher, realm: Realm, onAssign: (name: string) => void): void {
  realms.set(realm, new Set(Object.getOwnPropertyNames(realm)))
  patcher.onUndo(() => realms.delete(realm))
  const prototype: object = Object.getPrototypeOf(realm)
  const parent: object | null = Object.getPrototypeOf(prototype)
  if (!parent) return
  const spy = new Proxy(Object.create(parent) as object, {
    set(target, name, value, receiver) {
      if (typeof name === 'string' && receiver === realm) onAssign(name)
      return Reflect.set(target, name, value, receiver)
    },
  })
  if (Reflect.setPrototypeOf(prototype, spy)) patcher.onUndo(() => Reflect.setPrototypeOf(prototype, parent))
}
