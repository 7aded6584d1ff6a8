import type { IncomingMessage } from 'node:http'
import type { ClientHttp2Stream } from 'node:http2'
import { Socket } from 'node:net'
import { isStdio, listen, requirePrivate, type Patcher } from '@snowglobe/core'
import { noteResponseOn } from '../libraries/stand-ins.ts'
import { connectIfAllowed, mayReuse, stopIfForbidden } from './socket-use.ts'

/** Guards every TCP, TLS and Unix socket: when it connects, and each time that it is written to. */
export function guardSockets(patcher: Patcher): void {
  patcher.wrap(Socket.prototype, 'connect', (original) => {
    return function connect(this: Socket, ...args: unknown[]): unknown {
      return connectIfAllowed(this, args, original)
    }
  })

  requirePrivate('_writeGeneric' in Socket.prototype, 'net.Socket#_writeGeneric')
  patcher.wrap(Socket.prototype, '_writeGeneric', (original) => {
    return function (this: Socket, ...args: unknown[]) {
      const mayWrite = this.connecting || isStdio(this) || mayReuse(this, args.at(-1) as () => void)
      return mayWrite ? original.apply(this, args) : undefined
    }
  })

  listen<{ response: IncomingMessage }>(patcher, 'http.client.response.finish', ({ response }) =>
    noteResponseOn(response.socket),
  )

  // An HTTP/2 session writes to its socket from native code.
  listen<{ stream: ClientHttp2Stream }>(patcher, 'http2.client.stream.created', ({ stream }) => stopIfForbidden(stream))
}
