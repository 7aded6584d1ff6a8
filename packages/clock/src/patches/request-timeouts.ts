import type { IncomingMessage } from 'node:http'
import { listen, type Patcher } from '@snowglobe/core'
import type { HttpSocket } from './request-deadline.ts'
import { RequestTimeouts } from './request-deadlines.ts'

/** Puts an HTTP server's `headersTimeout` and `requestTimeout` on the clock. */
export function patchRequestTimeouts(patcher: Patcher): void {
  let timeouts: RequestTimeouts | undefined
  const secureServers = new WeakSet<object>()
  const follow = (socket: HttpSocket): void => (timeouts ??= new RequestTimeouts(patcher)).follow(socket)
  listen<{ socket: HttpSocket }>(patcher, 'net.server.socket', ({ socket }) => {
    const { server } = socket
    if (socket.parser) return follow(socket)
    if (!server || !('headersTimeout' in server && 'setSecureContext' in server) || secureServers.has(server)) return
    secureServers.add(server)
    server.on('secureConnection', follow)
  })
  listen<{ socket: HttpSocket; request: IncomingMessage }>(
    patcher,
    'http.server.request.start',
    ({ socket, request }) => timeouts?.headersRead(socket, request),
  )
}
