import { constants, type Stats } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { real, shared } from '@snowglobe/core'
import { lineage } from '../disk/paths.ts'
import { realFs, realStatus } from '../disk/real.ts'
import type { Extent } from '../disk/mirror.ts'
import { isInUseOutside, outside } from './made-outside.ts'
import { isUsedByNeighbour } from './neighbours.ts'
import { identityOf, readOwn, realNames, TICK_MS, withAccess } from './real-entries.ts'

/** A real entry as it was before a test shared it with an outsider. */
export interface Saved {
  readonly stats: Stats
  readonly extent: Extent
  /** When it was read. */
  readonly at: number
  /** Missing for a file that there was no room for. */
  readonly bytes?: Buffer | undefined
  readonly target?: string | undefined
  /** The entries of a folder. One that is not ours, or cannot be saved, is `null`. */
  readonly entries?: Map<string, Saved | null> | undefined
}

const MOST_BYTES = 2 ** 29

/** Whether an entry is as it was saved, for certain. A change in the tick of the saving leaves its times alone. */
export function looksUnchanged({ stats: was, at }: Saved, now: Stats): boolean {
  const isSame = was.ctimeMs === now.ctimeMs && was.mtimeMs === now.mtimeMs && was.size === now.size
  return isSame && identityOf(was) === identityOf(now) && was.ctimeMs < at - TICK_MS
}

/** One file or folder that the code outside tests has made in a temp folder, saved for as long as tests share it. */
export class Baseline {
  readonly path: string
  saved: Saved | undefined
  /** The tests that share it. The last of them puts it back. */
  holders = 0
  /** What those tests have changed themselves. */
  readonly touched: Set<string> = new Set()
  /** What `env.real()` has changed meanwhile, which is meant to last. */
  readonly spared: Set<string> = new Set()
  /** Whether a test has used it or named it to an outsider. If none has, a change is no test's doing. */
  isReached = false
  /** Whether it holds a socket or a pid file, as the folder of a running server does. */
  isServed = false
  #room = 0
  readonly #spare = (path: string): void => void this.spared.add(path)

  constructor(path: string) {
    this.path = path
  }

  hold(): void {
    if (this.holders++ > 0) return
    this.#room = MOST_BYTES
    this.isReached = this.isServed = false
    this.touched.clear()
    this.spared.clear()
    this.saved = this.#save(this.path, undefined, this.saved) ?? undefined
    outside.listeners.add(this.#spare)
  }

  /** Returns whether that was the last holder. */
  release(): boolean {
    if (--this.holders === 0) outside.listeners.delete(this.#spare)
    return this.holders === 0
  }

  /** What was at `path`, which is at or under this one's. */
  at(path: string): Saved | null | undefined {
    return path === this.path ? this.saved : this.at(dirname(path))?.entries?.get(basename(path))
  }

  isSpared(path: string): boolean {
    return this.spared.size > 0 && lineage(path).some((step) => this.spared.has(step))
  }

  /** Whether a difference at `path` is the tests' doing, and so has to be undone. */
  mayUndo(path: string): boolean {
    if (this.isSpared(path)) return false
    return (
      lineage(path).some((step) => this.touched.has(step)) ||
      (this.isReached && !this.isServed && !isInUseOutside(path))
    )
  }

  #save(path: string, above: Extent | undefined, earlier: Saved | null | undefined): Saved | null {
    const at = real.now()
    const stats = realStatus(path)
    const extent = stats && outside.claims.extentOf(path, stats, above, isUsedByNeighbour)
    if (!stats || !extent) return null
    this.isServed ||= stats.isSocket() || path.endsWith('.pid')
    try {
      if (stats.isSymbolicLink()) return { stats, extent, at, target: realFs.readlinkSync(path) }
      if (stats.isDirectory()) return { stats, extent, at, entries: this.#saveEntries(path, extent, earlier) }
      if (!stats.isFile()) return null
      if (stats.size > this.#room) return { stats, extent, at }
      this.#room -= stats.size
      return earlier?.bytes && looksUnchanged(earlier, stats) ? earlier : { stats, extent, at, bytes: readOwn(path) }
    } catch {
      return null
    }
  }

  #saveEntries(path: string, extent: Extent, earlier: Saved | null | undefined): Saved['entries'] {
    return withAccess(path, () => {
      realFs.accessSync(path, constants.R_OK | constants.X_OK)
      const save = (name: string) => this.#save(join(path, name), extent, earlier?.entries?.get(name))
      return new Map(realNames(path).map((name) => [name, save(name)]))
    })
  }
}

// Kept between tests, so that a file which has not changed is read once.
const baselines = shared('baselines', () => new Map<string, Baseline>())

/** A baseline for each topmost entry that the code outside tests has made, and that is still there. */
export function currentBaselines(): Baseline[] {
  const { claims } = outside
  const isOurs = (path: string): boolean => {
    const stats = claims.tops.has(path) ? realStatus(path) : undefined
    return stats !== undefined && claims.extentOf(path, stats, undefined, isUsedByNeighbour) !== undefined
  }
  for (const [path, { holders }] of baselines) if (holders === 0 && !isOurs(path)) baselines.delete(path)
  for (const path of [...claims.tops].sort()) {
    if (lineage(path).some((step) => baselines.has(step))) continue
    if (isOurs(path)) baselines.set(path, new Baseline(path))
    else if (!realStatus(path) && !isInUseOutside(path)) claims.tops.delete(path)
  }
  return [...baselines.values()]
}
