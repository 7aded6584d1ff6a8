import type { IncomingMessage } from 'node:http'
import { shared } from '@snowglobe/core'
import type { Exchange } from '../http/exchange.ts'
import { entryOf } from './entry.ts'
import type { HarEntry } from './format.ts'
import { digestOf, sizeKeys } from './keys.ts'
import { identityOf, mergeInto } from './merge.ts'
import { variantOf } from './repeats.ts'
import { formsOf } from './sent-request.ts'

interface Capture {
  exchange: Exchange
  response: IncomingMessage
  startedAt: number
  chunks: Buffer[]
  /** An event stream counts as far as it came. */
  isWhole: boolean
}

/** Digests of what this process has recorded under each identity in each file: the request unmasked, and its answer. */
const recorded = shared('recorded requests', () => new Map<string, { sent: string; answer: string }>())

/** The identity under which our first release saved this request. Left in the file, that entry would answer others. */
function formerIdentity(exchange: Exchange, entry: HarEntry): string {
  const { url, bodies } = formsOf(exchange).at(-1)!
  const { _sha256 } = entry.request.postData ?? {}
  const body = _sha256 ? sizeKeys(exchange.body.length) : bodies()[0]!()
  return `${url.masked}\n${body.masked}\n${variantOf(entry)}`
}

/** Collects what real servers answer in one test, and merges it into a HAR file. */
export class Recorder {
  readonly #path: string
  /** In the order of the requests, which is that of a replay. */
  readonly #captures = new Map<object, Capture | undefined>()

  constructor(path: string) {
    this.#path = path
  }

  capture(exchange: Exchange, response: IncomingMessage): void {
    const isWhole = response.headers['content-type']?.startsWith('text/event-stream') ?? false
    const capture: Capture = { exchange, response, startedAt: exchange.network!.supplies.now(), chunks: [], isWhole }
    response.on('data', (chunk) => capture.chunks.push(chunk)).on('end', () => (capture.isWhole = true))
    // Earlier requests that a server is slower to answer keep their places.
    for (const other of exchange.network!.unfinished)
      if (!this.#captures.has(other)) this.#captures.set(other, undefined)
    this.#captures.set(exchange, capture)
  }

  /**
   * New entries replace the file's older ones for the same request. The rest stay, so one test can be recorded alone.
   * Entries are made only now, since a server may answer before the request's body has ended.
   */
  save(): void {
    const [entries, replaced] = [[] as HarEntry[], new Set<string>()]
    for (const capture of this.#captures.values()) {
      if (!capture?.isWhole) continue
      const { exchange, response, startedAt, chunks } = capture
      try {
        const entry = entryOf(exchange, response, Buffer.concat(chunks), startedAt)
        const identity = identityOf(entry, this.#path)
        if (!replaced.has(identity)) this.#warnOfClash(exchange, entry, identity)
        replaced.add(identity).add(formerIdentity(exchange, entry))
        entries.push(entry)
      } catch (error) {
        exchange.network!.world.fault(error)
      }
    }
    this.#captures.clear()
    if (entries.length > 0) mergeInto(this.#path, entries, replaced)
  }

  // The file has no secrets, so it cannot tell a test with the right password from one with a wrong one.
  #warnOfClash(exchange: Exchange, { response }: HarEntry, identity: string): void {
    const { url, bodies } = formsOf(exchange)[0]!
    const sent = digestOf(`${url.exact}\n${bodies()[0]!().exact}\n${exchange.incoming.headers.authorization}`)
    const answer = digestOf(`${response.status} ${response.content?.text}`)
    const key = digestOf(`${this.#path}\n${identity}`)
    const earlier = recorded.get(key)
    recorded.set(key, { sent, answer })
    if (!earlier || earlier.sent === sent || earlier.answer === answer) return
    exchange.network!.world.warn(
      `${exchange.label} differs only in a secret from a request of an earlier test, and its answer replaces that one's in ${this.#path}. Record the two tests to separate files.`,
    )
  }
}
