import { relative } from 'node:path'
import { editDistance, unsupported } from '@snowglobe/core'
import type { NetErrorCode } from '../faults.ts'
import type { Exchange } from '../http/exchange.ts'
import type { Reply } from '../http/respond.ts'
import { comparableBody, keyOf, type HarEntry } from './format.ts'
import type { Archive } from './read.ts'

// The stored body is whole and decoded, so these no longer describe it.
const STALE_HEADER = /^(:.*|content-length|content-encoding|transfer-encoding|connection|keep-alive)$/i
const FAILURES: [reason: RegExp, code: NetErrorCode][] = [
  [/NAME_NOT_RESOLVED|ENOTFOUND/, 'ENOTFOUND'],
  [/REFUSED/, 'ECONNREFUSED'],
  [/TIMED_?OUT/, 'ETIMEDOUT'],
]

function replyOf({ response }: HarEntry, exchange: Exchange): Reply | NetErrorCode {
  const { status, statusText, headers = [], content, _error } = response
  if (status <= 0) return FAILURES.find(([reason]) => reason.test(_error ?? ''))?.[1] ?? 'ECONNRESET'
  if (content?.text == null && (content?.size ?? 0) > 0 && status < 300 && exchange.method !== 'HEAD') {
    throw unsupported(`The HAR entry for ${exchange.label} has no body. Save the file again with content.`)
  }
  const body = Buffer.from(content?.text ?? '', content?.encoding?.toLowerCase() === 'base64' ? 'base64' : 'utf8')
  // Browsers join a repeated header's values with line breaks.
  const pairs = headers.flatMap(({ name, value }) =>
    STALE_HEADER.test(name) ? [] : value.split(/\r?\n/).map((line): [string, string] => [name, line]),
  )
  if (status !== 204 && status !== 304) pairs.push(['content-length', String(body.length)])
  return { status, statusText: statusText ?? '', headers: pairs, body }
}

/** Answers one test's requests from a recording. */
export class Replayer {
  readonly #path: string
  readonly #archive: Archive
  readonly #played = new Set<HarEntry>()

  constructor(path: string, archive: Archive) {
    this.#path = path
    this.#archive = archive
  }

  /** Matching entries are played in order, and the last is repeated. */
  take(exchange: Exchange): Reply | NetErrorCode | undefined {
    const { method, url, body, incoming } = exchange
    const sent = comparableBody(body.toString(), incoming.headers['content-type'] ?? '')
    const matching = this.#archive.get(keyOf(method, url.href))?.filter(({ request: { postData } }) => {
      return postData?.text == null || comparableBody(postData.text, postData.mimeType ?? '') === sent
    })
    const entry = matching?.find((candidate) => !this.#played.has(candidate)) ?? matching?.at(-1)
    if (!entry) return undefined
    this.#played.add(entry)
    return replyOf(entry, exchange)
  }

  /** Whether the recording has anything from that origin. */
  covers({ origin }: URL): boolean {
    return [...this.#archive.keys()].some((key) => key.includes(` ${origin}/`))
  }

  describeMiss(exchange: Exchange): string {
    return `${this.#describeNearest(exchange)}\n  to add it, run the test with har: { mode: 'record' } and its host allowed`
  }

  #describeNearest({ method, url }: Exchange): string {
    const [key, file] = [keyOf(method, url.href), relative(process.cwd(), this.#path)]
    if (this.#archive.has(key)) return `${file} has this request, but with another body`
    const distances = [...this.#archive.keys()].map(
      (other) => [editDistance(key.slice(0, 300), other.slice(0, 300)), other] as const,
    )
    const [, nearest] = distances.sort(([a], [b]) => a - b)[0] ?? []
    return nearest ? `nearest in ${file}: ${nearest.slice(0, 300)}` : `${file} has no entries`
  }
}
