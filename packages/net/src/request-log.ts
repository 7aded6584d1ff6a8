import { unsupported } from '@snowglobe/core'

/** A request that the test has made. */
export interface LoggedRequest {
  readonly method: string
  readonly url: string
  /** By lower-case name. `headers.get(name)` works too, in any case, and so does `new Headers(headers)`. */
  readonly headers: Readonly<Record<string, string>> & { get(name: string): string | null }
  /** Epoch milliseconds on the env's clock. */
  readonly at: number
  /** `undefined` until it is answered, and if it fails. */
  readonly status: number | undefined
  /** The body, once it has ended or the client has given it up. It can be read any number of times. */
  text(): Promise<string>
  /** The body, parsed. */
  json<T = unknown>(): Promise<T>
}

/** A body that may still be arriving. */
export interface LoggedBody {
  readonly size: number
  bytes(): Buffer
  completed(): Promise<void>
  watch(onGrowth: () => void): void
}

const MOST_REQUESTS = 100_000
/** How many bytes of bodies a log keeps. */
export const MOST_BODY_BYTES: number = 64 * 2 ** 20

function getHeader(this: Record<string, string>, name: string): string | null {
  return Object.hasOwn(this, name.toLowerCase()) && typeof this[name.toLowerCase()] === 'string'
    ? this[name.toLowerCase()]!
    : null
}

// Without it, `new Headers()` reads every own property as a header, `get` included.
function headerPairs(this: Record<string, string>): Iterator<[string, string]> {
  return Object.entries(this).values()
}

/** One request of the log. */
export class LogEntry implements LoggedRequest {
  readonly method: string
  readonly url: string
  readonly headers: LoggedRequest['headers']
  readonly at: number
  status: number | undefined
  #body: LoggedBody | 'gone' | undefined

  constructor(method: string, url: string, at: number, headers: Record<string, string> = {}, body?: LoggedBody) {
    this.method = method
    this.url = url
    this.at = at
    this.headers = Object.defineProperties(headers, {
      get: { value: getHeader, enumerable: false },
      [Symbol.iterator]: { value: headerPairs },
    }) as LoggedRequest['headers']
    this.#body = body
  }

  dropBody(): void {
    this.#body = 'gone'
  }

  async text(): Promise<string> {
    if (this.#body !== 'gone') await this.#body?.completed()
    if (this.#body !== 'gone') return this.#body?.bytes().toString() ?? ''
    throw unsupported('This body is gone: the log keeps the newest 64 MiB of bodies. Read it sooner, or in a handler.')
  }

  async json<T>(): Promise<T> {
    return JSON.parse(await this.text()) as T
  }
}

/** A test's requests, within a bound on memory. */
export class RequestLog {
  readonly #entries: LogEntry[] = []
  /** The size of each body that is kept, oldest first. */
  readonly #kept = new Map<LogEntry, number>()
  #overflowed = false
  #bodyBytes = 0

  get entries(): readonly LogEntry[] {
    if (!this.#overflowed) return this.#entries
    throw unsupported(
      'env.net.requests holds 100,000 requests at most, and this test has made more. Count them in a handler.',
    )
  }

  add(entry: LogEntry, body?: LoggedBody): void {
    this.#overflowed ||= this.#entries.length === MOST_REQUESTS
    if (this.#overflowed) return
    this.#entries.push(entry)
    if (!body) return
    this.#kept.set(entry, 0)
    body.watch(() => this.#resize(entry, body.size))
  }

  #resize(entry: LogEntry, size: number): void {
    if (!this.#kept.has(entry)) return
    this.#bodyBytes += size - this.#kept.get(entry)!
    this.#kept.set(entry, size)
    for (const [oldest, bytes] of this.#kept) {
      if (this.#bodyBytes <= MOST_BODY_BYTES) return
      if (bytes === 0) continue
      this.#bodyBytes -= bytes
      this.#kept.delete(oldest)
      oldest.dropBody()
    }
  }
}
