import type { Realm } from '@snowglobe/core'

/** What browsers and Node both have, and a DOM's realm may leave out. */
const WEB_GLOBALS = [
  'fetch',
  'Request',
  'Response',
  'Headers',
  'ReadableStream',
  'WritableStream',
  'TransformStream',
  'TextEncoder',
  'TextDecoder',
  'TextEncoderStream',
  'TextDecoderStream',
  'BroadcastChannel',
  'structuredClone',
]

/** Gives a DOM's realm what `fetch` and msw need, so that a project needs no polyfills. */
export function addWebGlobals(realm: Realm, nodeRealm: Realm = globalThis): void {
  for (const name of WEB_GLOBALS) {
    if (Reflect.get(realm, name) !== undefined) continue
    Object.defineProperty(realm, name, { value: Reflect.get(nodeRealm, name), writable: true, configurable: true })
  }
}
