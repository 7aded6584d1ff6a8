// Lets the HTTP side hear of what a client's own connection code does, before the guard judges it.
import { AsyncLocalStorage } from 'node:async_hooks'
import type { Socket } from 'node:net'
import { shared } from '@snowglobe/core'
import type { Target } from '../target.ts'

/** A connection or a DNS query that is about to be made. */
export interface Departure {
  target: Target
  /** The socket that goes straight there. */
  socket?: Socket | undefined
  /** Whether it stays in this process. */
  isOwn: boolean
  /** Whether the guard would let it go. */
  isPermitted: boolean
  isQuery?: boolean
  /** Hands it back to the guard. */
  resume(): void
  /** Fails it, with no verdict. */
  cancel(error: Error): void
}

/** Follows the async work that is to give one request its connection. */
export interface Escort {
  /** Returns true if it takes charge of the departure. */
  intercepts(departure: Departure): boolean
  /** Notes a custom `lookup`. The returned function takes its error, if it has one, when it answers. */
  awaitLookup(): (error: unknown) => void
}

const escorts = shared('escorts', () => new AsyncLocalStorage<Escort | undefined>())

/** The escort of the calling async context. */
export function currentEscort(): Escort | undefined {
  return escorts.getStore()
}

/** Runs `fn`, and all async work that it starts, with that escort or with none. */
export function runEscorted<T>(escort: Escort | undefined, fn: () => T): T {
  // Before Node 24 a storage slows every promise down from its first use.
  return escort === escorts.getStore() ? fn() : escorts.run(escort, fn)
}
