import { AsyncLocalStorage } from 'node:async_hooks'
import { performance } from 'node:perf_hooks'
import timers from 'node:timers'
import type { Installation } from './installation.ts'
import { checkNodeVersion } from './node-version.ts'
import type { World } from './world.ts'

/** The built-ins as they were before any patch. */
export interface RealBuiltins {
  setTimeout: typeof setTimeout
  clearTimeout: typeof clearTimeout
  setImmediate: typeof setImmediate
  clearImmediate: typeof clearImmediate
  /** Epoch milliseconds. */
  now(): number
  /** Milliseconds on a clock that only moves forward. */
  monotonic(): number
}

export interface SharedState {
  readonly real: RealBuiltins
  /** Holds `null` inside `runReal()`. */
  readonly context: AsyncLocalStorage<World | null | undefined>
  readonly live: World[]
  /** The world of imports, `beforeAll` and `afterAll`, while a runner's setup is active. */
  outside: World | undefined
  /** Above zero inside `unfaked()`. */
  bypass: number
  /** Whether any async context has ever opted out of the live worlds. */
  hasOptOuts: boolean
  installation: Installation | undefined
  readonly values: Map<string, unknown>
}

function createState(): SharedState {
  checkNodeVersion()
  const { setTimeout, clearTimeout, setImmediate, clearImmediate } = timers
  return {
    real: {
      setTimeout,
      clearTimeout,
      setImmediate,
      clearImmediate,
      now: Date.now,
      monotonic: performance.now.bind(performance),
    },
    context: new AsyncLocalStorage(),
    live: [],
    outside: undefined,
    bypass: 0,
    hasOptOuts: false,
    installation: undefined,
    values: new Map(),
  }
}

const KEY = Symbol.for('snowglobe')

/** On the global object, so that two copies of the package, or its ESM and CommonJS builds, agree. */
export const state: SharedState = ((globalThis as { [KEY]?: SharedState })[KEY] ??= createState())

/** Timers and clocks that no env affects. */
export const real: RealBuiltins = state.real

/** A process-wide value that every copy of the package sees. Use it in place of mutable module state. */
export function shared<T>(name: string, create: () => T): T {
  if (!state.values.has(name)) state.values.set(name, create())
  return state.values.get(name) as T
}
