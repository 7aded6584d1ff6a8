import { subscribe, unsubscribe } from 'node:diagnostics_channel'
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
