import { listen, rawHandle, type Patcher } from '@snowglobe/core'
import type { Connections } from '../work/connections.ts'
import type { NodeSocket } from '../work/node-socket.ts'
import type { SocketEnd } from '../work/socket-end.ts'

/** undici says when a request ends, which the bytes on a socket do not. */
export function watchUndiciRequests(patcher: Patcher, connections: () => Connections): void {
  type Message = { request: { upgrade?: unknown }; socket: NodeSocket }
  const endsByRequest = new WeakMap<object, SocketEnd>()
  listen<Message>(patcher, 'undici:client:sendHeaders', ({ request, socket }) => {
    if (!rawHandle(socket)) return
    const end = connections().endOf(socket)
    end.openRequests = request.upgrade ? undefined : (end.openRequests ?? 0) + 1
    if (!request.upgrade) endsByRequest.set(request, end)
    connections().watch(end)
  })
  for (const channel of ['undici:request:trailers', 'undici:request:error']) {
    listen<Message>(patcher, channel, ({ request }) => {
      const end = endsByRequest.get(request)
      if (endsByRequest.delete(request) && end?.openRequests) end.openRequests--
    })
  }
}
