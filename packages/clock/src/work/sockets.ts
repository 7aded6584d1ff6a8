import type { ClientHttp2Stream } from 'node:http2'
import { Socket } from 'node:net'
import { captureSite, listen, type Patcher } from '@snowglobe/core'
import { clockForTimers } from '../current.ts'
import { rawHandle, SocketEnd, type NodeSocket } from './socket-end.ts'
import type { Watch, Workload } from './workload.ts'

const THIS_MACHINE = /^(localhost|127\.[\d.]+|0\.0\.0\.0|::1?)$/

/** Where the arguments of `connect()` point. */
function targetOf([first, second]: unknown[]): { path?: string | null; host?: string | null } {
  if (Array.isArray(first)) return targetOf(first)
  if (typeof first === 'object') return first ?? {}
  if (typeof first === 'string' && Number.isNaN(Number(first))) return { path: first }
  return typeof second === 'string' ? { host: second } : {}
}

/** The real connections of this process, with the two ends of local ones paired. */
class Connections {
  readonly #ends = new WeakMap<object, SocketEnd>()
  readonly #unpaired = new Set<SocketEnd>()
  readonly #watched = new WeakMap<Workload, WeakSet<SocketEnd>>()

  endOf(socket: NodeSocket): SocketEnd {
    const handle = rawHandle(socket)
    let end = this.#ends.get(socket) ?? (handle && this.#ends.get(handle))
    if (!end) {
      const created = (end = new SocketEnd(socket))
      this.#unpaired.add(created)
      socket.once('close', () => this.#unpaired.delete(created))
    }
    if (socket._handle?._parent) end.socket = socket
    this.#ends.set(socket, end)
    if (handle) this.#ends.set(handle, end)
    return end
  }

  pair(end: SocketEnd): void {
    if (end.peer || end.closed || end.socket.connecting) return
    const { localPort, remotePort, server } = end.socket
    const path = server?.address()
    for (const other of this.#unpaired) {
      if (other === end || other.closed) continue
      const matches = remotePort
        ? !other.socket.connecting && other.socket.localPort === remotePort && other.socket.remotePort === localPort
        : typeof path === 'string' && other.path === path
      if (!matches) continue
      ;[end.peer, other.peer] = [other, end]
      this.#unpaired.delete(end)
      this.#unpaired.delete(other)
      return
    }
  }

  /** Makes the calling test's clock wait for this connection. */
  watch(end: SocketEnd): void {
    const workload = clockForTimers()?.workload
    if (!workload) return
    workload.activity++
    const watched = this.#watched.get(workload) ?? new WeakSet()
    if (watched.has(end)) return
    this.#watched.set(workload, watched.add(end))
    end.site = captureSite()
    let traffic = 0
    workload.add({
      poll: () => {
        this.pair(end)
        const before = traffic
        traffic = end.traffic + (end.peer?.traffic ?? 0)
        if (traffic !== before) workload.activity++
        const work = end.inFlight()
        if (work || !end.closed || end.peer?.closed === false) return work ?? 'idle'
        watched.delete(end)
        return 'over'
      },
    })
  }

  /** Whether the TCP connection between these ports has both its ends in this process. */
  isLocal({ localPort, remotePort }: Pick<Socket, 'localPort' | 'remotePort'>): boolean {
    for (const end of this.#unpaired) {
      if (end.socket.localPort === localPort && end.socket.remotePort === remotePort && !end.socket.server) {
        this.pair(end)
        return end.peer !== undefined
      }
    }
    return true
  }
}

// undici and HTTP/2 say when a request ends, which the bytes on a socket do not.
function watchRequests(patcher: Patcher, connections: Connections): void {
  type Message = { request: { upgrade?: unknown }; socket: NodeSocket }
  const endsByRequest = new WeakMap<object, SocketEnd>()
  listen<Message>(patcher, 'undici:client:sendHeaders', ({ request, socket }) => {
    if (!rawHandle(socket)) return
    const end = connections.endOf(socket)
    end.openRequests = request.upgrade ? undefined : (end.openRequests ?? 0) + 1
    if (!request.upgrade) endsByRequest.set(request, end)
    connections.watch(end)
  })
  for (const channel of ['undici:request:trailers', 'undici:request:error']) {
    listen<Message>(patcher, channel, ({ request }) => {
      const end = endsByRequest.get(request)
      if (endsByRequest.delete(request) && end?.openRequests) end.openRequests--
    })
  }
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

/** Watches real sockets: bytes between two ends in this process, and replies awaited from other processes. */
export function watchSockets(patcher: Patcher): void {
  const connections = new Connections()
  patcher.wrap(Socket.prototype, 'connect', (original) => {
    return function (this: NodeSocket, ...args: unknown[]) {
      const result = original.apply(this, args)
      if (!rawHandle(this)) return result
      const end = connections.endOf(this)
      const { path, host } = targetOf(args)
      end.path = path ?? undefined
      end.toThisMachine = !!path || THIS_MACHINE.test(host ?? 'localhost')
      connections.watch(end)
      return result
    }
  })
  for (const method of ['_writeGeneric', '_final']) {
    patcher.wrap(Socket.prototype, method, (original) => {
      return function (this: NodeSocket, ...args: unknown[]) {
        if (rawHandle(this) && !('_isStdio' in this)) {
          const end = connections.endOf(this)
          end.noteWrite()
          connections.watch(end)
        }
        return original.apply(this, args)
      }
    })
  }
  listen<{ socket: NodeSocket }>(patcher, 'net.server.socket', ({ socket }) => {
    const end = connections.endOf(socket)
    connections.pair(end)
    connections.watch(end)
  })
  watchRequests(patcher, connections)
}
