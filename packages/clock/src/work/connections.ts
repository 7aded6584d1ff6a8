import type { Socket } from 'node:net'
import { captureSite, firstSiteOf, rawHandle, whenClosed } from '@snowglobe/core'
import { clockForTimers } from '../current.ts'
import { forgetConsumer } from './consumers.ts'
import type { NodeSocket } from './node-socket.ts'
import { endLoans, noteRequest, type Lendable } from './queues.ts'
import { SocketEnd } from './socket-end.ts'
import type { Workload } from './workload.ts'

/** The real connections of this process, with the two ends of local ones paired. */
export class Connections {
  readonly #ends = new WeakMap<object, SocketEnd>()
  readonly #unpaired = new Set<SocketEnd>()
  readonly #watched = new WeakMap<Workload, WeakSet<SocketEnd>>()
  /** Each open end, with what removes our listener from it. A connection may outlive many envs. */
  readonly #open = new Map<SocketEnd, () => void>()
  readonly #lendables = new WeakMap<SocketEnd, Lendable>()

  /** The end of a socket that has been written to, if there is one. */
  find(socket: NodeSocket): SocketEnd | undefined {
    return this.#ends.get(socket)
  }

  endOf(socket: NodeSocket): SocketEnd {
    const handle = rawHandle(socket)
    let end = this.#ends.get(socket) ?? (handle && this.#ends.get(handle))
    if (!end) {
      const created = (end = new SocketEnd(socket))
      this.#unpaired.add(created)
      const stopWaiting = whenClosed(socket, () => this.#forget(created))
      this.#open.set(created, stopWaiting)
    }
    if (socket._handle?._parent) end.socket = socket
    this.#ends.set(socket, end)
    if (handle && !this.#ends.has(handle)) this.#ends.set(handle, end)
    return end
  }

  pair(end: SocketEnd): void {
    if (end.peer || end.closed || end.socket.connecting) return
    // nock and msw give their mocked socket the handle of the real one that they pass a request on to.
    const handle = rawHandle(end.socket)
    end.peer = handle && this.#ends.get(handle)?.peer
    if (end.peer) return void this.#unpaired.delete(end)
    const { localPort, remotePort, server } = end.socket
    const path = remotePort ? undefined : server?.address()
    for (const other of this.#unpaired) {
      if (other === end || other.closed) continue
      const matches = remotePort
        ? !other.socket.connecting && other.socket.localPort === remotePort && other.socket.remotePort === localPort
        : typeof path === 'string' && other.path === path
      if (!matches) continue
      ;[end.peer, other.peer] = [other, end]
      this.#notePaired(end)
      this.#notePaired(other)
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
    // A server's end is made by Node alone, so the client's line stands for both.
    if (end.socket.server) end.site = end.peer?.site
    else end.site = end.socket.connecting ? firstSiteOf(end.socket) : captureSite()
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

  /** Lets other tests wait for this connection too, if it leads to a server whose clients keep pools. */
  lend(end: SocketEnd): void {
    if (end.peer || end.closed || end.isHttp || end.socket.server) return
    if (!this.#lendables.has(end)) this.#lendables.set(end, this.#lendableOf(end))
    noteRequest(this.#lendables.get(end)!)
  }

  /** Lets go of every connection, as the patches are undone. */
  forgetAll(): void {
    for (const end of this.#open.keys()) this.#forget(end)
  }

  #notePaired(end: SocketEnd): void {
    this.#unpaired.delete(end)
    const handle = rawHandle(end.socket)
    if (handle) this.#ends.set(handle, end)
  }

  #forget(end: SocketEnd): void {
    this.#open.get(end)?.()
    this.#open.delete(end)
    this.#unpaired.delete(end)
    const lendable = this.#lendables.get(end)
    if (lendable) endLoans(lendable)
    forgetConsumer(end)
    end.stopFollowing()
  }

  #lendableOf(end: SocketEnd): Lendable {
    return {
      get isCertain() {
        return end.owes !== undefined
      },
      busyWith: () => {
        this.pair(end)
        // A consumer's blocking pop may last for the whole file.
        if (end.peer || end.closed || end.isHttp || end.owes === 'blocked') return 'over'
        if (!end.owes && rawHandle(end.socket)?.hasRef() !== true) return 'over'
        return end.inFlight() ?? 'idle'
      },
    }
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
