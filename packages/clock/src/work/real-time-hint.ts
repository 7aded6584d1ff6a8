import { contextWorld, currentWorld, real, type FileWorld, type Key } from '@snowglobe/core'
import type { VirtualClock } from '../clock.ts'
import type { SocketEnd } from './socket-end.ts'

interface Call {
  server: string
  /** Whether the test's own code wrote, and not only a shared client that was saying hello. */
  isDirect: boolean
}

const CALLED: Key<Map<SocketEnd, Call>> = 'servers that the test talked to'
const MOST_KEPT = 50
/** A date that started at the real one is this close to it. */
const AGREES_WITHIN_MS = 2000

/** Notes that the running test has written to a server. Whether that is in another process shows only later. */
export function noteServer(end: SocketEnd): void {
  const world = currentWorld()
  if (!world?.live || world.outsideTests) return
  const called = world.owners.ensure(CALLED, () => new Map())
  if (!called.has(end)) {
    if (called.size >= MOST_KEPT) called.delete(called.keys().next().value!)
    called.set(end, { server: end.conversation.framing ? end.address : `a server at ${end.address}`, isDirect: false })
  }
  called.get(end)!.isDirect ||= contextWorld() === world
}

/** Advice for a failing test that has talked to a server whose time differs from its own. */
export function describeRealTimeServer({ world, driver, time }: VirtualClock): string[] {
  const test = (world.lastsForFile ? (world as FileWorld).guest : undefined) ?? world
  const remote = [...(test.owners.get(CALLED) ?? [])].filter(([end]) => !end.peer && end.socket.bytesRead > 0)
  const rank = ([end, { isDirect }]: [SocketEnd, Call]): number =>
    (isDirect ? 2 : 0) + (end.conversation.framing ? 1 : 0)
  const server = remote.sort((a, b) => rank(b) - rank(a))[0]?.[1].server
  if (!server || (driver.mode === 'real' && Math.abs(time.epoch() - real.now()) < AGREES_WITHIN_MS)) return []
  return [
    `The test talked to ${server}, which keeps real time. If the two must agree, try now: 'real', clock: { mode: 'real' }.`,
  ]
}
