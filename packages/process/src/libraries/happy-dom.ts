import { ownSymbol, Patcher } from '@snowglobe/core'
import type { Page, WebStorage } from '../web/page.ts'

interface Frame {
  url: string
  window: { localStorage: WebStorage; sessionStorage: WebStorage }
  page: { context: { cookieContainer: CookieContainer } }
}

interface CookieContainer {
  getCookies(url: null, clientSide: boolean): object[]
  addCookies(cookies: object[]): void
}

/** A window of happy-dom, or a global object that has been given its properties. */
export interface HappyWindow {
  happyDOM: { setURL(url: string): void }
  document: { location: { href: string } }
}

const frames = new WeakMap<object, Frame | undefined>()

// The frame is private everywhere, but it identifies itself to the location when it sets the URL.
function findFrame({ happyDOM, document: { location } }: HappyWindow): Frame | undefined {
  let found: Frame | undefined
  const key = ownSymbol(Object.getPrototypeOf(location), 'setURL')
  if (!key) return undefined
  const patcher = new Patcher()
  patcher.define(location, key, { value: (frame: Frame) => (found = frame) })
  try {
    happyDOM.setURL(location.href)
  } finally {
    patcher.undo()
  }
  return found
}

// A `hashchange` event would reach the next test.
function setUrlQuietly(frame: Frame, url: string): void {
  const patcher = new Patcher()
  patcher.define(frame.window, 'setTimeout', { value: (callback: () => void) => callback() })
  patcher.define(frame.window, 'dispatchEvent', { value: () => true })
  try {
    frame.url = url
  } finally {
    patcher.undo()
  }
}

// Up to version 14 a storage is a proxy that hides its data from its own methods. Their `clear()` would corrupt it.
function hidesData(storage: WebStorage): boolean {
  try {
    ;(Object.getPrototypeOf(storage) as WebStorage).key.call(storage, 0)
    return false
  } catch {
    return true
  }
}

/** Notes the cookies, the location and the history of a happy-dom window. */
export function happyDomPage(window: HappyWindow): Page | undefined {
  if (!frames.has(window.happyDOM)) frames.set(window.happyDOM, findFrame(window))
  const frame = frames.get(window.happyDOM)
  if (!frame) return undefined
  const { url } = frame
  const { cookieContainer } = frame.page.context
  const cookies = cookieContainer.getCookies(null, false)
  const history = Reflect.get(frame, ownSymbol(frame, 'history') ?? '') as { items?: object[]; currentItem?: object }
  const saved = history?.items && { items: [...history.items], currentItem: history.currentItem }
  return {
    storages: [frame.window.localStorage, frame.window.sessionStorage],
    bindsMethods: hidesData(frame.window.localStorage),
    restore() {
      const expires = new Date(0)
      cookieContainer.addCookies(cookieContainer.getCookies(null, false).map((cookie) => ({ ...cookie, expires })))
      cookieContainer.addCookies(cookies)
      if (saved) Object.assign(history, saved)
      if (frame.url !== url) setUrlQuietly(frame, url)
    },
  }
}
