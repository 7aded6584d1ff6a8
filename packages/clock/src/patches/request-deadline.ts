import type { IncomingMessage, Server } from 'node:http'
import type { Socket } from 'node:net'
import { real } from '@snowglobe/core'
import type { VirtualClock } from '../clock.ts'
import { LONGEST_DELAY } from '../delay.ts'
import { SHORT_PATIENCE_MS } from '../patience.ts'
import { Timeout, type Owner } from '../timeout.ts'
import { limitOf, type LimitChanges, type Stage } from './request-limits.ts'
import { ownerOf, type Connection } from './socket-timeouts.ts'

/** Node's parser of one connection. */
export type Parser = Record<number, unknown> & { constructor: { kOnMessageBegin?: number }; socket?: HttpSocket | null }

/** A connection of an HTTP server. */
export type HttpSocket = Socket & Connection & { parser?: Parser | null; server: HttpServer }

type HttpServer = Server & { connectionsCheckingInterval: number }

/** What the deadlines of all connections share. */
export interface Overseer {
  changes: LimitChanges
  expire(socket: HttpSocket): void
}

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
  readonly #stage: Stage
  readonly #overseer: Overseer
  #timer: Timeout | undefined
  #grace: NodeJS.Timeout | undefined
  #stopWaiting: (() => void) | undefined
  #stopListening: (() => void) | undefined

  constructor(clock: VirtualClock, socket: HttpSocket, began: number, stage: Stage, overseer: Overseer) {
    this.clock = clock
    this.began = began
    this.#socket = socket
    this.#parser = socket.parser
    this.#stage = stage
    this.#overseer = overseer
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
    this.#stopListening?.()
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
    const { server } = this.#socket
    this.#stopListening ??= this.#overseer.changes.listen(server, () => this.#reset(owner))
    const [now, interval] = [this.clock.time.elapsed(), Math.max(1, server.connectionsCheckingInterval)]
    const overdue = Math.max(now, this.began + limitOf(server, this.#stage))
    if (overdue === Infinity) return
    const nextCheck = (Math.floor(overdue / interval) + 1) * interval
    const delay = Math.min(LONGEST_DELAY, nextCheck - Math.floor(now))
    const strike = (): unknown => this.#isVoid() || this.#overseer.expire(this.#socket)
    this.#timer = new DeadlineTimer(this.clock, 'request timeout', strike, delay, [], owner).unref()
  }

  #reset(owner: Owner): void {
    this.#timer?.close()
    this.#timer = undefined
    // Once its clock has ended, Node's own check takes over.
    if (this.clock.world.live) this.#set(owner)
  }
}
