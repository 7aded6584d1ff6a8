import { unsupported } from '@snowglobe/core'

/** A request that the test has made. */
export interface LoggedRequest {
  readonly method: string
  readonly url: string
  /** By lower-case name. `headers.get(name)` works too, in any case. */
  readonly headers: Readonly<Record<string, string>> & { get(name: string): string | null }
  /** Epoch milliseconds on the env's clock. */
  readonly at: number
  /** `undefined` until it is answered, and if it fails. */
  readonly status: number | undefined
  /** The body. It can be read any number of times. */
  text(): Promise<string>
  /** The body, parsed. */
  json<T = unknown>(): Promise<T>
}

const MOST_REQUESTS = 100_000
const MOST_BODY_BYTES = 64 * 2 ** 20
const EMPTY = Buffer.alloc(0)

function getHeader(this: Record<string, string>, name: string): string | null {
  return Object.hasOwn(this, name.toLowerCase()) && typeof this[name.toLowerCase()] === 'string'
    ? this[name.toLowerCase()]!
    : null
}

export class LogEntry implements LoggedRequest {
  readonly method: string
  readonly url: string
  readonly headers: LoggedRequest['headers']
  readonly at: number
  status: number | undefined
  #body: Buffer | undefined

  constructor(method: string, url: string, at: number, headers: Record<string, string> = {}, body: Buffer = EMPTY) {
    this.method = method
    this.url = url
    this.at = at
    this.headers = Object.defineProperty(headers, 'get', {
      value: getHeader,
      enumerable: false,
    }) as LoggedRequest['headers']
    this.#body = body
  }

  get bodySize(): number {
    return this.#body?.length ?? 0
  }

  dropBody(): void {
    if (this.bodySize > 0) this.#body = undefined
  }

  async text(): Promise<string> {
    if (this.#body) return this.#body.toString()
    throw unsupported('This body is gone: the log keeps the newest 64 MiB of bodies. Read it sooner, or in a handler.')
  }

  async json<T>(): Promise<T> {
    return JSON.parse(await this.text()) as T
  }
}

/** A test's requests, within a bound on memory. */
export class RequestLog {
  readonly #entries: LogEntry[] = []
  #overflowed = false
  #bodyBytes = 0
  #oldestWithBody = 0

  get entries(): readonly LogEntry[] {
    if (!this.#overflowed) return this.#entries
    throw unsupported(
      'env.net.requests holds 100,000 requests at most, and this test has made more. Count them in a handler.',
    )
  }

  add(entry: LogEntry): void {
    this.#overflowed ||= this.#entries.length === MOST_REQUESTS
    if (this.#overflowed) return
    this.#entries.push(entry)
    this.#bodyBytes += entry.bodySize
    while (this.#bodyBytes > MOST_BODY_BYTES) {
      const oldest = this.#entries[this.#oldestWithBody++]!
      this.#bodyBytes -= oldest.bodySize
      oldest.dropBody()
    }
  }
}
