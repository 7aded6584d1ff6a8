import type { Socket } from 'node:net'
import { currentWorld, firstSiteOf, isStandIn, rawHandle } from '@snowglobe/core'
import type { Site, World } from '@snowglobe/core'
import { isInterceptor } from '../libraries/msw.ts'
import { librariesOf } from './packages.ts'

export type NodeSocket = Socket & { _parent?: Socket | null; _httpMessage?: unknown }

/** How Redis, memcached, SMTP and FTP clients ask the server to hang up. */
const GOODBYE = /(?:^|\n)quit\r\n$/i
const POSTGRES_GOODBYE = 'X\0\0\0\x04'
const HTTP_REQUEST = /^[A-Z]{3,7} \S*(?: HTTP\/1|$)/
const BYTES_SEEN = 64

function textOf(chunk: unknown, start: number, end?: number): string {
  if (typeof chunk === 'string') return chunk.slice(start, end)
  return chunk instanceof Uint8Array ? Buffer.from(chunk.subarray(start, end)).toString('latin1') : ''
}

/** A connection that this process has opened, in a test or outside. */
export class Connection {
  readonly site: Site
  /** Whether it was opened outside tests, or a hook or a second test has written to it. */
  isShared: boolean
  /** Whether the client has ended it, and only the server's side is left. */
  isClosing = false
  /** An HTTP client's connections are its pool's to close, and its unfinished requests are the network's to report. */
  isHttp: boolean
  /** Whether it has been found to be a test's own, and left open. */
  isLeak = false
  readonly #socket: NodeSocket
  readonly #opener: World | undefined = currentWorld()
  #libraries: string[] | undefined
  #hasWritten = false

  constructor(socket: Socket, isHttp: boolean) {
    this.#socket = socket
    this.isHttp = isHttp
    this.site = firstSiteOf(socket)
    this.isShared = !this.#opener?.live || this.#opener.outsideTests
  }

  /** The packages that opened it, innermost first. None if the project's own code did. */
  get libraries(): string[] {
    this.#libraries ??= librariesOf(this.site).filter((name) => !(isStandIn(this.#socket) && isInterceptor(name)))
    return this.#libraries
  }

  /** Whether the same library opened `other` to the same server. */
  resembles(other: Connection): boolean {
    return this.libraries[0] === other.libraries[0] && this.#socket.remotePort === other.#socket.remotePort
  }

  noteWrite(writer: NodeSocket, chunk: unknown): void {
    if (currentWorld() !== this.#opener) this.isShared = true
    this.isHttp ||= writer._httpMessage !== undefined
    if (this.isHttp) return
    const tail = textOf(chunk, -BYTES_SEEN)
    this.isClosing ||= tail === POSTGRES_GOODBYE || GOODBYE.test(tail)
    // nock and msw pass a request on through a socket of their own.
    if (!this.#hasWritten && HTTP_REQUEST.test(textOf(chunk, 0, BYTES_SEEN))) {
      this.isHttp = this.libraries.length > 0
    }
    this.#hasWritten = true
  }

  /** Names it, if somebody has yet to close it. */
  describe(): string | undefined {
    const socket = this.#socket
    if (this.isClosing || this.isHttp || socket.writableEnded || socket._httpMessage !== undefined) return undefined
    if (!rawHandle(socket)?.hasRef()) return undefined
    return socket.remotePort ? `a socket to ${socket.remoteAddress}:${socket.remotePort}` : 'a socket'
  }
}
