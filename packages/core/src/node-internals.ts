import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { unsupported } from './errors.ts'
import type { Patcher } from './patcher.ts'

/** Subscribes to a diagnostics channel for as long as `patcher`'s changes stand. */
export function listen<Message>(patcher: Patcher, channel: string, listener: (message: Message) => void): void {
  subscribe(channel, listener as (message: unknown) => void)
  patcher.onUndo(() => unsubscribe(channel, listener as (message: unknown) => void))
}

/** Finds a symbol that Node keeps to itself, by its description. */
export function ownSymbol(object: object, description: string): symbol | undefined {
  return Object.getOwnPropertySymbols(object).find((symbol) => symbol.description === description)
}

/**
 * Throws unless a private part that we rest on is as we know it. Without it a fake would fail in silence. `owner` is
 * the name and version of the program that it belongs to.
 */
export function requirePrivate(isThere: unknown, part: string, owner = `Node ${process.version}`): asserts isThere {
  if (isThere) return
  throw unsupported(`Snowglobe needs ${part}, which ${owner} does not have. Update Snowglobe, or use another version.`)
}
