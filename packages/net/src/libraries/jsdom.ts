import { File } from 'node:buffer'
import { transferableAbortController } from 'node:util'
import { Patcher, type Realm } from '@snowglobe/core'
import { currentNetwork } from '../current.ts'

interface DomWindow {
  location: { href: string }
  FileReader: new () => {
    result: ArrayBuffer
    onload: unknown
    onerror: unknown
    readAsArrayBuffer(blob: unknown): void
  }
}

const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1)

function bytesOf(window: DomWindow, blob: Blob): Promise<ArrayBuffer> {
  if (typeof blob.arrayBuffer === 'function') return blob.arrayBuffer()
  return new Promise((resolve, reject) => {
    const reader = new window.FileReader()
    Object.assign(reader, { onload: () => resolve(reader.result), onerror: reject }).readAsArrayBuffer(blob)
  })
}

async function encodeForm(window: DomWindow, form: FormData): Promise<{ body: Buffer; type: string }> {
  const boundary = '----formdata-snowglobe-5f1c0a9e7b3d'
  const quote = (name: string): string => `"${name.replace(/["\r\n]/g, encodeURIComponent)}"`
  const parts: Buffer[] = []
  for (const [name, value] of form) {
    const file =
      typeof value === 'string'
        ? ''
        : `; filename=${quote(value.name)}\r\nContent-Type: ${value.type || 'application/octet-stream'}`
    const bytes =
      typeof value === 'string'
        ? Buffer.from(value.replace(/\r\n?|\n/g, '\r\n'))
        : Buffer.from(await bytesOf(window, value))
    parts.push(
      Buffer.from(`--${boundary}\r\nContent-Disposition: form-data; name=${quote(name)}${file}\r\n\r\n`),
      bytes,
      Buffer.from('\r\n'),
    )
  }
  return {
    body: Buffer.concat([...parts, Buffer.from(`--${boundary}--\r\n`)]),
    type: `multipart/form-data; boundary=${boundary}`,
  }
}

async function encodeBody(window: DomWindow, body: unknown): Promise<{ body: Buffer; type: string } | undefined> {
  const tag = tagOf(body)
  if (tag === 'FormData') return encodeForm(window, body as FormData)
  if (tag === 'Blob' || tag === 'File')
    return { body: Buffer.from(await bytesOf(window, body as Blob)), type: (body as Blob).type }
  if (tag === 'URLSearchParams')
    return { body: Buffer.from(String(body)), type: 'application/x-www-form-urlencoded;charset=UTF-8' }
  return undefined
}

function nodeSignalFor(signal: AbortSignal): AbortSignal {
  const controller = transferableAbortController()
  if (signal.aborted) controller.abort(signal.reason)
  else signal.addEventListener('abort', () => controller.abort(signal.reason), { once: true })
  return controller.signal
}

/** jsdom has no `fetch`, so tests get Node's, which knows neither the page's location nor jsdom's bodies and signals. */
export function adaptFetchToDom(patcher: Patcher, realm: Realm): void {
  if (!/jsdom/.test(realm.navigator?.userAgent ?? '') && !('jsdom' in realm)) return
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
