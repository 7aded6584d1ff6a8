import type { FakeInstance } from './fake.ts'
import type { Key } from './slots.ts'
import { state } from './state.ts'
import type { World } from './world.ts'

/**
 * The world that answers the current call, or `undefined` for the real thing. In order:
 *
 * 1. the live world of this async context;
 * 2. the only live world, so that a server started in `beforeAll` sees the running test;
 * 3. the finished world of this async context, which keeps its stray work off the disk and the network;
 * 4. the world outside tests, under a runner's setup.
 */
export function currentWorld(): World | undefined {
  if (state.bypass > 0) return undefined
  // Reading the async context is most of the cost of a `Date.now()`, and here it cannot change the answer.
  if (state.live.length === 1 && !state.hasOptOuts) return state.live[0]
  const own = state.context.getStore()
  if (own === null) return undefined
  if (own !== undefined && own.live) return own
  if (state.live.length === 1) return state.live[0]
  // While a file's clock and disk last, the world outside tests has them, and they take what the tests left behind.
  return own?.keepsStrayWork && !(own.host && own.host === state.outside?.host) ? own : state.outside
}

/** The world, live or finished, whose code started the current async context. */
export function contextWorld(): World | undefined {
  return state.context.getStore() ?? undefined
}

/** The finished test, if any, that left the current work behind. */
export function strayOrigin(): World | undefined {
  const origin = contextWorld()
  return origin && !origin.live && origin.keepsStrayWork ? origin : undefined
}

/** Whether the current async context was started by `runReal()`. */
export function isInRealContext(): boolean {
  return state.context.getStore() === null
}

/** The running fake of that name which answers the current call. */
export function currentFake<Instance extends FakeInstance>(name: Key<Instance>): Instance | undefined {
  return currentWorld()?.active.get(name)
}

/** The worlds of the tests that are running now. */
export function liveWorlds(): readonly World[] {
  return state.live
}

/** The world of imports, `beforeAll` and `afterAll`, under a runner's setup. */
export function outsideWorld(): World | undefined {
  return state.outside
}

/** Runs `fn`, and all async work that it starts, in `world` or out of any. */
export function runIn<T>(world: World | undefined, fn: () => T): T {
  state.hasOptOuts ||= world?.outsideTests === true
  return state.context.run(world, fn)
}

/** Moves the caller, and all async work that it starts from here on, into `world` or out of any. */
export function enter(world: World | undefined): void {
  state.hasOptOuts ||= world?.outsideTests === true
  state.context.enterWith(world)
}

/** Runs `fn`, and all async work that it starts, with no fakes. */
export function runReal<T>(fn: () => T): T {
  state.hasOptOuts = true
  return state.context.run(null, fn)
}

/** Runs the synchronous part of `fn` with no fakes. Far cheaper than `runReal()`, and async work keeps its world. */
export function unfaked<T>(fn: () => T): T {
  state.bypass++
  try {
    return fn()
  } finally {
    state.bypass--
  }
}
