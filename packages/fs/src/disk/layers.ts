import { constants, type Stats } from 'node:fs'
import { platform } from '../platform/index.ts'
import { Content, type Store } from './content.ts'
import type { RealDates } from './dates.ts'
import { Inode } from './inode.ts'
import { unlocked } from './locks.ts'
import type { Mirror } from './mirror.ts'
import { isSameEntry, realFs, realStatus } from './real.ts'

const { fold } = platform

/** The path of an entry. */
export const childPath: (folder: string, name: string) => string = platform.childPath

/** Says which real entries are other tests', and so are not to be seen. */
export interface Cover {
  hides(path: string, stats: Stats): boolean
  /** Those of a real folder's `names` that may be seen. */
  visible(folder: string, names: string[]): string[]
}

/** The entries of folders: those in memory, over those on the real disk. */
export class Layers {
  caseSensitive: boolean = !platform.ignoresCase
  mirror: Mirror | undefined
  readonly cover: Cover
  readonly #store: Store
  readonly #dates: RealDates

  constructor(store: Store, dates: RealDates, cover: Cover) {
    this.#dates = dates
    this.cover = cover
    this.#store = store
  }

  /** How `name` is spelt in `parent`. */
  spelling(parent: Inode, name: string): string {
    const { entries } = parent.folder!
    if (entries.get(name)) return name
    const listed = platform.listedName && parent.lower && platform.listedName(childPath(parent.lower, name))
    if (listed && entries.get(listed) !== null) return listed
    if (this.caseSensitive) return name
    // Where the real disk ignores case, it has answered for its own names.
    const candidates = (): string[] =>
      platform.ignoresCase ? [...entries.keys()].filter((it) => entries.get(it)) : this.names(parent)
    parent.folder!.folded ??= new Map(candidates().map((known) => [fold(known), known]))
    return parent.folder!.folded.get(fold(name)) ?? name
  }

  /** `fresh` looks at the real disk again, where a child process or `env.real()` may have changed it. */
  get(parent: Inode, name: string, fresh: boolean): Inode | undefined {
    const { entries } = parent.folder!
    const known = entries.get(name)
    if (known === null || parent.lower === undefined) return known ?? undefined
    if (known && !known.shared && (known.detached || !fresh)) return known
    return parent.shared ? unlocked(parent, () => this.#lookUp(parent, name)) : this.#lookUp(parent, name)
  }

  /** Sorted, as libuv sorts them. */
  names(parent: Inode): string[] {
    const { entries } = parent.folder!
    const real = unlocked(parent, () =>
      parent.lower !== undefined && realStatus(parent.lower)?.isDirectory() ? realFs.readdirSync(parent.lower) : [],
    )
    const visible = parent.shared === 'whole' || real.length === 0 ? real : this.cover.visible(parent.lower!, real)
    const names = visible.filter((name) => entries.get(name) !== null && !entries.get(name)?.isInMemory)
    for (const [name, inode] of entries)
      if (inode && (parent.lower === undefined ? inode.detached : inode.isInMemory)) names.push(name)
    return names.sort()
  }

  set(parent: Inode, name: string, inode: Inode | null): void {
    const { entries, folded } = parent.folder!
    if (inode || parent.lower !== undefined) entries.set(name, inode)
    else entries.delete(name)
    if (!inode) return void folded?.delete(fold(name))
    folded?.set(fold(name), name)
    inode.parent = parent
    inode.name = name
  }

  /** Takes the real disk away from under `folder`, and keeps what is in memory. */
  hideDisk(folder: Inode): void {
    const { entries } = folder.folder!
    folder.lower = folder.folder!.folded = undefined
    for (const [name, inode] of entries) {
      if (!inode?.detached) entries.delete(name)
      else if (inode.folder) this.hideDisk(inode)
    }
  }

  /** Puts the real folder at `path` under `folder`. */
  showDisk(folder: Inode, path: string): void {
    folder.lower = path
    folder.folder!.folded = undefined
    for (const [name, inode] of folder.folder!.entries) {
      if (inode?.folder && realStatus(childPath(path, name))?.isDirectory()) this.showDisk(inode, childPath(path, name))
    }
  }

  #lookUp(parent: Inode, name: string): Inode | undefined {
    const { entries } = parent.folder!
    const known = entries.get(name)
    const lower = childPath(parent.lower!, name)
    const real = realStatus(lower)
    if (known && real && this.#stillIs(known, lower, real, parent)) {
      if (known.lower !== lower) Object.assign(known, { parent, name }).moveTo(lower)
      known.follow(real, this.#dates)
      return known
    }
    entries.delete(name)
    // The real disk may know a file that the test has removed by other spellings too.
    if (!real || (platform.listedName?.(lower) ?? name) !== name) return undefined
    const shared = this.mirror?.extentOf(lower, real, parent.shared)
    if (!shared && this.cover.hides(lower, real)) return undefined
    const inode = new Inode((shared && this.mirror!.numberOf(real)) || real.ino, real.mode, 0)
    if (real.isFile()) inode.content = new Content(this.#store, lower, real.size)
    if (real.isSymbolicLink()) inode.target = realFs.readlinkSync(lower)
    Object.assign(inode, { lower, parent, name, shared })
    const { dev } = inode
    inode.follow(real, this.#dates, shared && this.mirror!.isNew(lower, real))
    if (inode.ino !== real.ino) inode.dev = dev
    entries.set(name, inode)
    return inode
  }

  #stillIs(known: Inode, path: string, real: Stats, parent: Inode): boolean {
    if (known.shared) return isSameEntry(known.seen!, real) && known.type === (real.mode & constants.S_IFMT)
    if (known.target || known.type !== (real.mode & constants.S_IFMT)) return false
    // It may have become the test's since.
    known.shared = this.mirror?.extentOf(path, real, parent.shared)
    return true
  }
}
