import type { IncomingMessage } from 'node:http'
import { real, unsupported } from '@snowglobe/core'
import { MOST_BODY_BYTES, type LoggedBody } from '../request-log.ts'

// A socket in memory has no kernel buffer to fill, so an endless upload would never let the event loop turn.
const BYTES_PER_TURN = 2 ** 20

const cutShort = (): Error => new DOMException('The client left before the end of its request.', 'AbortError')

/** Where a client takes a body from. */
export interface BodySource {
  /** Keeps it open, though the client lets go of it, until the returned function is called. */
  hold(): () => void
  /** Its bytes from that offset on, or nothing if it is more than the log would hold. */
  rest(from: number): Promise<Buffer | undefined>
}

/** The body of a request, as it arrives. Any number of readers can each have all of it. */
export class RequestBody implements LoggedBody {
  /** Whether the head announces a body. */
  readonly isAnnounced: boolean
  /** The bytes so far. */
  size = 0
  state: 'open' | 'whole' | 'cut'
  #chunks: Buffer[] | undefined = []
  #joined: Buffer | undefined
  #holds = 0
  #source: BodySource | undefined
  #isFollowed = false
  #completion: Promise<void> | undefined
  readonly #incoming: IncomingMessage
  readonly #watchers = new Set<(chunk?: Buffer) => void>()

  constructor(incoming: IncomingMessage, isUpgrade: boolean, source?: BodySource) {
    const { headers, socket } = (this.#incoming = incoming)
    this.isAnnounced = !isUpgrade && (Number(headers['content-length']) > 0 || 'transfer-encoding' in headers)
    this.state = this.isAnnounced ? 'open' : 'whole'
    if (!this.isAnnounced) return
    this.#source = source
    let pauseAt = BYTES_PER_TURN
    incoming.on('data', (chunk: Buffer) => {
      this.#chunks?.push(chunk)
      this.size += chunk.length
      this.#notify(chunk)
      if (this.size < pauseAt) return
      pauseAt = this.size + BYTES_PER_TURN
      real.setImmediate(this.holdBack())
    })
    const end = (): void => {
      socket.off('close', close)
      if (this.state !== 'open') return
      this.state = incoming.complete && incoming.readableLength === 0 ? 'whole' : 'cut'
      if (this.state === 'whole' || !this.#isFollowed) this.#source = undefined
      this.#notify()
    }
    // What the parser has read still counts when the client leaves straight after it.
    const close = (): void => {
      while (incoming.read() !== null);
      end()
    }
    incoming.once('end', end)
    socket.prependOnceListener('close', close)
  }

  /** Slows the client down until the returned function is called. */
  holdBack(): () => void {
    this.#holds++
    this.#incoming.pause()
    return () => void (--this.#holds === 0 && this.#incoming.resume())
  }

  /** What has arrived. */
  bytes(): Buffer {
    if (this.#joined?.length !== this.size) this.#joined = Buffer.concat(this.#kept())
    return this.#joined
  }

  /** Stops keeping the bytes once they are more than the log would hold. Those who are reading still get them all. */
  keepOnlyForLog(): void {
    const check = (): void => {
      if (this.size > MOST_BODY_BYTES) this.#chunks = this.#joined = undefined
    }
    if (this.state === 'open') this.watch(check)
  }

  /** Calls back when bytes arrive and at the end, until the returned function is called. */
  watch(watcher: (chunk?: Buffer) => void): () => void {
    this.#watchers.add(watcher)
    return () => this.#watchers.delete(watcher)
  }

  /** Resolves when no more will come, whether or not that is all of it. */
  async ended(): Promise<void> {
    if (this.state === 'open')
      await new Promise<void>((resolve) => this.watch(() => this.state !== 'open' && resolve()))
  }

  /** For a request that is answered before its end, which makes some clients leave. Gives the way to let the source go. */
  followSource(): (() => void) | undefined {
    this.#isFollowed = true
    return this.#source?.hold()
  }

  /** Resolves once it has all that the client sent, and what the client kept back only because it was answered. */
  completed(): Promise<void> {
    return (this.#completion ??= this.ended().then(async () => {
      if (!this.#source) return
      const rest = await this.#source.rest(this.size)
      this.#source = undefined
      if (!rest) return void (this.#chunks = this.#joined = undefined)
      this.#chunks?.push(rest)
      this.size += rest.length
    }))
  }

  /** All of it. Rejects if the client leaves first. */
  async whole(): Promise<Buffer> {
    await this.ended()
    if (this.state === 'cut') throw cutShort()
    return this.bytes()
  }

  /** Gives `take` each chunk from the first, and then calls `end`. */
  read(take: (chunk: Buffer) => void, end: (isWhole: boolean) => void): () => void {
    for (const chunk of this.#kept()) take(chunk)
    if (this.state === 'open') return this.watch((chunk) => (chunk ? take(chunk) : end(this.state === 'whole')))
    end(this.state === 'whole')
    return () => {}
  }

  /** A stream from the first byte, which errors if the client leaves before the last. */
  stream(): ReadableStream<Uint8Array> {
    let stop: () => void
    return new ReadableStream({
      start: (controller) => {
        stop = this.read(
          (chunk) => controller.enqueue(new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.length)),
          (isWhole) => (isWhole ? controller.close() : controller.error(cutShort())),
        )
      },
      cancel: () => stop(),
    })
  }

  #kept(): Buffer[] {
    if (this.#chunks) return this.#chunks
    throw unsupported('A body of over 64 MiB is let go once its request is answered. Begin to read it before that.')
  }

  #notify(chunk?: Buffer): void {
    for (const watcher of this.#watchers) watcher(chunk)
    if (this.state !== 'open') this.#watchers.clear()
  }
}
