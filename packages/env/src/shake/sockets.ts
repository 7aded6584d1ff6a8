import type { Server, Socket } from 'node:net'
import { captureSite, currentWorld, describeSite, requirePrivate, whenLoaded, type Patcher } from '@snowglobe/core'
import { VariedWorld } from './disturbance.ts'
import { Inlet } from './inlet.ts'
import { Outlet, type Connection, type End } from './outlet.ts'
import { OPERATIONS } from './protocol.ts'

/** The real sockets and servers of one attempt. */
export class Connections {
  static readonly #byWorld = new WeakMap<VariedWorld, Connections>()
  readonly servers: Set<Server> = new Set()
  /** The sockets that it opened or accepted, and those that it found open. */
  readonly #all = new Map<Socket, Connection>()
  readonly #own = new Set<Socket>()
  /** The clients that no server of this process has accepted, with where they went. */
  readonly #unpaired = new Map<Socket, string | undefined>()
  readonly #counts = { own: 0, other: 0 }

  static of(varied: VariedWorld): Connections {
    if (!this.#byWorld.has(varied)) this.#byWorld.set(varied, new Connections())
    return this.#byWorld.get(varied)!
  }

  open(socket: Socket): void {
    this.#all.set(socket, { label: `connection ${++this.#counts.own}`, site: captureSite() })
    this.#own.add(socket)
    this.#unpaired.set(socket, undefined)
    socket.prependOnceListener('connect', () => {
      if (socket.remotePort && this.#unpaired.has(socket))
        this.#unpaired.set(socket, `${socket.remoteAddress}:${socket.remotePort}`)
    })
  }

  /** Gives the client, if it is in this process. */
  accept(socket: Socket): Socket | undefined {
    this.#own.add(socket)
    // A pipe has no ports, and is accepted in the order of the connects.
    const isPeer = (client: Socket): boolean => client !== socket && client.localPort === socket.remotePort
    const client = [...(socket.remotePort ? this.#all : this.#unpaired).keys()].find(isPeer)
    if (!client) return undefined
    this.#unpaired.delete(client)
    this.#all.set(socket, this.#all.get(client)!)
    return client
  }

  get isAnyOpen(): boolean {
    return [...this.#own].some((socket) => !socket.destroyed)
  }

  connectionOf(socket: Socket): Connection {
    // Counted apart, since what an earlier test has left open is not there when this one runs alone.
    if (!this.#all.has(socket))
      this.#all.set(socket, { label: `other connection ${++this.#counts.other}`, site: undefined })
    return this.#all.get(socket)!
  }

  /** The servers in other processes that it has reached. */
  describeRemote(): string[] {
    return [...this.#unpaired].flatMap(([socket, address]) => {
      const where = describeSite(this.#all.get(socket)!.site)
      return address ? `a server at ${address}${where ? ` (${where})` : ''}` : []
    })
  }

  /** A test that fails skips its tidying up, which would keep Mocha and node:test from ever exiting. */
  letGo(): void {
    for (const handle of [...this.servers, ...this.#own]) handle.unref()
    // The file of a Unix socket would stay, and be in the way of the next run with this seed.
    for (const server of this.servers) if (server.listening && typeof server.address() === 'string') server.close()
  }
}

const inlets = new WeakMap<Socket, Inlet>()

function inletOf(socket: Socket, side: End['side']): Inlet {
  if (!inlets.has(socket))
    inlets.set(
      socket,
      new Inlet({ socket, side, connectionIn: (varied) => Connections.of(varied).connectionOf(socket) }),
    )
  return inlets.get(socket)!
}

function watchServers(patcher: Patcher, prototype: Server): void {
  /** Each server's connections that are still to be announced. The kernel's queue keeps their order. */
  const backlogs = new WeakMap<Server, (() => void)[]>()
  const announceAll = (server: Server): void => {
    for (const backlog = backlogs.get(server); backlog?.length;) backlog.shift()!()
  }

  patcher.wrap(prototype, 'emit', (original) => {
    return function (this: Server, ...args: [event: string, socket: Socket]) {
      const [event, socket] = args
      const varied = VariedWorld.current()
      if (event === 'listening' && varied) Connections.of(varied).servers.add(this)
      const isSecure = 'setSecureContext' in this
      // TLS reads from the handle itself.
      if (event !== (isSecure ? 'secureConnection' : 'connection') || !this.listening) {
        return original.apply(this, args)
      }
      const handle = (socket as { _handle?: { _consumed?: boolean; fd?: number } } | undefined)?._handle
      if (!handle || inlets.has(socket)) return original.apply(this, args)
      const client = varied && Connections.of(varied).accept(socket)
      const isHttp2 = 'updateSettings' in this
      if (isHttp2 && varied) currentWorld()!.used.http2 = true
      // HTTP/2 can read a socket as it would any stream, but that is not quite the same, so only a delay asks it to.
      if (isHttp2 && !varied?.hasDelays) return original.apply(this, args)
      requirePrivate(
        Reflect.has(handle, 'isStreamBase') && Reflect.has(handle, 'fd'),
        "a socket handle's isStreamBase and fd",
      )
      if (isHttp2) Object.defineProperty(handle, 'isStreamBase', { value: false })
      // HTTP's parser leaves a handle alone that it finds taken.
      handle._consumed = true
      const inlet = inletOf(socket, 'server')
      if (client) Outlet.pair(client, socket)
      if (!varied || isSecure) return original.apply(this, args)

      const backlog = backlogs.get(this) ?? []
      backlogs.set(this, backlog)
      const isFirst = backlog.length === 0
      inlet.waitFor((opened) => backlog.push(() => (original.apply(this, args), opened())))
      const { label, site } = Connections.of(varied).connectionOf(socket)
      const name = varied.delays.next(`${OPERATIONS.accepting} ${label}`)
      if (isFirst) varied.hold(name, varied.delays.take(name), () => announceAll(this), site)
      return true
    }
  })

  // A server that has closed accepts nothing.
  const announceBeforeClose = (owner: Server): void =>
    patcher.wrap(owner, 'close', (original) => {
      return function (this: Server, ...args: unknown[]) {
        announceAll(this)
        return original.apply(this, args)
      }
    })
  announceBeforeClose(prototype)
  whenLoaded<typeof import('node:http')>(patcher, 'http', (http) => announceBeforeClose(http.Server.prototype))
}

/** Gives every real socket an inlet, where what arrives can be delayed. */
export function delaySockets(patcher: Patcher): void {
  const { Server, Socket } = process.getBuiltinModule('node:net')
  requirePrivate(Reflect.has(Socket.prototype, '_writeGeneric'), 'Socket#_writeGeneric')
  patcher.wrap(Socket.prototype, 'connect', (original) => {
    return function (this: Socket, ...args: unknown[]) {
      const varied = VariedWorld.current()
      inletOf(this, 'client')
      if (varied) Connections.of(varied).open(this)
      return original.apply(this, args)
    }
  })
  watchServers(patcher, Server.prototype)
}
