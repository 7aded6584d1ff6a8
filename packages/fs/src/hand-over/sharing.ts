import { constants, type Stats } from 'node:fs'
import { basename, dirname } from 'node:path'
import { childPath, type Cover } from '../disk/layers.ts'
import type { OpenFile } from '../disk/open-file.ts'
import { realFs, realStatus } from '../disk/real.ts'
import type { ChangeListener } from '../disk/tree.ts'
import type { MemoryDisk } from '../memory-disk.ts'
import { unwatchImports, watchImports } from '../outsiders/import-hooks.ts'
import { MODULE_NAME } from '../outsiders/imports.ts'
import { LEDGERS_PREFIX } from './at-start.ts'
import { HandOver } from './hand-over.ts'
import { madeOutside, outside } from './made-outside.ts'
import { makerOf, neighbours } from './neighbours.ts'
import type { Outsider } from './outsider.ts'
import { readOwn } from './real-entries.ts'
import { describeStale, hintOfStale, stalenessOf } from './stale.ts'
import { StaleFiles } from './stale-files.ts'
import { Reservations } from './temp-names.ts'
import { Zones } from './zones.ts'

/** One disk's dealings with outsiders. Until the first of them needs a file, it leaves the real disk alone. */
export class Sharing implements Cover {
  /** The `handOver` option. */
  isOn = true
  /** Whether the test has made, changed or been given any file. */
  hasChanged = false
  handOver: HandOver | undefined
  readonly staleFiles: StaleFiles
  readonly #disk: MemoryDisk
  readonly #mentioned = new Set<string>()
  #reservations: Reservations | undefined
  #lastOutsider: string | undefined
  #watchesImports = false
  #isOver = false

  constructor(disk: MemoryDisk) {
    this.#disk = disk
    this.staleFiles = new StaleFiles(disk)
  }

  /** Hears of each change in memory. */
  readonly noteChange: ChangeListener = (type, inode, parent, name) => {
    this.hasChanged = true
    this.staleFiles.note(parent, name)
    if (this.#watchesImports || this.#isOver) return
    const bringsModules = type === 'rename' && !inode.content && (inode.lower ?? inode.target) !== undefined
    if (!bringsModules && !MODULE_NAME.test(name)) return
    this.#watchesImports = true
    watchImports(this.#disk)
  }

  /** Hands over what `outsider` may need. Returns what to call when it stops. */
  admit(outsider: Outsider): () => void {
    this.#lastOutsider = outsider.what
    if (!this.isOn || this.#isOver) return () => {}
    return (this.handOver ??= new HandOver(this.#disk)).admit(outsider)
  }

  /** A real descriptor for an open file that a child is to be given, after `admit()`. */
  lend(file: OpenFile): number {
    const { inode } = file
    const { path } = inode
    const staleness = stalenessOf(this.#disk, path)
    // A real file that is only read needs no handing over.
    if (!file.real && !file.changes && !staleness && inode.content && inode.lower !== undefined)
      file.attach(() => realFs.openSync(inode.lower!, constants.O_RDONLY))
    if (file.real) return file.real.lend(() => readOwn(inode.lower!))
    const refusal = this.isOn ? undefined : 'fs.handOver is off'
    throw this.#disk.refuse(describeStale('a child process', path, staleness ?? 'changed', refusal))
  }

  /** Whether `path` is a file or folder that the real disk lacks, or has otherwise. */
  isOnlyInMemory(path: string): boolean {
    const inode = this.hasChanged ? this.#disk.tree.peek(path, false) : undefined
    return !!inode && !inode.shared && (inode.lower !== inode.path || inode.content?.changed === true)
  }

  /**
   * For an outsider that gives no sign of when it is done, and whose strings may be any data. It is handed files only if
   * one of `paths` is the test's, or is new.
   */
  mention(what: string, paths: readonly string[]): void {
    const mentions = paths.filter((path) => !this.#mentioned.has(path) && this.#isWorthSharing(path))
    for (const path of mentions) this.#mentioned.add(path)
    if (mentions.length > 0) this.admit({ what, needs: [], mentions })
  }

  /** Reserves the name of a new temp folder. Returns false if a test that is running now has it. */
  reserve(path: string): boolean {
    if (!this.isOn || this.#isOver) return true
    const { tree } = this.#disk
    const place = tree.placeOf(this.#disk.absolute(path))
    for (let above = tree.peek(dirname(place)); above; above = above.parent)
      if (above.isUnique || above.shared === 'whole') return true
    return !new Zones().of(place) || (this.#reservations ??= new Reservations()).take(place)
  }

  hides(path: string, stats: Stats): boolean {
    if (basename(path).startsWith(LEDGERS_PREFIX)) return true
    const own = this.handOver?.owner
    // The first look may be at an earlier reading.
    if (!makerOf(path, own?.ledger.path, stats) || !makerOf(path, own?.ledger.path)) return false
    return !(
      outside.kept.has(path) ||
      outside.claims.made(stats) ||
      own?.claims.made(stats) ||
      new Zones().holdsRoot(path)
    )
  }

  visible(folder: string, names: string[]): string[] {
    const others = neighbours(this.handOver?.owner.ledger.path)
    return names.filter((name) => {
      if (!name.startsWith(LEDGERS_PREFIX) && !others.some(({ made }) => made.has(childPath(folder, name)))) return true
      const stats = realStatus(childPath(folder, name))
      return stats && !this.hides(childPath(folder, name), stats)
    })
  }

  hints(): string[] {
    try {
      return this.#lastOutsider && this.hasChanged ? hintOfStale(this.#disk, this.#lastOutsider) : []
    } catch {
      // An outsider that still runs may remove a file as it is compared, and the test's own failure matters more.
      return []
    }
  }

  /** Undoes the hand-over, if there was one. Work that the test has left behind starts no other. */
  end(): void {
    this.#isOver = true
    try {
      if (this.#watchesImports) unwatchImports(this.#disk)
      this.handOver?.end()
    } finally {
      this.#reservations?.release()
    }
  }

  #isWorthSharing(path: string): boolean {
    if (this.isOnlyInMemory(path) || this.isOnlyInMemory(dirname(path))) return true
    const zones = new Zones()
    const place = zones.mayContain(path) ? this.#disk.tree.placeOf(path) : undefined
    if (!place || zones.holdsRoot(place) || !zones.of(place)) return false
    return !realStatus(place) || this.#disk.tree.peek(place)?.shared !== undefined || madeOutside(place) !== undefined
  }
}
