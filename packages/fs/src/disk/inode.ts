import { constants, type Stats } from 'node:fs'
import { platform } from '../platform/index.ts'
import type { Content } from './content.ts'
import type { RealDates } from './dates.ts'
import { failWith } from './errno.ts'
import type { Extent } from './mirror.ts'

const { S_IFMT, S_IFDIR, S_IFREG, S_IFLNK } = constants

export const READ = 4
export const WRITE = 2
export const SEARCH = 1

/** What only a folder has. */
export interface Folder {
  /** The entries that have been looked up or made. `null` hides a real entry that was removed. */
  readonly entries: Map<string, Inode | null>
  /** Names by their lower case, once case is ignored. */
  folded?: Map<string, string> | undefined
}

/** A file, folder or link. One that stands for a real file follows that file until it is changed. */
export class Inode {
  readonly ino: number
  mode: number
  dev = 0x5a0
  uid: number = process.getuid?.() ?? 0
  gid: number = process.getgid?.() ?? 0
  nlink = 1
  atime: number
  mtime: number
  ctime: number
  birthtime: number
  /** The real path behind it. */
  lower: string | undefined
  /** Whether its attributes are its own, and no longer the real file's. */
  detached = true
  /** Set once it has been handed over. The real entry is then the truth, and changes are made there too. */
  shared: Extent | undefined
  /** The status of that entry, as we last saw or left it. */
  seen: Stats | undefined
  /** Whether `mkdtemp` has named it. */
  isUnique = false
  /** Whether its times are the test's choice, and not those of its last write. */
  hasSetTimes = false
  /** How often its data or its entries have changed. */
  writes = 0
  /** Its latest name. The root has none. */
  parent: Inode | undefined
  name = ''
  openCount = 0
  content: Content | undefined
  target: string | undefined
  /** On Windows, the type that a link was made with. */
  linkType: 'file' | 'dir' | 'junction' | undefined
  readonly folder: Folder | undefined

  constructor(ino: number, mode: number, now: number) {
    this.ino = ino
    this.mode = mode
    this.atime = this.mtime = this.ctime = this.birthtime = now
    if (this.type === S_IFDIR) this.folder = { entries: new Map() }
  }

  get type(): number {
    return this.mode & S_IFMT
  }

  get isSpecial(): boolean {
    return this.type !== S_IFDIR && this.type !== S_IFREG && this.type !== S_IFLNK
  }

  get size(): number {
    return this.content?.size ?? (this.folder ? platform.folderStats.size : Buffer.byteLength(this.target ?? ''))
  }

  get path(): string {
    return this.parent ? platform.childPath(this.parent.path, this.name) : platform.rootPath
  }

  /** Whether memory alone says what it is, whatever the real disk has under its name. */
  get isInMemory(): boolean {
    return this.detached && !this.shared
  }

  follow(real: Stats, dates: RealDates, isNew = false): void {
    const { seen } = this
    ;({ mode: this.mode, nlink: this.nlink } = real)
    if (this.content) this.content.size = real.size
    if (this.shared) this.seen = real
    if (seen && this.shared) {
      // Until an outsider writes, the times stay those of the test's clock.
      if (seen.mtimeMs === real.mtimeMs && seen.size === real.size) return
      this.mtime = dates.of(real.mtimeMs, true)
      this.ctime = dates.of(real.ctimeMs, true)
      return
    }
    this.detached = false
    ;({ dev: this.dev, uid: this.uid, gid: this.gid } = real)
    this.mtime = dates.of(real.mtimeMs, isNew)
    const dateOf = (time: number): number => (time === real.mtimeMs ? this.mtime : dates.of(time, isNew, false))
    ;[this.atime, this.ctime, this.birthtime] = [real.atimeMs, real.ctimeMs, real.birthtimeMs].map(dateOf) as [
      number,
      number,
      number,
    ]
  }

  /** Stamps a change of its data or its entries, at its `ctime`. */
  noteWrite(): void {
    this.mtime = this.ctime
    this.hasSetTimes = false
    this.writes++
  }

  /** Says where its real entry is now. */
  moveTo(path: string): void {
    this.lower = path
    if (this.content && !this.content.changed) this.content.origin = path
  }

  /** Everyone counts as the owner, and nobody as root, so that the result does not depend on who runs the tests. */
  require(access: number): void {
    failWith(platform.accessError(this.mode, access))
  }

  isWithin(ancestor: Inode): boolean {
    return this === ancestor || (this.parent?.isWithin(ancestor) ?? false)
  }
}
