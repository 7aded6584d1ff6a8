// A queue's consumer waits in a blocking command for as long as a file runs, and its library sets deadlines on that.
import { captureSite, framesOf, type Site } from '@snowglobe/core'
import type { SocketEnd } from './socket-end.ts'

/** Shorter timers are steps of work, such as a pause before a reconnect, which a test may be waiting for. */
const SHORTEST_DEADLINE_MS = 1000

/** Where each connection was last given a command that blocks. */
const blockedAt = new Map<SocketEnd, Site>()

function foldersOf(site: Site | undefined): (string | undefined)[] {
  return framesOf(site).map(({ file }) => /.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0])
}

/** Call it after each write. */
export function noteConsumer(end: SocketEnd): void {
  if (end.owes === 'blocked') blockedAt.set(end, captureSite())
}

/** Call it when the connection closes. */
export function forgetConsumer(end: SocketEnd): void {
  blockedAt.delete(end)
}

/**
 * Whether a timer belongs to a library that is blocked on a server. On the clock of a later test it would strike early,
 * or make that test take real time, so it has to stay real.
 */
export function isConsumersDeadline(site: Site | undefined, ms: number): boolean {
  if (blockedAt.size === 0 || ms <= SHORTEST_DEADLINE_MS) return false
  const [setter] = foldersOf(site)
  const isBehind = ([end, blockSite]: [SocketEnd, Site]): boolean =>
    end.owes === 'blocked' && foldersOf(blockSite).includes(setter)
  return setter !== undefined && [...blockedAt].some(isBehind)
}
