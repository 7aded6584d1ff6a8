import type { ClientHttp2Stream } from 'node:http2'
import { captureSite, connectOptionsOf, rawHandle } from '@snowglobe/core'
import { clockForTimers } from '../current.ts'
import { Connections } from './connections.ts'
import { noteConsumer } from './consumers.ts'
import type { Chunk } from './framing/conversation.ts'
import { checkHandle, type NodeSocket } from './node-socket.ts'
import { noteServer } from './real-time-hint.ts'
import type { Watch } from './workload.ts'

const THIS_MACHINE = /^(localhost|127\.[\d.]+|0\.0\.0\.0|::1?)$/

/** Call it when `socket.connect(...args)` has returned. */
export function noteConnect(connections: Connections, socket: NodeSocket, args: unknown[]): void {
  checkHandle(socket)
  if (!rawHandle(socket)) return
  const end = connections.endOf(socket)
  const { path, host } = connectOptionsOf(args)
  end.path = path || undefined
  end.toThisMachine = !!path || THIS_MACHINE.test(host ?? 'localhost')
  connections.watch(end)
  connections.lend(end)
}

export function noteAccept(connections: Connections, socket: NodeSocket): void {
  const end = connections.endOf(socket)
  connections.pair(end)
  connections.watch(end)
}

export function noteWrite(connections: Connections, socket: NodeSocket, chunks: readonly Chunk[]): void {
  if (!rawHandle(socket)) return
  const end = connections.endOf(socket)
  if (socket.server) connections.pair(end)
  end.noteWrite(chunks)
  connections.watch(end)
  // The rest is for servers in other processes. A child's standard input has no address.
  if (end.peer || (!end.path && !socket.remotePort)) return
  connections.lend(end)
  noteConsumer(end)
  if (!socket.server) noteServer(end)
}

/** HTTP/2 says when a request ends, which the bytes on a socket do not. */
export function noteHttp2Request(connections: Connections, stream: ClientHttp2Stream): void {
  const work = { what: 'a reply to an HTTP/2 request', site: captureSite(), openEnded: true }
  const poll: Watch['poll'] = () => {
    const session = stream.session
    if (stream.closed || !session || session.destroyed) return 'over'
    return session.connecting || !connections.isLocal(session.socket) ? work : 'idle'
  }
  clockForTimers()?.workload.add({ poll })
}
