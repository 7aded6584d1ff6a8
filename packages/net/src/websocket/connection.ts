// The two halves of a connection that msw's WebSocket handlers are given.
import type { WebSocket } from 'ws'
import type { Exchange } from '../http/exchange.ts'

type Data = string | ArrayBuffer | ArrayBufferView | Blob
type Listener = (event: Event) => unknown

/** Calls listeners as an `EventTarget` does, but lets their errors fail the test. */
class Half {
  protected readonly exchange: Exchange
  readonly #listeners = new Map<string, Map<Listener, AddEventListenerOptions>>()
  #sending: Promise<unknown> | undefined

  constructor(exchange: Exchange) {
    this.exchange = exchange
  }

  addEventListener(type: string, listener: Listener, options?: AddEventListenerOptions | boolean): void {
    const listeners = this.#listeners.get(type) ?? new Map()
    this.#listeners.set(type, listeners.set(listener, typeof options === 'object' ? options : {}))
  }

  removeEventListener(type: string, listener: Listener): void {
    this.#listeners.get(type)?.delete(listener)
  }

  /** Returns false if a listener has called `preventDefault()`. */
  emit(type: string, fields: object = {}): boolean {
    let stopped = false
    const event = Object.assign(new Event(type, { cancelable: true }), fields, {
      stopImmediatePropagation: () => (stopped = true),
    })
    const crash = (error: unknown): void => this.exchange.crash(error)
    for (const [listener, { once, signal }] of Array.from(this.#listeners.get(type) ?? [])) {
      if (once || signal?.aborted) this.removeEventListener(type, listener)
      if (stopped || signal?.aborted) continue
      try {
        Promise.resolve(listener.call(this, event)).catch(crash)
      } catch (error) {
        crash(error)
      }
    }
    return !event.defaultPrevented
  }

  /** Runs `action` now, or after the sends that are still reading a Blob. */
  protected inOrder(action: () => unknown): void {
    const result = this.#sending ? this.#sending.then(action) : action()
    if (result instanceof Promise) this.#sending = result
  }

  protected sendOn(socket: WebSocket, data: Data): void {
    const isBlob = typeof data === 'object' && 'arrayBuffer' in data
    this.inOrder(() => (isBlob ? data.arrayBuffer().then((bytes) => socket.send(bytes)) : socket.send(data)))
  }
}

interface AddEventListenerOptions {
  once?: boolean
  signal?: AbortSignal
}

export function dataOf(bytes: Buffer, isBinary: boolean): string | ArrayBuffer {
  return isBinary ? new Uint8Array(bytes).buffer : bytes.toString()
}

function closeOn(socket: WebSocket, code = 1000, reason?: string): void {
  // 1006 cannot be sent. It is what a peer reports when the connection just drops.
  if (code === 1006) socket.terminate()
  else socket.close(code === 1005 ? undefined : code, reason)
}

let connectionCount = 0

/** The handler's view of the client. */
export class ClientHalf extends Half {
  readonly id: string = `connection-${++connectionCount}`
  readonly url: URL
  readonly socket: WebSocket

  constructor(exchange: Exchange, socket: WebSocket) {
    super(exchange)
    this.url = new URL(exchange.href)
    this.socket = socket
  }

  send(data: Data): void {
    this.sendOn(this.socket, data)
  }

  close(code?: number, reason?: string): void {
    this.inOrder(() => closeOn(this.socket, code, reason))
  }
}

/** The handler's view of the real server, which it may connect to if that is allowed. */
export class ServerHalf extends Half {
  readonly #client: ClientHalf
  readonly #dial: () => WebSocket
  #socket: WebSocket | undefined

  constructor(exchange: Exchange, client: ClientHalf, dial: () => WebSocket) {
    super(exchange)
    this.#client = client
    this.#dial = dial
  }

  get socket(): WebSocket {
    if (this.#socket) return this.#socket
    throw new Error('The handler has no connection to the real server. Call server.connect() first.')
  }

  get connected(): boolean {
    return this.#socket !== undefined
  }

  connect(): void {
    if (!this.exchange.isAllowed)
      return this.exchange.refuse('a handler connects to the real server, but its host is not allowed')
    const socket = (this.#socket = this.#dial())
    this.inOrder(() => new Promise((resolve) => socket.once('open', resolve)))
    this.exchange.signal.addEventListener('abort', () => socket.terminate(), { once: true })
    socket.on('open', () => this.emit('open'))
    socket.on('error', () => this.emit('error'))
    socket.on('message', (bytes: Buffer, isBinary) => {
      const data = dataOf(bytes, isBinary)
      if (this.emit('message', { data })) this.#client.send(data)
    })
    socket.on('close', (code, reason) => {
      if (this.emit('close', { code, reason: String(reason), wasClean: code !== 1006 }))
        this.#client.close(code, String(reason))
    })
  }

  send(data: Data): void {
    this.sendOn(this.socket, data)
  }

  close(): void {
    closeOn(this.socket)
  }
}
