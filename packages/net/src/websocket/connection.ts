// The two halves of a connection that msw's WebSocket handlers are given.
import { shared } from '@snowglobe/core'
import type { WebSocket } from 'ws'
import type { Exchange } from '../http/exchange.ts'
import { Half, valuesOf, type Data } from './half.ts'

/** What a handler runs with. */
export interface Connection {
  client: ClientHalf
  server: ServerHalf
  info: { protocols: string[] | undefined }
}

const CLOSED = 3
// msw keeps the clients of all tests in one table, by their ids.
const connections = shared('count of WebSocket connections', () => ({ count: 0 }))

function dataOf(bytes: Buffer, isBinary: boolean): string | ArrayBuffer {
  return isBinary ? new Uint8Array(bytes).buffer : bytes.toString()
}

function closeOn(socket: WebSocket, code = 1000, reason?: string): void {
  // These cannot be sent. They are what a peer reports when the connection just drops.
  if (code === 1006 || code === 1015) socket.terminate()
  else socket.close(code === 1005 ? undefined : code, reason)
}

/** The handler's view of the client. */
class ClientHalf extends Half {
  readonly id: string = `connection-${++connections.count}`
  readonly url: URL
  declare protected readonly context: Connection
  readonly #shakeHands: () => WebSocket
  #socket: WebSocket | undefined

  constructor(exchange: Exchange, connection: Connection, shakeHands: () => WebSocket) {
    super(exchange, connection)
    this.url = new URL(exchange.href)
    this.#shakeHands = shakeHands
  }

  /** The handshake waits for the first use, since every handler may yet decline the connection. */
  get socket(): WebSocket {
    return (this.#socket ??= this.#shakeHands().on('error', () => {}))
  }

  get isAccepted(): boolean {
    return this.#socket !== undefined
  }

  /** Starts the events, once every handler has added its listeners. */
  open(): void {
    const { socket, context } = this
    this.#answer(() => this.extension?.connect?.(context))
    this.dispatch(new Event('open'))
    socket.on('message', (bytes: Buffer, isBinary) => {
      const frame = dataOf(bytes, isBinary)
      this.#answer(() => this.extension?.receive?.(frame, context))
      this.attempt(() => this.receive(frame) && context.server.connected && context.server.sendFrame(frame))
    })
    socket.on('close', (code, reason) => this.emitClose(code, reason))
    socket.resume()
  }

  close(code?: number, reason?: string): void {
    this.inOrder(() => closeOn(this.socket, code, reason))
  }

  // An extension speaks for the server, unless the real one does.
  #answer(frames: () => unknown): void {
    if (!this.extension || this.context.server.connected) return
    this.attempt(() => {
      for (const frame of valuesOf<Data>(frames())) this.sendFrame(frame)
    })
  }
}

/** The handler's view of the real server, which it may connect to if that is allowed. */
class ServerHalf extends Half {
  declare protected readonly context: Connection
  readonly #dial: () => WebSocket
  #socket: WebSocket | undefined
  #closedByHandler: WebSocket | undefined

  constructor(exchange: Exchange, connection: Connection, dial: () => WebSocket) {
    super(exchange, connection)
    this.#dial = dial
  }

  get socket(): WebSocket {
    if (this.#socket) return this.#socket
    throw new Error('The handler has no connection to the real server. Call server.connect() first.')
  }

  get connected(): boolean {
    return this.#socket !== undefined
  }

  get readyState(): number {
    return this.#socket?.readyState ?? CLOSED
  }

  connect(): void {
    const { exchange } = this
    const { client } = this.context
    if (!exchange.isAllowed)
      return exchange.refuse('a handler connects to the real server, but its host is not allowed')
    const socket = (this.#socket = this.#dial())
    this.inOrder(() => new Promise((resolve) => socket.once('open', resolve).once('close', resolve)))
    // A closing handshake with the real server could outlast the test.
    exchange.signal.addEventListener('abort', () => socket.terminate(), { once: true })
    socket.on('open', () => this.dispatch(new Event('open')))
    socket.on('error', () => this.dispatch(new Event('error')))
    socket.on('message', (bytes: Buffer, isBinary) => {
      const frame = dataOf(bytes, isBinary)
      this.attempt(() => this.receive(frame) && client.sendFrame(frame))
    })
    socket.on('close', (code, reason) => {
      if (this.emitClose(code, reason) && this.#closedByHandler !== socket) client.close(code, String(reason))
    })
  }

  /** Leaves the client connected to the handler. */
  close(): void {
    const socket = (this.#closedByHandler = this.socket)
    this.inOrder(() => closeOn(socket))
  }
}

/** `shakeHands` accepts the client, and `dial` reaches the real server. */
export function createConnection(
  exchange: Exchange,
  shakeHands: () => WebSocket,
  dial: (protocols: string[] | undefined) => WebSocket,
): Connection {
  const protocols = exchange.incoming.headers['sec-websocket-protocol']?.split(',').map((name) => name.trim())
  const connection = { info: { protocols } } as Connection
  connection.client = new ClientHalf(exchange, connection, shakeHands)
  connection.server = new ServerHalf(exchange, connection, () => dial(protocols))
  return connection
}
