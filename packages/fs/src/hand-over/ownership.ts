import type { Stats } from 'node:fs'
import { dirname } from 'node:path'
import { real } from '@snowglobe/core'
import { isRunnersPlace } from '../api/tooling.ts'
import type { Extent } from '../disk/mirror.ts'
import { lineage } from '../disk/paths.ts'
import { realStatus } from '../disk/real.ts'
import { BEGAN } from './at-start.ts'
import { currentBaselines, type Baseline } from './baseline.ts'
import { Census } from './census.ts'
import { Claims, type Fact } from './claims.ts'
import { Ledger } from './ledger.ts'
import { isInUseOutside, outside } from './made-outside.ts'
import { isUsedByNeighbour } from './neighbours.ts'
import { identityOf } from './real-entries.ts'
import { removeClaimed, removeOurs, type Rules } from './removal.ts'
import { restore } from './restore.ts'
import { Zones } from './zones.ts'

/** Which real entries one test may change, and the undoing of what it did to them. */
export class Ownership implements Rules {
  readonly began: number = BEGAN
  readonly zones: Zones = new Zones()
  readonly claims: Claims = new Claims()
  readonly census: Census = new Census()
  readonly ledger: Ledger = new Ledger()
  readonly baselines: Map<string, Baseline> = new Map()
  /** What should have gone, or been put back, and why it was not. */
  readonly left: Map<string, string> = new Map()
  readonly #passesThrough: (path: string) => boolean
  /** Facts that are not worth a ledger by themselves. */
  readonly #unwritten: Fact[] = []
  readonly #reached = new Set<Baseline>()
  #outsideVersion = 0
  /** Whether anything of ours is known only by when it appeared. */
  #goesBySpans = false

  constructor(passesThrough: (path: string) => boolean) {
    this.#passesThrough = passesThrough
  }

  /** Adds a fact. With `lasts`, it is in the ledger when this returns. */
  note(fact: Fact, lasts = false): void {
    if ('path' in fact && this.zones.of(fact.path) === 'project') fact.inProject = true
    this.#unwritten.push(fact)
    this.#goesBySpans ||= fact.kind === 'named' || ('whole' in fact && !fact.whole)
    const isDue = lasts || (this.ledger.isOpen && (fact.kind !== 'span' || this.#goesBySpans))
    if (isDue) for (const next of this.#unwritten.splice(0)) this.ledger.write(next)
    if (fact.kind !== 'lent' && fact.kind !== 'span') this.claims.add(fact)
  }

  /** Notes that we have made the entry at `path`, or moved it there. */
  claim(path: string, stats: Stats, extent: Extent): void {
    this.note({ kind: 'made', path, id: identityOf(stats), whole: extent === 'whole' }, true)
  }

  get mayLackBaselines(): boolean {
    return this.#outsideVersion !== outside.version
  }

  /** Saves what the code outside tests has made since the last call. Returns whether there was any. */
  saveBaselines(): boolean {
    if (!this.mayLackBaselines) return false
    this.#outsideVersion = outside.version
    const added = currentBaselines().filter(
      ({ path }) => !this.baselines.has(path) && this.mayHold(path) && !this.extentAt(path),
    )
    for (const baseline of added) {
      baseline.hold()
      this.baselines.set(baseline.path, baseline)
    }
    return added.length > 0
  }

  baselineAt(path: string): Baseline | undefined {
    if (this.baselines.size === 0) return undefined
    return this.baselines.get(path) ?? (dirname(path) === path ? undefined : this.baselineAt(dirname(path)))
  }

  /** Notes that the test uses `path`, so that what outsiders do to its baseline is undone. */
  reach(path: string): Baseline | undefined {
    const baseline = this.baselineAt(path)
    if (!baseline?.saved || this.#reached.has(baseline)) return baseline
    this.#reached.add(baseline)
    baseline.isReached = true
    const { stats, extent } = baseline.saved
    if (!baseline.isServed && !isInUseOutside(baseline.path))
      this.note({ kind: 'lent', path: baseline.path, id: identityOf(stats), whole: extent === 'whole' }, true)
    return baseline
  }

  /** Call it before the test changes the real entry at `path`. */
  touch(path: string): void {
    this.reach(path)?.touched.add(path)
  }

  /** The paths under which all that is ours lies. */
  tops(): string[] {
    return [...this.claims.tops, ...[...this.#reached].map(({ path }) => path)]
  }

  /** Whether `path` is a place where the test may make something. */
  mayHold(path: string): boolean {
    if (this.zones.of(path) === undefined || this.zones.holdsRoot(path)) return false
    return !this.#passesThrough(path) && !isRunnersPlace(path)
  }

  extentOf(path: string, stats: Stats, above: Extent | undefined): Extent | undefined {
    const baseline = this.baselineAt(path)
    if ((!above && !baseline && !this.claims.tops.has(path)) || !this.mayHold(path)) return undefined
    const isTaken = (): boolean => isUsedByNeighbour(path, this.ledger.path, stats)
    if (baseline && !this.claims.made(stats)) {
      const saved = baseline.at(path)
      if (saved === null || baseline.isSpared(path) || (saved?.stats.isFile() && !saved.bytes)) return undefined
      const isSame = saved && identityOf(saved.stats) === identityOf(stats)
      if (saved && (isSame || above === 'whole' || this.claims.isFromOurTime(stats))) return saved.extent
      if (above === 'whole' && isTaken()) return undefined
      if (above === 'entry' && outside.claims.isCorridor(dirname(path)))
        return this.claims.extentOf(path, stats, undefined, isTaken)
    }
    return this.claims.extentOf(path, stats, above, isTaken)
  }

  /** Like `extentOf()`, with each folder above `path` judged afresh. */
  extentAt(path: string): Extent | undefined {
    let extent: Extent | undefined
    for (const step of lineage(path).reverse()) {
      const stats = extent || this.claims.tops.has(step) || this.baselineAt(step) ? realStatus(step) : undefined
      extent = stats && this.extentOf(step, stats, extent)
    }
    return extent
  }

  /**
   * For an entry that the test is changing by name. One that has appeared while its outsider ran is that outsider's
   * work, and becomes the test's.
   */
  adopt(path: string, stats: Stats): Extent | undefined {
    const known = this.extentAt(path)
    if (known || !this.mayHold(path) || !this.census.isNewcomer(path) || !this.claims.isFromOurTime(stats)) return known
    if (this.baselineAt(path) || outside.claims.made(stats) || isUsedByNeighbour(path, this.ledger.path))
      return undefined
    this.claim(path, stats, 'entry')
    return 'entry'
  }

  /** Removes what is ours at `path`. Returns whether nothing is left there. */
  remove(path: string): boolean {
    this.touch(path)
    return removeOurs(path, this.extentAt(dirname(path)), this)
  }

  onLeft(path: string, why: string): void {
    this.left.set(path, why)
  }

  /** Leaves the real disk as it was. Of what it cannot remove, a later run is told. */
  undo(): void {
    this.left.clear()
    for (const span of this.claims.spans) span.to = Math.min(span.to, real.now() + 1)
    try {
      removeClaimed(this.claims, this)
    } finally {
      for (const baseline of this.baselines.values()) if (baseline.release()) restore(baseline, this)
      this.ledger.close([...this.left.values()].some((why) => /^E[A-Z]+$/.test(why)))
    }
  }
}
