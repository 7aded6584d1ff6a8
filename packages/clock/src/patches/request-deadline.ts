import type { IncomingMessage, Server } from 'node:http'
import type { Socket } from 'node:net'
import { real } from '@snowglobe/core'
import type { VirtualClock } from '../clock.ts'
import { LONGEST_DELAY } from '../delay.ts'
import { SHORT_PATIENCE_MS } from '../patience.ts'
import { Timeout, type Owner } from '../timeout.ts'
import { ownerOf, type Connection } from './socket-timeouts.ts'

/** Node's parser of one connection. */
export type Parser = Record<number, unknown> & { constructor: { kOnMessageBegin?: number }; socket?: HttpSocket | null }

/** A connection of an HTTP server. */
export type HttpSocket = Socket & Connection & { parser?: Parser | null; server: HttpServer }

type HttpServer = Server & { connectionsCheckingInterval: number }

/** Nearly every request has been read by then. */
const GRACE_MS = 10

class DeadlineTimer extends Timeout {
  // The rest of the request may be on its way from another process.
  override get patience(): number {
    return SHORT_PATIENCE_MS
  }

  override get isHidden(): boolean {
    return true
  }
}

/**
 * The deadline of the request that a connection is reading. A clock with no timers has no driver, which would cost
 * more than the request, so on such a clock it is only set if the request lasts.
 */
export class Deadline {
  request: IncomingMessage | undefined
  readonly began: number
  readonly clock: VirtualClock
  readonly #socket: HttpSocket
  readonly #parser: Parser | null | undefined
  readonly #due: number
  readonly #expire: () => void
  #timer: Timeout | undefined
  #grace: NodeJS.Timeout | undefined
  #stopWaiting: (() => void) | undefined

  constructor(clock: VirtualClock, socket: HttpSocket, began: number, timeout: number, expire: () => void) {
    const interval = Math.max(1, socket.server.connectionsCheckingInterval)
    this.clock = clock
    this.began = began
    this.#socket = socket
    this.#parser = socket.parser
    this.#due = (Math.floor((began + timeout) / interval) + 1) * interval
    this.#expire = expire
    const owner = ownerOf(socket)
    const set = (): void => this.#set(owner)
    // That of shared work has to outlast the clock.
    if (owner !== 'own') set()
    else this.#stopWaiting = clock.whenDriven(set)
    if (this.#stopWaiting) this.#grace = real.setTimeout(() => clock.world.live && set(), GRACE_MS).unref()
  }

  /** Whether the clock decides when it strikes, and not Node's own check. */
  get isOnClock(): boolean {
    return this.#timer ? !this.#timer.isDropped : this.clock.world.live
  }

  /** Whether setting it anew would change nothing. */
  isFreshOn(clock: VirtualClock | undefined): boolean {
    const isPending = this.#timer ? this.#timer.isPendingOn(clock) : this.clock === clock
    return !this.request && isPending && this.began === clock?.time.elapsed()
  }

  close(): void {
    this.#endGrace()
    this.#timer?.close()
  }

  /** An upgrade takes the parser away. */
  #isVoid(): boolean {
    return this.#socket.destroyed || this.#socket.parser !== this.#parser || this.request?.complete === true
  }

  #endGrace(): void {
    this.#stopWaiting?.()
    if (this.#grace) real.clearTimeout(this.#grace)
    this.#stopWaiting = this.#grace = undefined
  }

  #set(owner: Owner): void {
    this.#endGrace()
    if (this.#isVoid()) return
    const delay = Math.min(LONGEST_DELAY, Math.max(1, this.#due - Math.floor(this.clock.time.elapsed())))
    const strike = (): unknown => this.#isVoid() || this.#expire()
    this.#timer = new DeadlineTimer(this.clock, 'request timeout', strike, delay, [], owner).unref()
  }
}
