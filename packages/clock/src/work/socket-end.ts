import type { ClientRequest, IncomingMessage } from 'node:http'
import type { Socket } from 'node:net'
import { liveWorlds, real, type RealWork, type Site } from '@snowglobe/core'
import { childBehind } from './children.ts'

/** The libuv stream under a socket. */
export interface StreamHandle {
  /** Under TLS, the TCP handle. */
  _parent?: StreamHandle
  fd: number
  bytesRead: number
  bytesWritten: number
  reading?: boolean
  hasRef(): boolean
}

/** A socket, with the parts of Node's internals that say what it is doing. */
export interface NodeSocket extends Socket {
  _handle?: StreamHandle | null
  _httpMessage?: (ClientRequest & { res?: IncomingMessage | null }) | null
  _paused?: boolean
  _readableState: { ended: boolean }
  secureConnecting?: boolean
  /** Set on the sockets that a server accepted. */
  server?: { address(): unknown } | null
}

// In a protocol that we do not know, more of a reply may follow its first bytes.
const REST_OF_REPLY_MS = 50
// A client that has only connected may be waiting for the server to speak first.
const GREETING_MS = 1000

/** The real stream under a socket. A mocked socket has none. */
export function rawHandle(socket: NodeSocket): StreamHandle | undefined {
  const handle = socket._handle?._parent ?? socket._handle
  const type = handle?.constructor.name
  return type === 'TCP' || type === 'Pipe' ? (handle ?? undefined) : undefined
}

// msw and nock mock a socket by disarming its handle, which then never gets a descriptor. Windows has none to show.
function isOpenInKernel(handle: StreamHandle | undefined): boolean {
  return handle !== undefined && (handle.fd >= 0 || process.platform === 'win32')
}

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
  #readAtLastWrite: number | undefined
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

  noteWrite(): void {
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
    if (this.closed || socket.server || !isOpenInKernel(rawHandle(socket))) return undefined
    if (socket.connecting) return { what: 'a connection that is being opened', site, openEnded: !this.toThisMachine }
    if (!socket.secureConnecting && !this.#awaitsReply()) return undefined
    const address =
      this.path ?? (socket.remotePort ? `${socket.remoteAddress}:${socket.remotePort}` : 'a child process')
    return { what: `a reply from ${address}`, site, openEnded: true }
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
    const read = this.#replyBytes()
    if (read === this.#readAtLastWrite) return true
    if (read !== this.#lastRead) [this.#lastRead, this.#lastReadAt] = [read, real.monotonic()]
    // Pools unref a connection while it is idle.
    if (rawHandle(source)?.hasRef() !== true) return false
    return real.monotonic() - this.#lastReadAt < (read === 0 ? GREETING_MS : REST_OF_REPLY_MS)
  }
}
