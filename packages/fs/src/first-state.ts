import { constants, type Stats } from 'node:fs'
import { realFs, realStatus } from './disk/real.ts'
import type { Seed } from './files.ts'
import type { Saved } from './hand-over/baseline.ts'
import { realNames } from './hand-over/real-entries.ts'
import type { MemoryDisk } from './memory-disk.ts'

/** An entry as it was before the test changed anything. */
export interface Original {
  mode: number
  size: number
  target: string | undefined
  /** Whether it is on the real disk, and still as it was. For a folder that was given, there is no telling. */
  isReal: boolean | undefined
  read(): Buffer | undefined
  /** A folder's entries, but for those that the test gave. */
  names(): Iterable<string>
}

function ofSeed({ mode, bytes, target }: Seed): Original {
  return { mode, size: bytes?.length ?? 0, target, isReal: undefined, read: () => bytes, names: () => [] }
}

function ofSaved({ stats: { mode, size }, bytes, target, entries }: Saved): Original {
  return { mode, size, target, isReal: false, read: () => bytes, names: () => entries?.keys() ?? [] }
}

function ofReal(path: string, stats: Stats): Original {
  const target = stats.isSymbolicLink() ? realFs.readlinkSync(path) : undefined
  const names = (): string[] => (stats.isDirectory() ? realNames(path) : [])
  return { mode: stats.mode, size: stats.size, target, isReal: true, read: () => realFs.readFileSync(path), names }
}

/** The disk as a test was given it: its `files` over the real disk, less all that has been handed over since. */
export class FirstState {
  /** By their paths with no links. */
  readonly given: Map<string, Seed> = new Map()
  readonly #disk: MemoryDisk

  constructor(disk: MemoryDisk) {
    this.#disk = disk
  }

  /** Paths that may have changed and left no trace in memory. */
  landmarks(): string[] {
    return [...this.given.keys(), ...(this.#disk.sharing.handOver?.owner.tops() ?? [])]
  }

  root(): Original {
    const root = ofSeed({ path: '', mode: constants.S_IFDIR })
    const { base, tree } = this.#disk
    return base === 'disk' ? { ...root, isReal: true, names: () => realNames(tree.root.path) } : root
  }

  /** What was at `path`, whose folder was `above`. */
  at(path: string, above: Original | undefined): Original | undefined {
    const seed = this.given.get(path)
    if (seed) return ofSeed(seed)
    if (!above || above.target !== undefined || this.#disk.base === 'empty') return undefined
    const owner = this.#disk.sharing.handOver?.owner
    const saved = owner?.baselineAt(path)?.at(path)
    if (saved) return ofSaved(saved)
    const stats = realStatus(path)
    if (!stats || this.#disk.sharing.hides(path, stats)) return undefined
    return owner?.extentAt(path) ? undefined : ofReal(path, stats)
  }
}
