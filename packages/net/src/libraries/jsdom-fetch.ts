import { File } from 'node:buffer'
import { transferableAbortController } from 'node:util'
import { Patcher, type Realm } from '@snowglobe/core'
import { currentNetwork } from '../current.ts'
import { encodeBody, tagOf, type DomWindow } from './jsdom-bodies.ts'

function nodeSignalFor(signal: AbortSignal): AbortSignal {
  const controller = transferableAbortController()
  if (signal.aborted) controller.abort(signal.reason)
  else signal.addEventListener('abort', () => controller.abort(signal.reason), { once: true })
  return controller.signal
}

/** jsdom has no `fetch`, so tests get Node's, which knows neither the page's location nor jsdom's bodies and signals. */
export function adaptFetchToDom(patcher: Patcher, realm: Realm): void {
  if (!realm.Request) return
  const window = realm as unknown as DomWindow
  // Node parses a form into whatever the global File is, and then refuses jsdom's.
  patcher.wrap(realm.Request.prototype, 'formData', () => {
    return async function (this: Request) {
      const parsing = new Response(await this.arrayBuffer(), {
        headers: { 'content-type': this.headers.get('content-type') ?? '' },
      })
      const swap = new Patcher()
      swap.define(globalThis, 'File', { value: File })
      return parsing.formData().finally(() => swap.undo())
    }
  })
  patcher.wrap(realm, 'fetch', (original) => {
    const adaptedFetch = async (input: unknown, init: RequestInit = {}): Promise<Response> => {
      const url = tagOf(input) === 'Request' ? input : new URL(String(input), window.location.href).href
      const encoded = init?.body ? await encodeBody(window, init.body) : undefined
      const adapted: RequestInit = { ...init, ...(init?.signal && { signal: nodeSignalFor(init.signal) }) }
      if (!encoded) return original(url, adapted)
      const headers = new Headers(init.headers ?? (input as Partial<Request>).headers)
      if (encoded.type && !headers.has('content-type')) headers.set('content-type', encoded.type)
      return original(url, { ...adapted, headers: [...headers], body: encoded.body })
    }
    return (input: unknown, init?: RequestInit) =>
      currentNetwork() ? adaptedFetch(input, init) : original(input, init)
  })
}
