// A real connection that undici has kept from outside any test would carry a test's request past its mocks.
import { AsyncResource } from 'node:async_hooks'
import type { Socket } from 'node:net'
import { listen, requirePrivate, whenClosed, type Patcher } from '@snowglobe/core'
import { knownConnection } from '../guard/connections.ts'
import { isOwnServer } from '../guard/own-servers.ts'
import { MemorySocket } from '../http/memory-socket.ts'
import { isOursToAnswer } from '../http/ours.ts'
import { currentNetwork } from '../current.ts'
import { mayBeMocked } from '../reach.ts'
import { hostTarget, urlTarget } from '../target.ts'
import { undiciInUse } from './undici-bodies.ts'
import { isIdleInUndici, partOf } from './undici-parts.ts'

interface Message {
  request: { origin?: string | URL; path: string; upgrade?: unknown }
  socket: Socket
}

function socketOf(client: unknown): Socket {
  const socket = partOf(client, 'socket')
  requirePrivate(
    socket !== undefined || !partOf(client, 'http context'),
    "the symbol 'socket' of its Client",
    undiciInUse(),
  )
  return socket as Socket
}

/** The sockets that `fetch` has kept from before the patches, with their origins. A miss here ends in a warning. */
function earlierSockets(): [Socket, string][] {
  const agents = ['1', '2'].map((version): unknown =>
    Reflect.get(globalThis, Symbol.for(`undici.globalDispatcher.${version}`)),
  )
  const pools = agents.flatMap((agent) => [
    ...((partOf(agent, 'clients') as Map<string, object> | undefined)?.values() ?? []),
  ])
  return pools
    .map((pool) => Reflect.get(pool, 'dispatcher') ?? pool)
    .flatMap((pool): unknown[] => (partOf(pool, 'clients') as unknown[] | undefined) ?? [pool])
    .map((client): [Socket, string] => [socketOf(client), (partOf(client, 'url') as URL | undefined)?.origin ?? ''])
    .filter(([socket, origin]) => socket && origin)
}

function leadsOut(socket: Socket): boolean {
  if (socket instanceof MemorySocket || socket.destroyed || !socket.remotePort) return false
  return !(knownConnection(socket)?.isOwn ?? isOwnServer(hostTarget(socket.remoteAddress, socket.remotePort)))
}

/** Closes such a connection as a test's request is about to take it, so that undici opens one that we see. */
export function retireRealConnections(patcher: Patcher): void {
  const kept = new Map<Socket, { origin: string; requests: Set<object>; stopWaiting: () => void }>()
  const sockets = new WeakMap<object, Socket>()

  function keep(socket: Socket, origin: string): void {
    if (kept.has(socket) || !leadsOut(socket)) return
    kept.set(socket, { origin, requests: new Set(), stopWaiting: whenClosed(socket, () => kept.delete(socket)) })
  }
  patcher.onUndo(() => kept.forEach(({ stopWaiting }) => stopWaiting()))
  for (const [socket, origin] of earlierSockets()) if (isIdleInUndici(socket)) keep(socket, origin)

  const makers = new WeakMap<object, ReturnType<typeof currentNetwork>>()
  listen<Message>(patcher, 'undici:request:create', ({ request }) => {
    makers.set(request, currentNetwork())
    if (kept.size === 0 || !URL.canParse(String(request.origin))) return
    const url = new URL(request.origin!)
    if (!isOursToAnswer(urlTarget(url), () => url)) return
    for (const [socket, { origin, requests }] of kept) {
      if (origin !== url.origin || requests.size > 0) continue
      // undici connects again as this one closes, which has to be in the test's context.
      socket.emit = AsyncResource.bind(socket.emit) as Socket['emit']
      socket.destroy()
    }
  })
  listen<Message>(patcher, 'undici:client:sendHeaders', ({ request, socket }) => {
    if (request.upgrade || !leadsOut(socket) || !URL.canParse(String(request.origin))) return
    const [url, network] = [new URL(request.origin!), makers.get(request)]
    const isNew = kept.has(socket) === false && socket.bytesRead === 0
    keep(socket, url.origin)
    kept.get(socket)!.requests.add(request)
    sockets.set(request, socket)
    if (!isNew && network?.allows(urlTarget(url)) && mayBeMocked(network, url))
      network.world.warn(
        `A request to ${url.origin} skipped the mocks, on a connection that undici opened outside the test.`,
      )
  })
  for (const channel of ['undici:request:trailers', 'undici:request:error']) {
    listen<Message>(patcher, channel, ({ request }) => kept.get(sockets.get(request)!)?.requests.delete(request))
  }
}
