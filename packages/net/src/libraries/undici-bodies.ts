// undici stops sending once it has its whole answer. The log can still read the rest of a body from its source.
import { requirePrivate } from '@snowglobe/core'
import type { BodySource } from '../http/request-body.ts'
import { MOST_BODY_BYTES } from '../request-log.ts'

type Chunk = Uint8Array | string

/** Whose private parts these are, for an error. A copy of undici does not tell its version. */
export const undiciInUse = (): string => `the undici in use (Node ${process.version} has ${process.versions.undici})`

/** Stands between undici and the iterable of a body, which is what `fetch` makes of every body. */
class Tap implements BodySource, AsyncIterableIterator<Chunk> {
  readonly #body: AsyncIterable<Chunk>
  #source: AsyncIterator<Chunk> | undefined
  readonly #chunks: Chunk[] = []
  #size = 0
  #isHeld = false
  #isDone = false
  #latest: Promise<unknown> = Promise.resolve()

  constructor(body: AsyncIterable<Chunk>) {
    this.#body = body
  }

  [Symbol.asyncIterator](): this {
    return this
  }

  next(): Promise<IteratorResult<Chunk>> {
    const result = this.#latest.then(() => (this.#isDone ? { done: true as const, value: undefined } : this.#pull()))
    this.#latest = result.catch(() => (this.#isDone = true))
    return result
  }

  async return(): Promise<IteratorResult<Chunk>> {
    if (!this.#isHeld) await this.#source?.return?.()
    return { done: true, value: undefined }
  }

  hold(): () => void {
    this.#isHeld = true
    return () => {
      this.#isHeld = false
      this.return().catch(() => {})
    }
  }

  async rest(from: number): Promise<Buffer | undefined> {
    while (!this.#isDone && this.#size <= MOST_BODY_BYTES) await this.next().catch(() => {})
    if (this.#size > MOST_BODY_BYTES) return undefined
    const chunks = this.#chunks.splice(0).map((chunk) => (typeof chunk === 'string' ? Buffer.from(chunk) : chunk))
    return Buffer.concat(chunks).subarray(from)
  }

  async #pull(): Promise<IteratorResult<Chunk>> {
    const result = await (this.#source ??= this.#body[Symbol.asyncIterator]()).next()
    if (result.done) {
      this.#isDone = true
      return result
    }
    this.#size += Buffer.byteLength(result.value)
    if (this.#size > MOST_BODY_BYTES) this.#chunks.length = 0
    else this.#chunks.push(result.value)
    return result
  }
}

/** Taps the body of a request that undici has just made. A Node stream is left alone, since undici destroys it. */
export function tapBody(request: { body?: unknown }): BodySource | undefined {
  // A test of a tracing tool may publish a request of its own making.
  if (request.constructor?.name === 'Request') requirePrivate('body' in request, "a request's body", undiciInUse())
  const body = Object(request.body) as AsyncIterable<Chunk>
  if (!(Symbol.asyncIterator in body) || 'pipe' in body) return undefined
  return (request.body = new Tap(body))
}
