import { Socket } from 'node:net'
import { requirePrivate } from '@snowglobe/core'

type Done = (error?: Error | null) => void

/** One end of a connection that exists only in memory. It is a `net.Socket`, so every client takes it for one. */
export class MemorySocket extends Socket {
  readonly isInMemory = true
  peer!: MemorySocket
  hasWritten = false
  #isMute = false
  #port = 0
  #resumeWriter: Done | undefined
  #silenced = false
  #hasEnded = false

  /** The client's end of a new connection, which is connecting until `open()`. The server's is its `peer`. */
  static pair(port: number, secure: boolean): MemorySocket {
    const [client, server] = [new MemorySocket(), new MemorySocket({ allowHalfOpen: true })]
    requirePrivate('_unrefTimer' in client, 'net.Socket#_unrefTimer')
    ;[client.peer, server.peer, client.#port] = [server, client, port]
    if (secure) Object.assign(client, TLS_TRAITS)
    Reflect.set(client, 'connecting', true)
    return client
  }

  /** Tells the client that it is connected. */
  open(): void {
    if (this.destroyed) return
    Reflect.set(this, 'connecting', false)
    for (const event of ['connect', 'ready', ...('encrypted' in this ? ['secureConnect'] : [])]) this.emit(event)
  }

  /** Sends these bytes on the owner's behalf, and nothing that it writes later. */
  sayLast(bytes: Buffer): void {
    this.hasWritten = this.#isMute = true
    this.peer.#receive(bytes, () => {})
  }

  /** Makes this end deaf: it hears nothing more, not even the close that its owner's own timeout asks for. */
  silence(): void {
    this.#silenced = true
    this.setTimeout(0)
    this.destroy = () => this
  }

  override _read(): void {
    const resume = this.#resumeWriter
    this.#resumeWriter = undefined
    resume?.()
  }

  override _write(chunk: Buffer | string, encoding: BufferEncoding, done: Done): void {
    this.#touch()
    this.hasWritten ||= chunk.length > 0
    if (this.#isMute) return done()
    if (this.connecting) return void this.once('connect', () => this._write(chunk, encoding, done))
    const bytes = typeof chunk === 'string' ? Buffer.from(chunk, encoding) : Buffer.from(chunk)
    // Never in the writer's own call, which the reader's parser may be in the middle of.
    process.nextTick(() => this.peer.#receive(bytes, done))
  }

  override _writev(chunks: { chunk: Buffer | string; encoding: BufferEncoding }[], done: Done): void {
    this._write(
      Buffer.concat(
        chunks.map(({ chunk, encoding }) => (typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk)),
      ),
      'binary',
      done,
    )
  }

  override _final(done: Done): void {
    process.nextTick(() => this.peer.#receive(null, done))
  }

  override _destroy(error: Error | null, done: Done): void {
    this._read()
    process.nextTick(() => this.peer.#receive(null, () => {}))
    super._destroy(error, done)
  }

  override ref(): this {
    return this
  }

  override unref(): this {
    return this
  }

  override address(): { address: string; family: string; port: number } {
    return { address: '127.0.0.1', family: 'IPv4', port: 0 }
  }

  /** What `remoteAddress`, `remoteFamily` and `remotePort` read. */
  _getpeername(): object {
    return { ...this.address(), port: this.#port }
  }

  #touch(): void {
    ;(this as unknown as { _unrefTimer(): void })._unrefTimer()
  }

  #receive(bytes: Buffer | null, done: Done): void {
    if (this.destroyed || this.#silenced || this.#hasEnded) return done()
    this.#touch()
    if (bytes === null) {
      this.#hasEnded = true
      this.push(null)
      this.read(0)
      return done()
    }
    this.#resumeWriter = done
    if (this.push(bytes)) this._read()
  }
}

const TLS_TRAITS = {
  encrypted: true,
  authorized: true,
  alpnProtocol: 'http/1.1',
  getProtocol: () => 'TLSv1.3',
  getCipher: () => ({ name: 'TLS_AES_256_GCM_SHA384', standardName: 'TLS_AES_256_GCM_SHA384', version: 'TLSv1.3' }),
  getPeerCertificate: () => ({}),
  getSession: () => undefined,
  isSessionReused: () => false,
}
