import type { Socket } from 'node:net'
import { isInKernel } from '@snowglobe/clock'
import { captureSite, framesOf, real, type Site } from '@snowglobe/core'
import { VariedWorld } from './disturbance.ts'
import { Outlet, type End } from './outlet.ts'
import { override } from './override.ts'
import { OPERATIONS } from './protocol.ts'

/** Something that has arrived at a socket. */
interface Arrival {
  /** Names the operation, without its connection. With none, it only keeps its place in the queue. */
  kind?: string
  bytes?: Buffer
  /** The offsets at which it could have been split. */
  seams?: number[]
  deliver(bytes?: Buffer): void
}

// Past this, a kernel's buffers would hold the sender up.
const MOST_HELD = 1 << 20
const LARGEST_READ = 1 << 16
/** No network splits a write of less than one packet. */
const PACKET = 1460
const MOST_SPLITS = 7
const [TLS_HANDSHAKE, TLS_MAJOR] = [22, 3]

/**
 * Stands between the kernel and one end of a real connection, and hands over what arrives in its order, but late.
 * The sender is not held up, since its bytes have been read.
 */
export class Inlet {
  readonly #socket: Socket
  readonly #side: End['side']
  readonly #connectionIn: End['connectionIn']
  readonly #outlet: Outlet
  readonly #queue: Arrival[] = []
  #heldBytes = 0
  #bytesRead = 0

