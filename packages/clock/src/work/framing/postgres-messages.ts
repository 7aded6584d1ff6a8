/** Enough of a body for a request's code, an authentication step or a command's tag. */
const BODY_KEPT = 8
/** Postgres allocates no more than this at once. */
const LONGEST_MESSAGE = 2 ** 30

/** The type of the messages that open a connection, which carry none. */
export const UNTYPED = ''

/** Cuts one direction of a Postgres connection into messages, and keeps only the start of each. */
export class PostgresMessages {
  /** Whether the next message begins with a byte for its type. */
  typed = true
  readonly #types: string
  readonly #onMessage: (type: string, start: Buffer) => boolean
  readonly #kept = Buffer.alloc(5 + BODY_KEPT)
  #read = 0
  #size: number | undefined

  /** `onMessage` returns false for a message that makes no sense where it stands. */
  constructor(types: string, onMessage: (type: string, start: Buffer) => boolean) {
    this.#types = types
    this.#onMessage = onMessage
  }

  get inMessage(): boolean {
    return this.#read > 0
  }

  /** Returns false if the bytes do not parse. */
  feed(bytes: Buffer): boolean {
    const kept = this.#kept
    for (let at = 0; at < bytes.length;) {
      const header = this.typed ? 5 : 4
      const end = Math.min(bytes.length, at + (this.#size ?? header) - this.#read)
      if (this.#read < kept.length) bytes.copy(kept, this.#read, at, end)
      this.#read += end - at
      at = end
      const type = this.typed ? String.fromCharCode(kept[0]!) : UNTYPED
      if (!this.#types.includes(type)) return false
      if (this.#read === header) {
        const length = kept.readUInt32BE(header - 4)
        if (length < 4 || length > LONGEST_MESSAGE) return false
        this.#size = header - 4 + length
      }
      if (this.#read !== this.#size) continue
      const start = kept.subarray(header, Math.min(this.#read, kept.length))
      ;[this.#read, this.#size] = [0, undefined]
      if (!this.#onMessage(type, start)) return false
    }
    return true
  }
}
