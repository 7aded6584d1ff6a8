import type { Realm } from '@snowglobe/core'
import { requirePeer } from '../shared/running-copy.ts'
import type { EnvironmentClass } from './environment-class.ts'
import { withSnowglobe } from './environment.ts'

/** What browsers and Node both have, and jsdom leaves out. */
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
  'structuredClone',
]

function addWebGlobals(realm: Realm): void {
  for (const name of WEB_GLOBALS) {
    if (name in realm) continue
    Object.defineProperty(realm, name, { value: Reflect.get(globalThis, name), writable: true, configurable: true })
  }
}

const { TestEnvironment } = requirePeer<{ TestEnvironment: EnvironmentClass }>('jest-environment-jsdom')

/** Jest's jsdom environment, with `fetch` and an env for every test. */
const SnowglobeEnvironment: EnvironmentClass = withSnowglobe(TestEnvironment, addWebGlobals)

export default SnowglobeEnvironment
