import type { Stats } from 'node:fs'
import { join } from 'node:path'
import type { Extent } from '../disk/mirror.ts'
import { isSameEntry, realStatus } from '../disk/real.ts'
import type { Ownership } from './ownership.ts'
import { birthOf, identityOf, realNames } from './real-entries.ts'
import { isDirect } from './removal.ts'

/** Tells which of the files that an outsider has given several names are wholly the test's. */
export class HardLinks {
  readonly #owner: Ownership
  /** How many names each file had when all were found to be ours, since the search is slow. */
  readonly #counts = new Map<string, number>()

  constructor(owner: Ownership) {
    this.#owner = owner
  }

  /** Being new is no proof: a package manager links what it has just put in its store. */
  areAllOurs(file: Stats): boolean {
    if (birthOf(file) === undefined || !this.#owner.claims.isFromOurTime(file)) return false
    const id = identityOf(file)
    if (this.#counts.get(id) !== file.nlink && this.#ourNamesOf(file) < file.nlink) return false
    this.#counts.set(id, file.nlink)
    return true
  }

  #ourNamesOf(file: Stats): number {
    const names = new Set<string>()
    const visit = (path: string, above: Extent | undefined): void => {
      const stats = names.size < file.nlink ? realStatus(path) : undefined
      const extent = stats && this.#owner.extentOf(path, stats, above)
      if (!extent) return
      if (isSameEntry(file, stats)) names.add(path)
      else if (stats.isDirectory()) for (const name of realNames(path)) visit(join(path, name), extent)
    }
    for (const top of this.#owner.tops()) if (isDirect(top)) visit(top, undefined)
    return names.size
  }
}
