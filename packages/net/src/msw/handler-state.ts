// A handler notes on itself that it was used, and how far its generator has come. Tests share handlers, so those fields
// become accessors to a record of the running test. The handler itself runs, as its private fields require.
import { AsyncLocalStorage } from 'node:async_hooks'
import { currentWorld, requirePrivate, shared, type FakeInstance, type Key } from '@snowglobe/core'

type State = Record<string, unknown>

interface Stateful {
  resolver?: { [Symbol.toStringTag]?: string }
  reset?(): void
}

// The first is msw 3's, and the others are msw 2's.
const GENERATOR_FIELDS = ['resolverGenerator', 'resolverIterator', 'resolverIteratorResult', 'resolverIteratorCleanups']
const NETWORK: Key<FakeInstance & { handlers: { states: HandlerStates } }> = 'net'

const { running, latest, everUsed } = shared('states of handlers', () => ({
  running: new AsyncLocalStorage<HandlerStates>(),
  /** What a handler shows to code outside the tests that have it, as after `withTestEnv()`. */
  latest: new WeakMap<object, State>(),
  everUsed: new WeakSet<object>(),
}))

function stateOf(handler: object): State {
  const states = running.getStore() ?? currentWorld()?.active.get(NETWORK)?.handlers.states
  return states?.of(handler) ?? latest.get(handler)!
}

function read(handler: object, field: string): unknown {
  // An `afterAll` asks about the tests before it, and not about its own requests alone.
  const isBetweenTests = field === 'isUsed' && !running.getStore() && currentWorld()?.outsideTests
  return isBetweenTests ? everUsed.has(handler) : stateOf(handler)[field]
}

function routeFields(handler: Stateful): void {
  const fields = ['isUsed', ...GENERATOR_FIELDS].filter((field) => Object.hasOwn(handler, field))
  if (handler.resolver?.[Symbol.toStringTag]?.endsWith('GeneratorFunction'))
    requirePrivate(fields.length > 1, "the field that holds a handler's generator", { package: 'msw' })
  for (const field of fields) {
    Reflect.defineProperty(handler, field, {
      get: () => read(handler, field),
      set(value) {
        const state = stateOf(handler)
        state[field] = value
        latest.set(handler, state)
        if (field === 'isUsed' && value) everUsed.add(handler)
      },
    })
  }
}

/** What one test has done to its handlers. */
export class HandlerStates {
  readonly #states = new Map<Stateful, State>()

  /** Gives a handler a fresh start in this test. */
  begin(handler: object): void {
    if (!latest.has(handler)) routeFields(handler)
    const state = { isUsed: false }
    this.#states.set(handler, state)
    latest.set(handler, state)
  }

  /** A handler's fields, or `undefined` if this test does not have it. */
  of(handler: object): State | undefined {
    return this.#states.get(handler)
  }

  /** Runs handlers for this test, whichever test is running by the time that they end. */
  run<T>(fn: () => T): T {
    return running.run(this, fn)
  }

  /** Ends the generators that are half way, as msw does between tests, so that their cleanups run. */
  close(): void {
    for (const [handler, state] of this.#states) {
      if (GENERATOR_FIELDS.some((field) => state[field])) this.run(() => handler.reset?.())
    }
  }
}
