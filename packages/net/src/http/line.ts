import type { Agent, ClientRequest } from 'node:http'
import type { Socket } from 'node:net'
import type { Departure } from '../guard/departures.ts'
import type { Sent } from './caller.ts'
import { markAsHttp, requestForReal } from './real-requests.ts'

/** How a connection is handed to whoever asked for it. */
export type Deliver = (error: Error | null | undefined, socket?: Socket) => void

const CANCELLED = 'SNOWGLOBE_NOT_NEEDED'

const straight = new WeakSet<Socket>()

/** Whether a socket was seen to go to its server with no tunnel between, for when a pool hands it out again. */
export function goesStraight(socket: Socket): boolean {
  return straight.has(socket)
}

/** Whether an error is, or comes from, that of a line which was dropped. */
export function isCancellation(error: unknown): boolean {
  const { code, cause } = Object(error) as { code?: unknown; cause?: { code?: unknown } }
  return code === CANCELLED || cause?.code === CANCELLED
}

/** A connection that a client's own code has begun. It waits while the mocks are asked, and goes on if none answers. */
export class Line {
  state: 'waiting' | 'used' | 'dropped' = 'waiting'
  /** Whether the socket has been handed to a request. */
  isCarrying = false
  readonly #first: Departure
  readonly #held: Departure[] = []
  #outcome: Parameters<Deliver> | undefined
  #deliver: Deliver | undefined

  constructor(first: Departure) {
    this.#first = first
    this.hold(first)
    if (!first.isPermitted) this.drop()
  }

  /** Whether it can still carry a request. */
  get isUsable(): boolean {
    return this.state !== 'dropped' && !this.#deliver && !this.#outcome?.[0] && !this.#outcome?.[1]?.destroyed
  }

  /** Whether it goes to this process, or straight to an allowed server. A tunnel may go anywhere. */
  isSafe(isViaProxy: boolean): boolean {
    const { isOwn, isPermitted, socket } = this.#first
    return isOwn || (isPermitted && !isViaProxy && socket !== undefined && straight.has(socket))
  }

  /** Returns false once the line is in use, when the guard decides. */
  hold(departure: Departure): boolean {
    if (this.state === 'used') return false
    this.#held.push(departure)
    if (this.state === 'dropped') this.#cancel()
    return true
  }

  /** Takes what the client's code has come up with. */
  arrive(error: Error | null | undefined, socket?: Socket): void {
    if (this.#outcome) return
    this.#outcome = [error, socket]
    // A tunnel takes a handshake, so its socket would be connected by now.
    if (socket?.connecting && socket === this.#first.socket) straight.add(socket)
    if (socket) markAsHttp(socket.on('error', ignore))
    if (this.state === 'dropped') socket?.destroy()
    else this.#handOver()
  }

  /** Lets it connect. */
  resume(): void {
    if (this.state !== 'waiting') return
    this.state = 'used'
    for (const departure of this.#held.splice(0)) departure.resume()
  }

  /** A request over it, with nothing written yet. */
  send(sent: Sent): ClientRequest {
    const addRequest = (request: ClientRequest): void => {
      this.#deliver = (error, socket) => {
        // The client's agent may keep the socket. With no agent, nobody would close it.
        if (socket?.listenerCount('free') === 0) socket.once('free', () => socket.destroy())
        ;(request.onSocket as (socket?: Socket, error?: Error | null) => void)(socket, error)
      }
      this.#handOver()
    }
    const request = requestForReal({ ...sent, agent: { addRequest, keepAlive: true } as unknown as Agent })
    this.resume()
    return request
  }

  /** Fails what the client's code is waiting for, so that it frees its timers and its place in a pool. */
  drop(): void {
    if (this.isCarrying || this.state === 'dropped') return
    this.state = 'dropped'
    this.#outcome?.[1]?.destroy()
    this.#cancel()
  }

  #handOver(): void {
    if (!this.#outcome || !this.#deliver) return
    this.isCarrying = !this.#outcome[0]
    this.#deliver(...this.#outcome)
  }

  #cancel(): void {
    for (const { socket, cancel } of this.#held.splice(0)) {
      socket?.on('error', ignore)
      cancel(Object.assign(new Error('Snowglobe answers this request itself.'), { code: CANCELLED }))
    }
  }
}

function ignore(): void {}
