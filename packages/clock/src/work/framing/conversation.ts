import type { Framing } from './framing.ts'
import { looksLikePostgres, PostgresFraming } from './postgres.ts'
import { looksLikeRedis, RedisFraming } from './redis.ts'

/** One chunk of a write, as a stream hands it to its socket. */
export interface Chunk {
  chunk: string | Uint8Array
  encoding: BufferEncoding
}

const BYTES_TO_TELL = 16

function bytesOf({ chunk, encoding }: Chunk): Buffer {
  if (typeof chunk === 'string') return Buffer.from(chunk, encoding)
  return Buffer.from(chunk.buffer, chunk.byteOffset, chunk.byteLength)
}

/** What a client and its server say to each other, where the client's first bytes show a protocol that we read. */
export class Conversation {
  framing: Framing | undefined
  /** Whether any of the server's bytes have come this way. Another tool may have taken them. */
  heard = false
  #begun = false

  sent(chunks: readonly Chunk[]): void {
    if (!this.#begun) this.#recognise(chunks)
    if (this.framing) for (const chunk of chunks) this.framing.sent(bytesOf(chunk))
  }

  received(chunk: Chunk): void {
    if (!this.framing) return
    this.heard = true
    this.framing.received(bytesOf(chunk))
  }

  #recognise(chunks: readonly Chunk[]): void {
    const starts = chunks.slice(0, BYTES_TO_TELL).map(({ chunk, encoding }) =>
      bytesOf({
        chunk: typeof chunk === 'string' ? chunk.slice(0, BYTES_TO_TELL * 2) : chunk.subarray(0, BYTES_TO_TELL),
        encoding,
      }),
    )
    const start = Buffer.concat(starts)
    this.#begun = start.length > 0
    if (looksLikeRedis(start)) this.framing = new RedisFraming()
    else if (looksLikePostgres(start)) this.framing = new PostgresFraming()
  }
}
