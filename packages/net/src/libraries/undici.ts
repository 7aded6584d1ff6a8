import net from 'node:net'
import { listen, whenLoaded, type AnyFunction, type Patcher } from '@snowglobe/core'
import { runEscorted } from '../guard/departures.ts'
import { currentCaller, hasStarted, type Caller } from '../http/caller.ts'
import { announceCaller } from '../http/gateway.ts'
import { tapBody } from './undici-bodies.ts'
import { Announcements, connectAnnounced, type Announcement } from './undici-connections.ts'
import { retireRealConnections } from './undici-pools.ts'

/** Covers every copy of undici, the one behind `fetch` included: each announces its connections just before it makes them. */
export function interceptUndici(patcher: Patcher): void {
  const callers = new WeakMap<object, Caller>()
  let made: Announcements | undefined
  const announcements = (): Announcements => (made ??= new Announcements())
  retireRealConnections(patcher)

  listen<{ request: object }>(patcher, 'undici:request:create', ({ request }) => {
    const caller = runEscorted(undefined, currentCaller)
    if (caller.network) caller.source = tapBody(request)
    callers.set(request, caller)
  })
  listen<{ request: object }>(patcher, 'undici:request:error', ({ request }) => hasStarted(callers.get(request)))
  listen<{ request: object; socket: object }>(patcher, 'undici:client:sendHeaders', ({ request, socket }) => {
    announceCaller(socket, callers.get(request) ?? currentCaller())
  })
  listen<Announcement>(patcher, 'undici:client:beforeConnect', (message) => announcements().add(message))
  listen<Announcement>(patcher, 'undici:client:connectError', (message) => announcements().remove(message))
  listen<Announcement>(patcher, 'undici:client:connected', (message) => announcements().remove(message))

  const connecting =
    (secure: boolean) =>
    (original: AnyFunction) =>
    (...args: unknown[]) =>
      connectAnnounced(announcements(), secure, original, args)
  for (const name of ['connect', 'createConnection']) patcher.wrap(net, name, connecting(false))
  whenLoaded(patcher, 'tls', (tls) => patcher.wrap(tls, 'connect', connecting(true)))
}
