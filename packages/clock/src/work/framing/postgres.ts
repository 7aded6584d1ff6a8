// Version 3 of Postgres's protocol. Each message is known by one letter, whose meaning depends on its direction.
import { Fifo, type Framing } from './framing.ts'
import { PostgresMessages, UNTYPED } from './postgres-messages.ts'

const CLIENT = { sync: 'S', flush: 'H', copyData: 'd', password: 'p', terminate: 'X' }
const SERVER = { ready: 'Z', error: 'E', auth: 'R', complete: 'C', copyIn: 'G' }
/** Replication's CopyBoth is left out: it has no replies to count. */
const SERVER_TYPES = '123ACDEGHIKNRSTVZcdnstv'
const CLIENT_TYPES = 'BCDEFHPQSXcdfp'

/** The server's messages that end the reply to each request. */
const ENDS_WITH: Record<string, string | undefined> = {
  [UNTYPED]: SERVER.ready,
  Q: SERVER.ready,
  F: SERVER.ready,
  S: SERVER.ready,
  P: '1', // Parse
  B: '2', // Bind
  C: '3', // Close
  D: 'Tn', // Describe: a row's shape, or no data
  E: 'CIs', // Execute: complete, empty, or suspended as a cursor is
}
const COPY_ENDS = 'cf'

const REQUEST = { cancel: 80877102, tls: 80877103, gss: 80877104 }
const AUTH_NEEDS_NO_ANSWER = [0, 12]

const isStartup = (code: number): boolean => code >>> 16 === 3

/** Whether these may be the first bytes that a client sends, or those of a request on a connection that is open. */
export function looksLikePostgres(bytes: Buffer): boolean {
  if (bytes.length < 8) return false
  const code = bytes.readUInt32BE(4)
  if (bytes.readUInt16BE(0) === 0) return isStartup(code) || Object.values(REQUEST).includes(code)
  return 'QPB'.includes(bytes.toString('latin1', 0, 1)) && bytes[1] === 0 && bytes.readUInt32BE(1) > 4
}

/** Matches Postgres's replies with the requests that they answer. */
export class PostgresFraming implements Framing {
  readonly server = 'Postgres'
  subscribed = false
  readonly #fromClient = new PostgresMessages(CLIENT_TYPES, (type, start) => this.#onRequest(type, start))
  readonly #fromServer = new PostgresMessages(SERVER_TYPES, (type, start) => this.#onReply(type, start))
  /** What the server has not dealt with yet, in order. */
  readonly #requests = new Fifo<string>()
  /** The request that it is answering. */
  #current: string | undefined
  /** How many of the last requests it may leave unanswered, until a Sync or a Flush follows. */
  #unflushed = 0
  /** What it wants from the client before it goes on. After an error in an extended query, that is a Sync. */
  #wants: 'password' | 'rows' | 'sync' | undefined
  #encryption: 'asked' | 'answered' | undefined
  #begun = false
  /** Whether the client has asked the server to hang up. */
  #closing = false
  #lost = false

  get state(): Framing['state'] {
    if (this.#lost) return 'lost'
    if (this.#closing || this.#encryption || this.#fromServer.inMessage) return 'owed'
    if (this.#wants || this.#current === undefined) return 'settled'
    return this.#requests.size >= this.#unflushed ? 'owed' : 'settled'
  }

  sent(bytes: Buffer): void {
    if (this.#lost || bytes.length === 0) return
    if (!this.#begun) this.#fromClient.typed = bytes[0] !== 0
    this.#begun = true
    if (!this.#fromClient.feed(bytes)) this.#lost = true
  }

  received(bytes: Buffer): void {
    if (this.#lost || bytes.length === 0) return
    // A request for TLS is answered by a lone byte.
    if (this.#encryption === 'asked') {
      this.#encryption = 'answered'
      this.#lost = !'SN'.includes(bytes.toString('latin1', 0, 1))
      return this.received(bytes.subarray(1))
    }
    if (!this.#fromServer.feed(bytes)) this.#lost = true
  }

  #onRequest(type: string, start: Buffer): boolean {
    if (type === UNTYPED) return start.length >= 4 && this.#onOpening(start.readUInt32BE(0))
    if (type === CLIENT.terminate) this.#closing = true
    else if (type === CLIENT.flush) this.#unflushed = 0
    else if (type === CLIENT.password) this.#wants = undefined
    else if (type !== CLIENT.copyData) this.#enqueue(type)
    return true
  }

  #onOpening(code: number): boolean {
    if (code === REQUEST.cancel) this.#closing = true
    else if (code === REQUEST.tls || code === REQUEST.gss) this.#encryption = 'asked'
    else if (!isStartup(code)) return false
    else {
      this.#encryption = undefined
      this.#fromClient.typed = true
      this.#enqueue(UNTYPED)
    }
    return true
  }

  #enqueue(type: string): void {
    const flushes = ENDS_WITH[type] === SERVER.ready || COPY_ENDS.includes(type)
    this.#unflushed = flushes ? 0 : this.#unflushed + 1
    this.#requests.push(type)
    this.#takeRequests()
  }

  #onReply(type: string, start: Buffer): boolean {
    const ends = this.#current === undefined ? '' : ENDS_WITH[this.#current]!
    if (type === SERVER.complete && start.toString('latin1').startsWith('LISTEN')) this.subscribed = true
    if (ends.includes(type)) this.#current = undefined
    else if (type === SERVER.ready) return false
    else if (type === SERVER.copyIn) this.#wants = 'rows'
    else if (type === SERVER.auth) {
      if (start.length < 4) return false
      if (!AUTH_NEEDS_NO_ANSWER.includes(start.readUInt32BE(0))) this.#wants = 'password'
    } else if (type === SERVER.error) {
      this.#wants = ends && ends !== SERVER.ready ? 'sync' : undefined
      if (this.#wants) this.#current = undefined
    }
    this.#takeRequests()
    return true
  }

  /** Reads the queue as the server does, and drops what it ignores. */
  #takeRequests(): void {
    while (this.#requests.size > 0 && (this.#current === undefined || this.#wants === 'rows')) {
      const type = this.#requests.shift()!
      const endsCopy = type !== UNTYPED && COPY_ENDS.includes(type)
      if (this.#wants === 'rows' ? endsCopy : type === CLIENT.sync) this.#wants = undefined
      if (!this.#wants && !endsCopy) this.#current = type
    }
  }
}
