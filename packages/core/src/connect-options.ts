import type { LookupFunction } from 'node:net'

/** The options of `connect()` that say where it goes. */
export interface ConnectOptions {
  path?: string | null | undefined
  host?: string | null | undefined
  port?: string | number | null | undefined
  lookup?: LookupFunction | undefined
}

/** Reads any form of the arguments of `connect()`, the list in which Node passes them on included. */
export function connectOptionsOf(args: readonly unknown[]): ConnectOptions {
  const [first, second] = Array.isArray(args[0]) ? (args[0] as unknown[]) : args
  if (typeof first === 'object') return first ?? {}
  if (typeof first === 'string' && Number.isNaN(Number(first))) return { path: first }
  return { port: first as number, host: typeof second === 'string' ? second : undefined }
}

/** Whether an HTTP agent asks for the connection, itself or through a tool that passes its request on. */
export function isForHttpAgent(options: ConnectOptions): boolean {
  return '_agentKey' in options
}
