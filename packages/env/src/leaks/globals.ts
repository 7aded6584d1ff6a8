import { captureSite, framesOf, inDependency, shared, type Patcher, type Realm, type Site } from '@snowglobe/core'
import { isStubOfVitest } from '../libraries/vitest.ts'
import type { Leftover } from './leftover.ts'

const realms = shared('realms with watched globals', () => new Map<Realm, ReadonlySet<string>>())

const lastSeen = shared<{ names?: string[] | undefined }>('last names of globals', () => ({}))

/** The frames with which Vitest, Jest, Mocha and node:test call a hook. */
const HOOK = /\bat (?:async )?(?:callSuiteHook|_callCircusHook|(?:Test)?Hook\.(?:Runnable\.)?run)\b/
/** And those with which they, and Node, run a module. */
const MODULE =
  /\bat (?:\w+\.)?(?:_?runInlinedModule|runModule|requireModule|SourceTextModule\.evaluate|_compile|ModuleJob\w*\.run)/

/** A hook or a polyfill sets a global for all tests on purpose. And without a line there is nothing to act on. */
function isWorthWarning(site: Site | undefined): boolean {
  return site !== undefined && !HOOK.test(String(site.stack)) && !MODULE.test(String(site.stack))
}

function leftoverOf(name: string, site: Site | undefined): Leftover | undefined {
  const realm = [...realms.keys()].find((candidate) => Object.hasOwn(candidate, name))!
  const property = Object.getOwnPropertyDescriptor(realm, name)!
  // `globalThis.x = saved` puts back the `undefined` that was read before.
  if (('value' in property && property.value === undefined) || (!site && isStubOfVitest(realm, property)))
    return undefined
  // A global that tests go on assigning is one that they set up for themselves.
  const remains = (): boolean => {
    const now = Object.getOwnPropertyDescriptor(realm, name)
    return now !== undefined && Object.is(now.value, property.value) && isWorthWarning(site)
  }
  return { what: `the global ${JSON.stringify(name)}`, site, lasting: true, kind: 'global', remains }
}

function currentNames(): string[] {
  let names: string[] | undefined
  for (const realm of realms.keys()) names = names?.concat(Object.keys(realm)) ?? Object.keys(realm)
  return names ?? []
}

// Fake timers put a hidden built-in such as `Intl` back as a visible one.
function wasThereFirst(name: string): boolean {
  return [...realms.values()].some((names) => names.has(name))
}

/** Finds the globals that one test has added. */
export class GlobalNames {
  readonly #known: string[]
  readonly #sites = new Map<string, Site>()

  /** A test that comes straight after another starts from the names that the other has left. */
  constructor(followsAnother: boolean) {
    this.#known = (followsAnother && lastSeen.names) || currentNames()
    lastSeen.names = undefined
  }

  noteAssignment(name: string): void {
    this.#sites.set(name, captureSite())
  }

  /** `concurrent` are those of the tests that are still running. Each name is blamed on one test only. */
  added(concurrent: readonly GlobalNames[]): Leftover[] {
    const leaks: Leftover[] = []
    const names = currentNames()
    lastSeen.names = concurrent.length === 0 ? names : undefined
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
      const leftover = leftoverOf(name, site)
      if (leftover) leaks.push(leftover)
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