  constructor(end: End) {
    const { socket, side, connectionIn } = end
    this.#outlet = new Outlet(end)
    this.#socket = socket
    this.#side = side
    this.#connectionIn = connectionIn
    override(socket, 'push', (push) => (chunk: unknown, encoding: unknown) => {
      const hasArrived = chunk === null || (Buffer.isBuffer(chunk) && this.#hasReadMore())
      if (!hasArrived || !this.#intercepts() || this.#isSpiedOn()) return push(chunk, encoding)
      let wantsMore = true
      if (chunk === null) this.#receiveEnd(() => (push(null), socket.read(0)))
      else this.#receiveData(chunk, (bytes) => (wantsMore = push(bytes)))
      return wantsMore
    })
    override(socket, 'destroy', (destroy) => (error?: NodeJS.ErrnoException, ...rest: unknown[]) => {
      if (error?.syscall !== 'read' || !this.#intercepts()) return destroy(error, ...rest)
      this.#receiveEnd(() => destroy(error, ...rest))
      return socket
    })
    if (side === 'server') return
    // TLS and HTTP/2 take the handle over on `connect`, and would miss what was read before.
    override(socket, '_read', (read) => (size: number) => {
      if (this.#queue[0]?.kind === OPERATIONS.opening) socket.once('connect', () => read(size))
      else read(size)
    })
    override(socket, 'emit', (emit) => (event: string, ...args: unknown[]) => {
      if ((event !== 'connect' && event !== 'ready') || !this.#intercepts()) return emit(event, ...args)
      if (event === 'connect') this.#addUnreading(OPERATIONS.opening, () => emit(event, ...args))
      else this.#add({ deliver: () => emit(event, ...args) })
      return true
    })
  }

  /** Keeps everything back until `open` has called its argument. */
  waitFor(open: (opened: () => void) => void): void {
    this.#queue.push({ deliver() {} })
    open(() => {
      this.#queue.shift()
      this.#next()
    })
  }

  /** Bytes that a test pushes into a socket itself have crossed no network. */
  #hasReadMore(): boolean {
    const before = this.#bytesRead
    return (this.#bytesRead = this.#socket.bytesRead) > before
  }

  /** A test that wraps `push()` has seen these bytes arrive, so they cannot be late any more. */
  #isSpiedOn(): boolean {
    if (!VariedWorld.current()?.hasDelays || this.#queue.some(({ bytes }) => bytes)) return false
    return framesOf(captureSite(4)).length > 0
  }

  #intercepts(): boolean {
    return this.#queue.length > 0 || (VariedWorld.current() !== undefined && isInKernel(this.#socket))
  }

  #receiveData(bytes: Buffer, deliver: Arrival['deliver']): void {
    const kind = this.#side === 'client' ? OPERATIONS.toClient : OPERATIONS.toServer
    const last = this.#queue.at(-1)
    this.#heldBytes += bytes.length
    // What arrives while the reader is late is read together. TLS hands over one record at a time.
    if (last?.bytes && last.bytes.length + bytes.length <= LARGEST_READ && !('encrypted' in this.#socket))
      last.bytes = Buffer.concat([last.bytes, bytes])
    else this.#add({ kind: last?.bytes ? undefined : kind, bytes, seams: this.#seamsOf(bytes), deliver })
    while (this.#heldBytes > MOST_HELD && this.#queue[0]?.bytes) this.#deliver(this.#queue[0])
  }

  #seamsOf(bytes: Buffer): number[] {
    const { length } = bytes
    // On the first part of a handshake TLS takes the handle over, and would never see the rest.
    if ('encrypted' in this.#socket || (bytes[0] === TLS_HANDSHAKE && bytes[1] === TLS_MAJOR)) return []
    const seams = this.#outlet.seamsIn(length).slice(0, MOST_SPLITS)
    return seams.length > 0 || length <= PACKET ? seams : [Math.max(PACKET, length >> 1)]
  }

  #receiveEnd(deliver: () => void): void {
    this.#addUnreading(`${OPERATIONS.end} ${this.#side} of`, deliver)
  }

  /** Until this is delivered the socket reads nothing, so the clock must not wait for it to. */
  #addUnreading(kind: string, deliver: () => void): void {
    const held = VariedWorld.current()?.heldEnds.add(this.#socket)
    this.#add({ kind, deliver: () => (held?.delete(this.#socket), deliver()) })
  }

  #add(arrival: Arrival): void {
    if (this.#queue.push(arrival) === 1) this.#next()
  }

  #next(): void {
    const [arrival] = this.#queue
    if (!arrival) return
    const varied = VariedWorld.current()
    if (!varied || !arrival.kind || this.#socket.destroyed) return this.#deliver(arrival)
    const { label, site } = this.#connectionIn(varied)
    const name = varied.delays.next(`${arrival.kind} ${label}`)
    const finish = (): void => (this.#split(arrival, varied, name, site) ? undefined : this.#deliver(arrival))
    varied.hold(name, varied.delays.take(name), finish, site)
  }

  #split(arrival: Arrival, varied: VariedWorld, name: string, site: Site | undefined): boolean {
    const { seams = [] } = arrival
    if (seams.length === 0 || arrival !== this.#queue[0]) return false
    const rest = `${OPERATIONS.rest} ${name}`
    const wait = varied.isActive && !this.#socket.destroyed ? varied.delays.take(rest) : 0
    if (wait === 0) return false
    const deliverPart = (index: number): void => {
      const isWhole = index === seams.length || !varied.isActive || this.#socket.destroyed
      if (isWhole || arrival !== this.#queue[0]) return this.#deliver(arrival)
      const part = arrival.bytes!.subarray(0, seams[index]! - (seams[index - 1] ?? 0))
      arrival.bytes = arrival.bytes!.subarray(part.length)
      this.#heldBytes -= part.length
      varied.hold(rest, wait, () => deliverPart(index + 1), site)
      arrival.deliver(part)
    }
    deliverPart(0)
    return true
  }

  #deliver(arrival: Arrival): void {
    if (arrival !== this.#queue[0]) return
    this.#queue.shift()
    this.#heldBytes -= arrival.bytes?.length ?? 0
    const [following] = this.#queue
    // Each read has a callback of its own, with microtasks after it.
    if (following) real.setImmediate(() => following === this.#queue[0] && this.#next())
    if (!this.#socket.destroyed) arrival.deliver(arrival.bytes)
  }
}
