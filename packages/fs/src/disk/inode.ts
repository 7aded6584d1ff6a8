import { constants, type Stats } from 'node:fs'
import { platform } from '../platform/index.ts'
import type { Content } from './content.ts'
import { failWith } from './errno.ts'

const { S_IFMT, S_IFDIR, S_IFREG, S_IFLNK } = constants

export const READ = 4
export const WRITE = 2
export const SEARCH = 1

/** What only a folder has. */
export interface Folder {
  /** The entries that have been looked up or made. `null` hides a real entry that was removed. */
  readonly entries: Map<string, Inode | null>
  /** For each name that the test has changed, what it stood for at first. */
  before?: Map<string, Inode | null>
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
  /** The mode that it had before the test changed it. */
  modeBefore: number | undefined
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

  follow(real: Stats): void {
    this.detached = false
    ;({ mode: this.mode, dev: this.dev, uid: this.uid, gid: this.gid, nlink: this.nlink } = real)
    ;({ atimeMs: this.atime, mtimeMs: this.mtime, ctimeMs: this.ctime, birthtimeMs: this.birthtime } = real)
    if (this.content) this.content.size = real.size
  }

  /** Everyone counts as the owner, and nobody as root, so that the result does not depend on who runs the tests. */
  require(access: number): void {
    failWith(platform.accessError(this.mode, access))
  }

  isWithin(ancestor: Inode): boolean {
    return this === ancestor || (this.parent?.isWithin(ancestor) ?? false)
  }
}
