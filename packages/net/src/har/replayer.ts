import type { IncomingHttpHeaders } from 'node:http'
import { relative } from 'node:path'
import { messageOf, unsupported } from '@snowglobe/core'
import type { NetErrorCode } from '../faults.ts'
import type { Exchange } from '../http/exchange.ts'
import type { Reply } from '../http/respond.ts'
import type { Archive } from './archive.ts'
import { headerOf, type HarEntry } from './format.ts'
import type { Repeats } from './repeats.ts'
import { hasContent, isConditional, isVerbatim, replyOf } from './saved-response.ts'
import { formsOf, type Form } from './sent-request.ts'

const VALIDATORS = [
  ['if-none-match', 'etag'],
  ['if-modified-since', 'last-modified'],
] as const

/** Whether the client has the version of the body that a recorded 304 confirms. */
function hasCachedBody({ request, response }: HarEntry, headers: IncomingHttpHeaders): boolean {
  const [asked, answered] = VALIDATORS.find(([name]) => headers[name] !== undefined) ?? []
  if (!asked) return false
  const known = [headerOf(request, asked), headerOf(response, answered!)].filter((value) => value !== undefined)
  return known.length === 0 || known.some((value) => headers[asked]!.includes(value))
}

/** Answers one test's requests from a recording. */
export class Replayer {
  readonly #path: string
  readonly #archive: Archive
  readonly #played = new Set<HarEntry>()
  /** How many at the start of each list have been played. */
  readonly #progress = new Map<Repeats, number>()
  readonly #misses = new WeakMap<Exchange, string>()

  constructor(path: string, archive: Archive) {
    this.#path = path
    this.#archive = archive
  }

  /** Matching entries are played in order, and the last is repeated. It waits for the body only if that can matter. */
  async take(exchange: Exchange): Promise<Reply | NetErrorCode | undefined> {
    const forms = formsOf(exchange).filter((form) => this.#archive.has(form))
    if (forms.length === 0) return undefined
    if (exchange.hasBody) await exchange.wholeBody()
    const repeats = this.#match(forms, exchange.incoming.headers)
    if (typeof repeats === 'string') return void this.#misses.set(exchange, repeats)
    try {
      return this.#answer(this.#next(repeats), repeats, exchange)
    } catch (error) {
      throw unsupported(`The entry for ${exchange.label} in ${this.#name} ${messageOf(error)}.`)
    }
  }

  /** Whether the recording has anything from that origin. */
  covers({ origin }: URL): boolean {
    return this.#archive.covers(origin)
  }

  /** Why `take()` had no answer, and what to do. */
  describeMiss(exchange: Exchange): string {
    const miss = this.#misses.get(exchange)
    const nearest = miss ? undefined : this.#archive.nearest(formsOf(exchange)[0]!)
    const cause = nearest ? `nearest in ${this.#name}: ${nearest}` : `${this.#name} ${miss ?? 'has no entries'}`
    return `${cause}\n  to add it, run the test with har: { mode: 'record' } and its host allowed`
  }

  get #name(): string {
    return relative(process.cwd(), this.#path)
  }

  /** The entries for a request, or what the file has in their place. */
  #match(forms: readonly Form[], headers: IncomingHttpHeaders): Repeats | string {
    let header: string | undefined
    for (const candidates of this.#archive.find(forms)) {
      const repeats = candidates.suiting(headers)
      if (typeof repeats === 'string') header ??= repeats
      else if (!repeats.isAmbiguous) return repeats
      else
        return 'has several answers to requests that differ from this one only in a secret, or in a body that it lacks'
    }
    if (header) return `has this request, but with another ${header} header`
    const flaw = forms.map((form) => this.#archive.flawAt(form)).find(Boolean)
    return flaw ? `has a request like it that ${flaw}` : 'has this request, but with another body'
  }

  #next(repeats: Repeats): HarEntry {
    const { entries } = repeats
    let index = this.#progress.get(repeats) ?? 0
    while (index < entries.length - 1 && this.#played.has(entries[index]!)) index++
    this.#progress.set(repeats, index)
    this.#played.add(entries[index]!)
    return entries[index]!
  }

  /** A 304 means nothing to a client that lacks the cached body, so that client gets the body. */
  #answer(entry: HarEntry, repeats: Repeats, { method, incoming }: Exchange): Reply | NetErrorCode {
    const { file } = this.#archive
    if (entry.response.status !== 304 || (method !== 'GET' && method !== 'HEAD')) return replyOf(entry, file)
    const cameUnasked = isVerbatim(entry, file) && !isConditional(entry)
    if (cameUnasked || hasCachedBody(entry, incoming.headers)) return replyOf(entry, file)
    if (hasContent(entry) || method === 'HEAD') return replyOf(entry, file, 200)
    const cached = repeats.cachedAt(entry)
    if (cached) return replyOf(cached, file)
    throw new Error('is a 304 without the cached body, which the client lacks. Save it again with the cache off')
  }
}
