import type { Inode } from '../disk/inode.ts'
import { childPath } from '../disk/layers.ts'
import { isWithin } from '../disk/paths.ts'
import type { MemoryDisk } from '../memory-disk.ts'
import { describeWithinReach, stalenessOf } from './stale.ts'

/** The real entries that a test has changed or removed in memory alone. */
export class StaleFiles {
  readonly #disk: MemoryDisk
  /** Each is dropped once it is found fresh, so that a look costs no more than what has changed. */
  readonly #suspects = new Set<string>()
  #hasWarned = false

  constructor(disk: MemoryDisk) {
    this.#disk = disk
  }

  /** Hears that an entry has changed. */
  note(parent: Inode | undefined, name: string): void {
    if (parent?.lower !== undefined && !this.#hasWarned) this.#suspects.add(childPath(parent.lower, name))
  }

  /** Warns, once, if the outsider `what` is led to a place that holds any. It may never read them, so that is no fault. */
  warnIfUnder(what: string, places: readonly string[]): void {
    for (const path of this.#suspects) if (!this.#isStale(path)) this.#suspects.delete(path)
    const near = [...this.#suspects].filter((path) => places.some((place) => isWithin(place, path)))
    if (near.length === 0) return
    this.#hasWarned = true
    this.#suspects.clear()
    this.#disk.world.warn(describeWithinReach(what, near.sort()))
  }

  #isStale(path: string): boolean {
    try {
      return (stalenessOf(this.#disk, path) ?? 'missing') !== 'missing'
    } catch {
      // The real file cannot be read, or has just gone, so an outsider will not read it either.
      return false
    }
  }
}
