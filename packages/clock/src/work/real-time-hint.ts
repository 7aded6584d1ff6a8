import { currentWorld, real, type FileWorld, type Key } from '@snowglobe/core'
import type { VirtualClock } from '../clock.ts'
import type { SocketEnd } from './socket-end.ts'

const CALLED: Key<Map<SocketEnd, string>> = 'servers that the test talked to'
const MOST_KEPT = 50
/** A date that started at the real one is this close to it. */
const AGREES_WITHIN_MS = 2000

/** Notes that the running test has written to a server. Whether that is in another process shows only later. */
export function noteServer(end: SocketEnd): void {
  const world = currentWorld()
  if (!world?.live || world.outsideTests) return
  const called = world.owners.ensure(CALLED, () => new Map())
  if (called.has(end)) return
  if (called.size >= MOST_KEPT) called.delete(called.keys().next().value!)
  called.set(end, end.conversation.framing ? end.address : `a server at ${end.address}`)
}

/** Advice for a failing test that has talked to a server whose time differs from its own. */
export function describeRealTimeServer({ world, driver, time }: VirtualClock): string[] {
  const test = (world.lastsForFile ? (world as FileWorld).guest : undefined) ?? world
  const remote = [...(test.owners.get(CALLED) ?? [])].filter(([end]) => !end.peer && end.socket.bytesRead > 0)
  const [, server] = remote.find(([end]) => end.conversation.framing) ?? remote[0] ?? []
  if (!server || (driver.mode === 'real' && Math.abs(time.epoch() - real.now()) < AGREES_WITHIN_MS)) return []
  return [
    `The test talked to ${server}, which keeps real time. If the two must agree, try now: 'real', clock: { mode: 'real' }.`,
  ]
}
