import type { ClientHttp2Stream } from 'node:http2'
import { Socket } from 'node:net'
import { captureSite, checkHttpSockets, checkSocket, listen, requirePrivate, type Patcher } from '@snowglobe/core'
import { clockForTimers } from '../current.ts'
import { watchUndiciRequests } from '../libraries/undici-requests.ts'
import { Connections } from './connections.ts'
import { noteConsumer } from './consumers.ts'
import type { Chunk } from './framing/conversation.ts'
import { checkHandle, rawHandle, type NodeSocket } from './node-socket.ts'
import { endLoans } from './queues.ts'
import { noteServer } from './real-time-hint.ts'
import type { Watch } from './workload.ts'

const THIS_MACHINE = /^(localhost|127\.[\d.]+|0\.0\.0\.0|::1?)$/

/** Where the arguments of `connect()` point. */
function targetOf([first, second]: unknown[]): { path?: string | null; host?: string | null } {
  if (Array.isArray(first)) return targetOf(first)
  if (typeof first === 'object') return first ?? {}
  if (typeof first === 'string' && Number.isNaN(Number(first))) return { path: first }
  return typeof second === 'string' ? { host: second } : {}
}

// HTTP/2 says when a request ends, which the bytes on a socket do not.
function watchHttp2Requests(patcher: Patcher, connections: Connections): void {
  listen<{ stream: ClientHttp2Stream }>(patcher, 'http2.client.stream.created', ({ stream }) => {
    const work = { what: 'a reply to an HTTP/2 request', site: captureSite(), openEnded: true }
    const poll: Watch['poll'] = () => {
      const session = stream.session
      if (stream.closed || !session || session.destroyed) return 'over'
      return session.connecting || !connections.isLocal(session.socket) ? work : 'idle'
    }
    clockForTimers()?.workload.add({ poll })
  })
}

function watchBytes(patcher: Patcher, connections: Connections): void {
  function noteWrite(socket: NodeSocket, chunks: readonly Chunk[]): void {
    if (!rawHandle(socket) || '_isStdio' in socket) return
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

  requirePrivate(Reflect.has(Socket.prototype, '_writeGeneric'), 'Socket#_writeGeneric')
  patcher.wrap(Socket.prototype, '_writeGeneric', (original) => {
    return function (this: NodeSocket, ...args: [many: boolean, data: unknown, encoding: BufferEncoding]) {
      const [many, data, encoding] = args
      noteWrite(this, (many ? data : [{ chunk: data, encoding }]) as Chunk[])
      return original.apply(this, args)
    }
  })
  patcher.wrap(Socket.prototype, '_final', (original) => {
    return function (this: NodeSocket, ...args: unknown[]) {
      noteWrite(this, [])
      return original.apply(this, args)
    }
  })
  // Under TLS the outer socket gets the plain bytes.
  patcher.wrap(Socket.prototype, 'push', (original) => {
    return function (this: NodeSocket, ...args: [chunk: Chunk['chunk'] | null, encoding?: BufferEncoding]) {
      const [chunk, encoding = 'utf8'] = args
      if (chunk) connections.find(this)?.conversation.received({ chunk, encoding })
      return original.apply(this, args)
    }
  })
}

/** Watches real sockets: bytes between two ends in this process, and replies awaited from other processes. */
export function watchSockets(patcher: Patcher): void {
  const connections = new Connections()
  patcher.onUndo(() => connections.forgetAll())
  patcher.onUndo(() => endLoans())
  patcher.wrap(Socket.prototype, 'connect', (original) => {
    return function (this: NodeSocket, ...args: unknown[]) {
      checkSocket(this)
      const result = original.apply(this, args)
      checkHandle(this)
      if (!rawHandle(this)) return result
      const end = connections.endOf(this)
      const { path, host } = targetOf(args)
      end.path = path ?? undefined
      end.toThisMachine = !!path || THIS_MACHINE.test(host ?? 'localhost')
      connections.watch(end)
      connections.lend(end)
      return result
    }
  })
  watchBytes(patcher, connections)
  checkHttpSockets(patcher)
  listen<{ socket: NodeSocket }>(patcher, 'net.server.socket', ({ socket }) => {
    const end = connections.endOf(socket)
    connections.pair(end)
    connections.watch(end)
  })
  watchUndiciRequests(patcher, connections)
  watchHttp2Requests(patcher, connections)
}
