import { isFirstInRun, shared, type Patcher, type Realm } from '@snowglobe/core'
import { happyDomPage, type HappyWindow } from '../libraries/happy-dom.ts'
import { jsdomPage, type JsdomWindow } from '../libraries/jsdom.ts'
import type { Page, WebStorage } from './page.ts'

interface DomGlobals {
  document?: { defaultView?: object | null }
  jsdom?: { window: object }
  happyDOM?: object
}

const dom = shared('DOM resets', () => ({
  realms: new Set<Realm>(),
  /** The methods of each kind of storage, from before any test could spy on them. */
  methods: new WeakMap<object, PropertyDescriptorMap>(),
  /** Concurrent tests share a window, so it is reset when the last of them ends. */
  tests: 0,
  undo: [] as (() => void)[],
}))

/** Looks for a DOM in `realm` as each test begins, since one can be installed after the setup. */
export function trackRealmDom(patcher: Patcher, realm: Realm): void {
  dom.realms.add(realm)
  patcher.onUndo(() => dom.realms.delete(realm))
}

// Not an error, since most suites need no reset, and would be shut out by one.
function warnOfUnknown(library: string): undefined {
  if (!isFirstInRun(`unknown ${library}`, '', true)) return
  process.emitWarning(
    `Snowglobe does not know this version of ${library}, so its storage, cookies and location last from test to test.`,
    { type: 'SnowglobeWarning', code: 'SNOWGLOBE_UNSUPPORTED' },
  )
}

function pageOf(realm: DomGlobals): Page | undefined {
  if (!realm.document) return undefined
  if (realm.happyDOM) return happyDomPage(realm as HappyWindow) ?? warnOfUnknown('happy-dom')
  const windows = [realm.jsdom?.window, realm.document.defaultView]
  const window = windows.find((candidate) => (candidate as Partial<JsdomWindow> | undefined)?._sessionHistory)
  if (window) return jsdomPage(window as JsdomWindow)
  return realm.jsdom?.window ? warnOfUnknown('jsdom') : undefined
}

function saveStorage(storage: WebStorage, { bindsMethods }: Page): () => void {
  const prototype: object = Object.getPrototypeOf(storage)
  if (!dom.methods.has(prototype)) dom.methods.set(prototype, Object.getOwnPropertyDescriptors(prototype))
  const call = (name: keyof WebStorage, ...args: unknown[]): unknown =>
    (bindsMethods ? storage[name] : dom.methods.get(prototype)![name]!.value).apply(storage, args)
  // An item that has a method's name, such as `key`, is no property.
  const keys = Array.from({ length: storage.length }, (_, index) => call('key', index))
  const items = keys.map((key) => [key, call('getItem', key)])
  return () => {
    if (storage.length > 0) call('clear')
    for (const item of items) call('setItem', ...item)
  }
}

// Tests put an object of their own in the place of `location`, since no DOM can navigate.
function saveLocationProperty(realm: Realm): () => void {
  const descriptor = Object.getOwnPropertyDescriptor(realm, 'location')
  return () => void (descriptor?.configurable && Reflect.defineProperty(realm, 'location', descriptor))
}

/**
 * Notes the storage, cookies and location of any DOM as a test begins. Returns what puts them back, unless the
 * test `carries` them over, and says whether there was a DOM.
 */
export function holdDom(): (carries: boolean) => boolean {
  if (dom.tests === 0) {
    dom.undo = [...dom.realms].flatMap((realm) => {
      const page = pageOf(realm as DomGlobals)
      if (!page) return []
      return [saveLocationProperty(realm), page.restore, ...page.storages.map((it) => saveStorage(it, page))]
    })
  }
  dom.tests++
  return (carries) => {
    if (--dom.tests > 0 || dom.undo.length === 0) return false
    for (const undo of dom.undo.splice(0)) if (!carries) undo()
    return true
  }
}
