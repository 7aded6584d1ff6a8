import type { Socket } from 'node:net'
import type { Site } from '@snowglobe/core'
import { VariedWorld } from './disturbance.ts'
import { override } from './override.ts'
import { OPERATIONS } from './protocol.ts'

/** One end of a connection, as the attempts know it. */
export interface End {
  socket: Socket
  side: 'client' | 'server'
  connectionIn(varied: VariedWorld): Connection
}

/** A connection, as one attempt knows it. */
export interface Connection {
  /** `connection 2` */
  label: string
  site: Site | undefined
}

const WRITES_KEPT = 64
/** What a kernel takes with no answer from the other end. */
const UNANSWERED = { writes: 16, bytes: 1 << 16 }

const outlets = new WeakMap<Socket, Outlet>()

/**
 * The sending side of one end. Linux's loopback delivers during the call that writes. Others do not, so two writes may
 * be read apart, and writes to a closed peer succeed until its reset has come back.
 */
export class Outlet {
  readonly #end: End
  /** How many bytes had been written after each of the last writes. */
  readonly #totals: number[] = []
  #peer: Outlet | undefined
  #unansweredLeft: number | undefined

  constructor(end: End) {
    this.#end = end
    const { socket } = end
    // TLS hands over one record at a time, and counts other bytes than the kernel does.
    if ('encrypted' in socket) return
    outlets.set(socket, this)
    override(socket, '_writeGeneric', (write) => (...args: [unknown, unknown, unknown, done: () => void]) => {
      if (this.#awaitsReset()) return args[3]()
      const result = write(...args)
      const total = (socket as { _handle?: { bytesWritten?: number } })._handle?.bytesWritten
      if (total && this.#totals.push(total) > WRITES_KEPT) this.#totals.shift()
      return result
    })
  }

  /** Notes that two sockets are the ends of one connection. */
  static pair(a: Socket, b: Socket): void {
    const [one, other] = [outlets.get(a), outlets.get(b)]
    if (one && other) [one.#peer, other.#peer] = [other, one]
  }

  /** Where, in the `length` bytes that this end has just read, one of its peer's writes ends and another begins. */
  seamsIn(length: number): number[] {
    const start = this.#end.socket.bytesRead - length
    const totals = this.#peer ? this.#peer.#totals : []
    return [...new Set(totals.map((total) => total - start))].filter((offset) => offset > 0 && offset < length)
  }

  #awaitsReset(): boolean {
    const { socket, side, connectionIn } = this.#end
    const varied = this.#peer && this.#peer.#end.socket.destroyed ? VariedWorld.current() : undefined
    if (!varied || socket.writableLength > UNANSWERED.bytes) return false
    if (this.#unansweredLeft === undefined) {
      this.#unansweredLeft = UNANSWERED.writes
      const { label, site } = connectionIn(varied)
      const name = varied.delays.next(`${OPERATIONS.reset} ${side} of ${label}`)
      varied.hold(name, varied.delays.take(name), () => (this.#unansweredLeft = 0), site)
    }
    return this.#unansweredLeft-- > 0
  }
}
