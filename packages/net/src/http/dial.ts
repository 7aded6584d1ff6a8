import type { ClientRequest } from 'node:http'
import type { Socket } from 'node:net'
import { real } from '@snowglobe/core'
import { knownConnection } from '../guard/connections.ts'
import { currentEscort, runEscorted, type Departure, type Escort } from '../guard/departures.ts'
import type { Network } from '../network.ts'
import { isMockedByName, mayBeMocked } from '../reach.ts'
import { urlTarget } from '../target.ts'
import { hasStarted, type Caller, type Route } from './caller.ts'
import { announceCaller, serveInMemory } from './gateway.ts'
import { goesStraight, isCancellation, Line, type Deliver } from './line.ts'
import { MemorySocket } from './memory-socket.ts'
import { standIn } from './stand-in.ts'

/** What a dial needs to know of its client. */
export interface Client {
  network: Network
  /** Left out by a client that says who makes each request on the connection. */
  caller?: Caller
  /** Its `send` runs the client's connection code afresh. */
  route: Route
  /** As much of the URL as is known. */
  url(): URL
  deliver: Deliver
  /** Called with a socket in memory, before it is delivered. */
  prepare?(socket: MemorySocket): void
  /** Called once the mocks are at the other end of that socket. */
  onMocked?(socket: MemorySocket, route: Route): void
}

/**
 * Runs a client's own connection code, and sees where it leads. If that is this process or nowhere, the client gets
 * what its code made. At the first step out, it gets a connection to the mocks instead.
 */
export class Dial implements Escort {
  readonly #client: Client
  #line: Line | undefined
  #isDelivered = false
  #lookups = 0
  #standIn: { client: MemorySocket; socket: Socket; part(): void } | undefined

  constructor(client: Client) {
    this.#client = client
    // Time for a request that the test fires and forgets to show where it goes. A stub never does.
    if (client.caller) real.setImmediate(() => real.setImmediate(() => this.#line ?? hasStarted(client.caller)))
  }

  /** Whether the client's code is still at work on the connection. */
  get isUnderWay(): boolean {
    return this.#line ? !this.#line.isCarrying : !this.#isDelivered || this.#lookups > 0
  }

  run<T>(connect: () => T): T {
    return runEscorted(this, connect)
  }

  /** Some agents tell a request of their failure directly. One that a mock answers must not hear of it. */
  shield(request: ClientRequest): void {
    const { emit } = request
    const value = (name: string, ...args: unknown[]): boolean => {
      const isAgents = name === 'error' && currentEscort() === this && this.isUnderWay
      if (!isAgents || !(this.#line || isCancellation(args[0]))) return emit.call(request, name, ...args)
      this.deliver(args[0] as Error)
      return true
    }
    Object.defineProperty(request, 'emit', { value, configurable: true, writable: true })
  }

  intercepts(departure: Departure): boolean {
    if (this.#line) return this.#line.hold(this.#inOwnContext(departure))
    if (this.#isDelivered && !this.#standIn?.socket.connecting) return false
    const { network, url } = this.#client
    if (departure.isOwn && !isMockedByName(network, url())) return false
    if (departure.isQuery && departure.isPermitted && !mayBeMocked(network, url())) return false
    this.#takeOver(this.#inOwnContext(departure))
    return true
  }

  awaitLookup(): (error: unknown) => void {
    this.#lookups++
    return (error) => {
      this.#lookups--
      if (isCancellation(error)) this.#takeOverUnseen()
    }
  }

  /** Takes what the client's code has come up with. */
  readonly deliver: Deliver = (error, socket) => {
    if (isCancellation(error)) this.#takeOverUnseen()
    if (socket && !this.#line && !this.#isDelivered) this.#checkPooled(socket)
    if (this.#line) return this.#line.arrive(error, socket)
    if (this.#isDelivered) return
    this.#isDelivered = true
    if (socket && this.#lookups > 0) {
      const client = this.#memorySocket()
      this.#standIn = { client, socket, part: standIn(client, socket) }
      return this.#outside(() => this.#client.deliver(null, client))
    }
    if (socket && this.#client.caller) announceCaller(socket, this.#client.caller)
    this.#outside(() => this.#client.deliver(error, socket))
  }

  #checkPooled(socket: Socket): void {
    const { target, isOwn } = knownConnection(socket) ?? {}
    if (!target) return
    const isPermitted = isOwn! || this.#client.network.allows(target)
    const idle = { resume() {}, cancel() {} }
    this.intercepts({ ...idle, target, isOwn: isOwn!, isPermitted, socket: goesStraight(socket) ? socket : undefined })
  }

  // It shared a DNS query with another request, whose line was dropped.
  #takeOverUnseen(): void {
    const { target } = this.#client.route
    this.intercepts({ target, isOwn: false, isPermitted: false, resume() {}, cancel() {} })
  }

  #takeOver(departure: Departure): void {
    const { network, caller, route: afresh, url, deliver, onMocked } = this.#client
    const line = (this.#line = new Line(departure))
    const route: Route = {
      ...afresh,
      send: (sent) => (line.isUsable ? line.send(sent) : afresh.send(sent)),
      isSafe: (isViaProxy) => line.isSafe(isViaProxy),
      hasOwnLine: () => line.isUsable,
    }
    const waiting = this.#standIn
    waiting?.part()
    if (waiting) line.arrive(null, waiting.socket)
    this.#outside(() => {
      const socket = waiting?.client ?? this.#memorySocket()
      serveInMemory(socket, route)
      socket.once('close', () => line.drop())
      socket.peer.once('close', () => line.drop())
      if (caller) announceCaller(socket, caller)
      if (!waiting) deliver(null, socket)
      onMocked?.(socket, route)
    })
    if (network.allows(urlTarget(url())) && !mayBeMocked(network, url())) line.resume()
  }

  #memorySocket(): MemorySocket {
    const { route, prepare } = this.#client
    const socket = runEscorted(undefined, () => MemorySocket.pair(route.target.port ?? 0, route.secure))
    prepare?.(socket)
    return socket
  }

  #inOwnContext(departure: Departure): Departure {
    const { resume, cancel } = departure
    return { ...departure, resume: () => this.run(resume), cancel: (error) => this.run(() => cancel(error)) }
  }

  #outside(action: () => void): void {
    const { caller } = this.#client
    if (caller) caller.context.runInAsyncScope(runEscorted, undefined, undefined, action)
    else runEscorted(undefined, action)
  }
}
