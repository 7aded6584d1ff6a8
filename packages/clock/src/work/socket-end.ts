import { liveWorlds, rawHandle, real, type RealWork, type Site } from '@snowglobe/core'
import { isInKernel } from '../libraries/interceptors.ts'
import { childBehind } from './children.ts'
import { Conversation, type Chunk } from './framing/conversation.ts'
import { tapOnread, type NodeSocket } from './node-socket.ts'

// In a protocol that we do not know, more of a reply may follow its first bytes.
const REST_OF_REPLY_MS = 50
// A client that has only connected may be waiting for the server to speak first.
const GREETING_MS = 1000

/** The open connections whose protocol we read, each with the undo of its tap. */
const framed = new Map<SocketEnd, () => void>()

/** One end of a real connection. */
export class SocketEnd {
  /** The outermost socket: the TLS one, once there is one. */
  socket: NodeSocket
  site: Site | undefined
  /** The other end, if it is in this process. */
  peer: SocketEnd | undefined
  /** The Unix socket that it connects to. */
  path: string | undefined
  /** Whether the kernel answers its connect at once. */
  toThisMachine = false
  /** The number of unfinished requests, where the client tells us. */
  openRequests: number | undefined
  readonly conversation: Conversation = new Conversation()
  #readAtLastWrite: number | undefined
  #readAtStart = 0
  #lastRead = 0
  #lastReadAt = real.monotonic()

  constructor(socket: NodeSocket) {
    this.socket = socket
  }

  get closed(): boolean {
    return this.socket.destroyed
  }

  /** Changes whenever bytes move, and when the connection opens. */
  get traffic(): number {
    const handle = rawHandle(this.socket)
    return handle ? handle.bytesRead + handle.bytesWritten + Number(!this.socket.connecting) : 0
  }

  /** Where it leads, in reports. */
  get address(): string {
    const { remoteAddress, remotePort } = this.socket
    const address = this.path ?? (remotePort ? `${remoteAddress}:${remotePort}` : 'a child process')
    const server = this.conversation.framing?.server
    return server ? `${server} at ${address}` : address
  }

  get isHttp(): boolean {
    return this.socket._httpMessage !== undefined || this.openRequests !== undefined
  }

  /** What its protocol says that the server owes. Nothing, where we cannot follow it. */
  get owes(): 'owed' | 'blocked' | 'settled' | undefined {
    const { framing, heard } = this.conversation
    if (!framing || framing.state === 'lost' || (!heard && this.socket.bytesRead > this.#readAtStart)) return undefined
    return framing.state
  }

  noteWrite(chunks: readonly Chunk[]): void {
    const { conversation, socket } = this
    // Node makes a write again once the connection is open.
    if (!socket.connecting && !socket.server && !this.peer && !socket._httpMessage) conversation.sent(chunks)
    if (conversation.framing && !this.closed && !framed.has(this)) this.#follow()
    this.#readAtLastWrite = this.#lastRead = this.#replyBytes()
    if (this.socket._httpMessage) this.openRequests = undefined
  }

  /** What this connection is waiting for, if that is real. */
  inFlight(): RealWork | undefined {
    const { socket, peer, site } = this
    if (peer) {
      const sending = this.#isSendingTo(peer) || peer.#isSendingTo(this)
      return sending ? { what: 'data on its way to a local socket', site, openEnded: false } : undefined
    }
    if (this.closed || socket.server || !isInKernel(socket)) return undefined
    if (socket.connecting) return { what: 'a connection that is being opened', site, openEnded: !this.toThisMachine }
    if (!socket.secureConnecting && !this.#awaitsReply()) return undefined
    return { what: `a reply from ${this.address}`, site, openEnded: true }
  }

  /** Call it when the connection closes, or the patches go. */
  stopFollowing(): void {
    framed.get(this)?.()
    framed.delete(this)
  }

  #follow(): void {
    const { socket } = this
    this.#readAtStart = socket.bytesRead
    framed.set(
      this,
      tapOnread(socket, (chunk) => this.conversation.received({ chunk, encoding: 'binary' })),
    )
  }

  #isReading(): boolean {
    const { socket } = this
    if (socket.destroyed || socket._readableState.ended) return false
    if (liveWorlds().some(({ disturbance }) => disturbance?.holdsEndOf(socket))) return false
    return rawHandle(socket)?.reading !== false || !(socket.readableLength > 0 || socket._paused || socket.isPaused())
  }

  #isSendingTo(receiver: SocketEnd): boolean {
    if (!receiver.#isReading()) return false
    if (this.closed || this.socket.writableFinished) return true
    return (rawHandle(this.socket)?.bytesWritten ?? 0) > (rawHandle(receiver.socket)?.bytesRead ?? Infinity)
  }

  // A child answers on its standard output what it was asked on its standard input.
  #replySocket(): NodeSocket | undefined {
    return this.socket.readable ? this.socket : ((childBehind(this.socket)?.stdout as NodeSocket | null) ?? undefined)
  }

  #replyBytes(): number {
    return this.#replySocket()?.bytesRead ?? 0
  }

  #awaitsReply(): boolean {
    const source = this.#replySocket()
    if (!source || (source === this.socket && !this.#isReading())) return false
    const request = this.socket._httpMessage
    if (request) return !request.res?.complete
    if (this.openRequests !== undefined) return this.openRequests > 0
    const { owes } = this
    if (owes && (owes !== 'settled' || this.socket.writableEnded)) return true
    const read = this.#replyBytes()
    if (!owes && read === this.#readAtLastWrite) return true
    if (read !== this.#lastRead) [this.#lastRead, this.#lastReadAt] = [read, real.monotonic()]
    if (real.monotonic() - this.#lastReadAt >= (read === 0 ? GREETING_MS : REST_OF_REPLY_MS)) return false
    // Pools unref a connection while it is idle.
    return owes ? this.#mayWakeAnother() : rawHandle(source)?.hasRef() === true
  }

  /** Whether its last request may have set off a message to a subscriber, which no framing announces. */
  #mayWakeAnother(): boolean {
    for (const end of framed.keys()) {
      if (end.path !== this.path || end.socket.remotePort !== this.socket.remotePort) continue
      if (end.conversation.framing!.subscribed || end.owes === 'blocked' || end.owes === undefined) return true
    }
    return false
  }
}
