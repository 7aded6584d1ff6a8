import { ownSymbol } from '@snowglobe/core'
import type { Page, WebStorage } from '../web/page.ts'

interface CookieJar {
  store: object
  constructor: { deserializeSync(saved: object, store: object): void }
  serializeSync(): object
  removeAllCookiesSync(): void
}

interface DocumentImpl {
  _URL: object
  _origin: string
  _cookieJar: CookieJar
}

/** The parts of a jsdom window that no public API resets. */
export interface JsdomWindow {
  history: { state: unknown }
  _document: object
  _sessionHistory: { _entries: object[]; _currentIndex: number }
  _localStorage: WebStorage
  _sessionStorage: WebStorage
}

/** Notes the cookies, the location and the history of a jsdom window. */
export function jsdomPage(window: JsdomWindow): Page {
  const { _document: held, _sessionHistory: session, history } = window
  // Older versions hold the wrapper there, and newer ones what it wraps.
  const document = (Reflect.get(held, ownSymbol(held, 'impl') ?? '') ?? held) as DocumentImpl
  const { _URL, _origin, _cookieJar: jar } = document
  const cookies = jar.serializeSync()
  const entries = session._entries.map((entry) => ({ ...entry }))
  const { _currentIndex } = session
  const { state } = history
  return {
    storages: [window._localStorage, window._sessionStorage],
    restore() {
      jar.removeAllCookiesSync()
      jar.constructor.deserializeSync(cookies, jar.store)
      Object.assign(document, { _URL, _origin })
      Object.assign(session, { _entries: entries, _currentIndex })
      // Clears what jsdom has cached about the URL, and fires no event. The prototype's, since a test may spy on it.
      Object.getPrototypeOf(history).replaceState.call(history, state, '')
    },
  }
}
