import type { Socket } from 'node:net'
import { currentWorld, listen, type Patcher, type World } from '@snowglobe/core'

type Message = { request: { upgrade?: unknown }; socket: Socket }

/**
 * undici may write one test's request from the callback of another's response. This says whose each request is as it
 * is sent, and returns the sockets on which the context of a write means nothing.
 */
export function followUndiciRequests(
  patcher: Patcher,
  onSend: (socket: Socket, maker: World | undefined) => void,
): WeakSet<Socket> {
  const pooled = new WeakSet<Socket>()
  const makers = new WeakMap<object, World | undefined>()
  listen<Message>(patcher, 'undici:request:create', ({ request }) => makers.set(request, currentWorld()))
  listen<Message>(patcher, 'undici:client:sendHeaders', ({ request, socket }) => {
    if (!request.upgrade) pooled.add(socket)
    onSend(socket, makers.get(request))
  })
  return pooled
}

/** Calls back with each connection that undici opens, which it may keep in its pool before it writes a request. */
export function onUndiciConnection(patcher: Patcher, callback: (socket: Socket) => void): void {
  listen<Message>(patcher, 'undici:client:connected', ({ socket }) => callback(socket))
}
