import type { ClientHttp2Stream } from 'node:http2'
import { Socket } from 'node:net'
import { checkHttpSockets, checkSocket, isStdio, listen, requirePrivate, type Patcher } from '@snowglobe/core'
import { watchUndiciRequests } from '../libraries/undici-requests.ts'
import { Connections } from './connections.ts'
import type { Chunk } from './framing/conversation.ts'
import type { NodeSocket } from './node-socket.ts'
import { endLoans } from './queues.ts'
import { noteAccept, noteConnect, noteHttp2Request, noteWrite } from './socket-events.ts'

function watchBytes(patcher: Patcher, connections: () => Connections): void {
  requirePrivate(Reflect.has(Socket.prototype, '_writeGeneric'), 'Socket#_writeGeneric')
  patcher.wrap(Socket.prototype, '_writeGeneric', (original) => {
    return function (this: NodeSocket, ...args: [many: boolean, data: unknown, encoding: BufferEncoding]) {
      const [many, data, encoding] = args
      if (!isStdio(this)) noteWrite(connections(), this, (many ? data : [{ chunk: data, encoding }]) as Chunk[])
      return original.apply(this, args)
    }
  })
  patcher.wrap(Socket.prototype, '_final', (original) => {
    return function (this: NodeSocket, ...args: unknown[]) {
      if (!isStdio(this)) noteWrite(connections(), this, [])
      return original.apply(this, args)
    }
  })
  // Under TLS the outer socket gets the plain bytes.
  patcher.wrap(Socket.prototype, 'push', (original) => {
    return function (this: NodeSocket, ...args: [chunk: Chunk['chunk'] | null, encoding?: BufferEncoding]) {
      const [chunk, encoding = 'utf8'] = args
      if (chunk) connections().find(this)?.conversation.received({ chunk, encoding })
      return original.apply(this, args)
    }
  })
}

/** Watches real sockets: bytes between two ends in this process, and replies awaited from other processes. */
export function watchSockets(patcher: Patcher): void {
  let made: Connections | undefined
  const connections = (): Connections => (made ??= new Connections())
  patcher.onUndo(() => made?.forgetAll())
  patcher.onUndo(() => endLoans())
  patcher.wrap(Socket.prototype, 'connect', (original) => {
    return function (this: NodeSocket, ...args: unknown[]) {
      checkSocket(this)
      const result = original.apply(this, args)
      noteConnect(connections(), this, args)
      return result
    }
  })
  watchBytes(patcher, connections)
  checkHttpSockets(patcher)
  listen<{ socket: NodeSocket }>(patcher, 'net.server.socket', ({ socket }) => noteAccept(connections(), socket))
  watchUndiciRequests(patcher, connections)
  listen<{ stream: ClientHttp2Stream }>(patcher, 'http2.client.stream.created', ({ stream }) => {
    noteHttp2Request(connections(), stream)
  })
}
