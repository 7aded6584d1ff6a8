import type { Stats } from 'node:fs'
import { dirname } from 'node:path'
import { real } from '@snowglobe/core'
import type { Extent } from '../disk/mirror.ts'
import { birthOf, identityOf, isUsers, TICK_MS } from './real-entries.ts'

/** One piece of evidence. A ledger keeps them, so they are plain data. */
export type Fact = { inProject?: boolean } &
  /** We are about to make this path. */
  (
    | { kind: 'intent'; path: string; at: number }
    /** We made this. It is `whole` if `mkdtemp` named it, so that nobody else has a reason to write there. */
    | { kind: 'made'; path: string; id: string; whole: boolean }
    /** Like `made`, but before the test, so other runs may see it. */
    | { kind: 'lent'; path: string; id: string; whole: boolean }
    /** Nothing was at this path when an outsider was told of it. */
    | { kind: 'named'; path: string }
    /** An outsider was told of this folder, so what appears there is its work. */
    | { kind: 'pointed'; path: string }
    /** This folder only leads to ours, and others may put theirs beside it. */
    | { kind: 'corridor'; path: string }
    /** Another run made this folder, and we use it too. The last to leave removes it. */
    | { kind: 'shared'; path: string; id: string }
    /** This path is in use outside any test, and no run may remove it. */
    | { kind: 'kept'; path: string }
    /** One of our outsiders ran from then to then. */
    | { kind: 'span'; from: number; to: number }
  )

/** A stretch of real time. It ends at `Infinity` while its outsider runs. */
export interface Span {
  from: number
  to: number
}

/** The evidence of which real entries belong to one test, or to the code outside tests. */
export class Claims {
  /** The paths that a search for all our entries starts from. */
  readonly tops: Set<string> = new Set()
  readonly shared: Map<string, string> = new Map()
  readonly spans: Span[] = []
  readonly #ids = new Map<string, Extent>()
  readonly #intents = new Map<string, number>()
  readonly #expected = new Set<string>()
  readonly #pointed = new Set<string>()
  readonly #corridors = new Set<string>()

  add(fact: Fact): void {
    if (fact.kind === 'span') this.spans.push({ from: fact.from, to: fact.to })
    else if (fact.kind === 'pointed') this.#pointed.add(fact.path)
    else if (fact.kind === 'corridor') this.#corridors.add(fact.path)
    else if (fact.kind === 'shared') this.shared.set(fact.path, fact.id)
    else if (fact.kind === 'intent') {
      this.tops.add(fact.path)
      this.#intents.set(fact.path, fact.at)
    } else if (fact.kind !== 'kept') {
      this.tops.add(fact.path)
      this.#expected.add(fact.path)
      this.#intents.delete(fact.path)
      if (fact.kind !== 'named') this.#ids.set(fact.id, fact.whole ? 'whole' : 'entry')
    }
  }

  /** Whether an entry is one that we made ourselves, under whichever name. */
  made(stats: Stats): boolean {
    return this.#ids.has(identityOf(stats))
  }

  /** Whether others may put their entries in a folder of ours. */
  isCorridor(path: string): boolean {
    return this.#corridors.has(path) && !this.#pointed.has(path)
  }

  isPointedAt(path: string): boolean {
    return this.#pointed.has(path)
  }

  /** Whether an entry came to be while one of our outsiders ran. */
  isFromOurTime(stats: Stats): boolean {
    const born = birthOf(stats) ?? stats.ctimeMs
    return isUsers(stats) && this.spans.some(({ from, to }) => born >= from - TICK_MS && born <= to)
  }

  /** How much of the entry at `path` is ours, given how much of its folder is. */
  extentOf(
    path: string,
    stats: Stats,
    above: Extent | undefined,
    isTaken: (path: string) => boolean,
  ): Extent | undefined {
    if (above === 'whole') return above
    if (!above && !this.tops.has(path)) return undefined
    const known = this.#ids.get(identityOf(stats))
    if (known) return known
    const isExpected = this.#expected.has(path) || (above && !this.isCorridor(dirname(path)))
    return isExpected && this.isFromOurTime(stats) && !isTaken(path) ? 'entry' : undefined
  }

  /** Whether an entry appeared just as we were making it, and a kill came before we could say so. */
  wasBeingMade(path: string, stats: Stats): boolean {
    const delay = (birthOf(stats) ?? stats.ctimeMs) - (this.#intents.get(path) ?? NaN)
    return isUsers(stats) && delay >= -TICK_MS && delay <= 10 * TICK_MS
  }

  /** Notes that an outsider starts now. Returns the span, to be ended when it stops. */
  openSpan(): Span {
    const span = { from: real.now(), to: Infinity }
    this.spans.push(span)
    return span
  }
}
