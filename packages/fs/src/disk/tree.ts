import { constants } from 'node:fs'
import { basename, dirname } from 'node:path'
import { platform } from '../platform/index.ts'
import type { Steps } from '../platform/rules.ts'
import { Content, Store } from './content.ts'
import { RealDates } from './dates.ts'
import { Errno, failWith } from './errno.ts'
import { Inode, SEARCH } from './inode.ts'
import { childPath, Layers, type Cover } from './layers.ts'
import type { Entry, Mirror } from './mirror.ts'
import type { OpenFile } from './open-file.ts'
import { realCwd } from './real.ts'

/** Where a path leads. */
export interface Place {
  parent: Inode
  /** As it is spelt in `parent`. For the root, it is empty. */
  name: string
  inode: Inode | undefined
  endsInSlash: boolean
}

export type ChangeListener = (type: 'rename' | 'change', inode: Inode, parent: Inode | undefined, name: string) => void

/** The test's time, as a disk needs it. */
export interface DiskClock {
  now: () => number
  elapsed: () => number
  /** The date of a change that is made now. */
  stamp: () => number
}

/** The inodes of one disk, and the way of finding them by path. */
export class Tree {
  readonly store: Store = new Store()
  readonly layers: Layers
  readonly dates: RealDates
  readonly root: Inode
  readonly now: () => number
  readonly listeners: Set<ChangeListener> = new Set()
  readonly openFiles: Set<OpenFile> = new Set()
  /** Whether any file has been given a second name. */
  hasLinks = false
  /** The working directory, if the process cannot really be in it. */
  cwd: Inode | undefined
  readonly #stamp: () => number
  #realCwd: { path: string; inode: Inode } | undefined
  #inodes = 1000
  #linksFollowed = 0
  #dotsAreFree = false
  #namesAtRandom = false

  constructor({ now, elapsed, stamp }: DiskClock, cover: Cover) {
    this.now = now
    this.#stamp = stamp
    this.dates = new RealDates(now, elapsed)
    this.layers = new Layers(this.store, this.dates, cover)
    this.root = new Inode(2, constants.S_IFDIR | 0o755, now())
    this.root.lower = platform.rootPath
  }

  /** What repeats the tree's changes on the real disk, once files have been handed over. */
  get mirror(): Mirror | undefined {
    return this.layers.mirror
  }

  create(mode: number, origin?: Buffer): Inode {
    const inode = new Inode(++this.#inodes, platform.keptMode(mode), this.#stamp())
    if (inode.type === constants.S_IFREG) inode.content = new Content(this.store, origin)
    inode.isUnique = this.#namesAtRandom
    return inode
  }

  /** Runs `make`, whose folder has a random name. */
  asUnique(make: () => void): void {
    this.#namesAtRandom = true
    try {
      make()
    } finally {
      this.#namesAtRandom = false
    }
  }

  /** Follows every link but one in the last position. */
  locate(path: string): Place {
    failWith(platform.pathError(path))
    const steps = platform.steps(path, () => this.cwd?.path ?? realCwd())
    const start = steps.fromRoot ? this.root : this.workingFolder()
    this.#linksFollowed = 0
    return this.#walk(start, steps)
  }

  /** Follows a link in the last position too. With `creating`, it stops at a name that ends in a slash. */
  resolve(path: string, creating = false): Place {
    return this.#followLinks(this.locate(path), creating)
  }

  /** The inode at `path`, which must exist. */
  find(path: string, follow = true): Inode {
    const place = this.locate(path)
    return existing(follow || place.endsInSlash ? this.#followLinks(place, false) : place)
  }

  /** Runs lookups as the C library's `realpath` does them: it needs no permission to step over `.` and `..`. */
  asRealpath<T>(lookups: () => T): T {
    this.#dotsAreFree = true
    try {
      return lookups()
    } finally {
      this.#dotsAreFree = false
    }
  }

  /** Like `find()`, but gives `undefined` for any failure. */
  peek(path: string, follow = true): Inode | undefined {
    try {
      return this.find(path, follow)
    } catch (error) {
      if (error instanceof Errno) return undefined
      throw error
    }
  }

  /** An absolute path with no links in the part of it that exists. Without `follow`, its last name may be one. */
  placeOf(path: string, follow = true): string {
    try {
      const { parent, name, inode } = follow ? this.resolve(path) : this.locate(path)
      return inode?.folder ? inode.path : childPath(parent.path, name)
    } catch (error) {
      if (!(error instanceof Errno)) throw error
      return dirname(path) === path ? path : childPath(this.placeOf(dirname(path)), basename(path))
    }
  }

  /** Makes an inode's attributes its own, and keeps the folders above it from being forgotten. */
  detach(inode: Inode): void {
    for (let next: Inode | undefined = inode; next && !next.detached; next = next.parent) next.detached = true
  }

  /** Stamps a change of an inode's attributes or, with `modified`, of its data. */
  touch(inode: Inode, modified: boolean): void {
    this.detach(inode)
    inode.ctime = this.#stamp()
    if (modified) inode.noteWrite()
    this.notify('change', inode, inode.parent, inode.name)
  }

  /** Points a name at an inode, or removes the name. */
  bind(entry: Entry, inode: Inode | null): void {
    const isLink = inode?.parent !== undefined
    this.hasLinks ||= isLink
    this.#point(entry, inode)
    this.mirror?.bound(entry.parent, entry.name, isLink)
    this.notify('rename', (inode ?? entry.inode)!, entry.parent, entry.name)
  }

  /** Gives an inode another name in place of the one that it has. */
  move(from: Entry, to: Entry, inode: Inode): void {
    const isReal = this.mirror?.rename(from, to, inode)
    this.#point(from, null)
    this.#point(to, inode)
    this.mirror?.bound(from.parent, from.name, false)
    if (!isReal) this.mirror?.bound(to.parent, to.name, false)
    this.notify('rename', inode, from.parent, from.name)
    this.notify('rename', inode, to.parent, to.name)
    // Only its own watchers hear of a file that is replaced: that it has lost a name, and then that it is gone.
    if (!to.inode || to.inode === inode) return
    this.notify('change', to.inode, undefined, to.name)
    if (to.inode.nlink <= 1 || to.inode.folder) this.notify('rename', to.inode, undefined, to.name)
  }

  /** Tells the watchers. With no `parent`, only those of `inode` itself. */
  notify(...event: Parameters<ChangeListener>): void {
    for (const listener of this.listeners) listener(...event)
  }

  /** Call it when an inode has lost a name or a descriptor. */
  collect(inode: Inode): void {
    if (inode.nlink === 0 && inode.openCount === 0) inode.content?.release()
  }

  workingFolder(): Inode {
    // An outsider may have moved or replaced a folder that it shares, or one above that.
    if (this.cwd) return this.cwd.shared ? this.find(this.cwd.path) : this.cwd
    const path = realCwd()
    if (this.#realCwd?.path !== path || this.#realCwd.inode.shared) this.#realCwd = { path, inode: this.find(path) }
    return this.#realCwd.inode
  }

  /** Looks the real working directory up again on its next use. */
  forgetCwd(): void {
    this.#realCwd = undefined
  }

  #point({ parent, name, inode: previous }: Entry, inode: Inode | null): void {
    this.layers.set(parent, name, inode)
    this.detach(parent)
    parent.ctime = this.#stamp()
    parent.noteWrite()
    const subject = (inode ?? previous)!
    subject.detached = true
    subject.ctime = parent.ctime
  }

  #walk(start: Inode, { names, endsInSlash }: Steps): Place {
    const place: Place = { parent: start, name: '', inode: start, endsInSlash: false }
    for (const [index, given] of names.entries()) {
      const parent = index === 0 ? start : existing(this.#followLinks(place, false))
      if (!parent.folder) throw new Errno(platform.notAFolder)
      if (!this.#dotsAreFree || !isDots(given)) parent.require(SEARCH)
      failWith(platform.nameError(given))
      place.parent = parent
      place.name = isDots(given) ? given : this.layers.spelling(parent, given)
      if (isDots(given)) place.inode = given === '.' ? parent : (parent.parent ?? parent)
      else place.inode = this.layers.get(parent, place.name, index === names.length - 1)
    }
    place.endsInSlash = endsInSlash
    return place
  }

  #followLinks(place: Place, creating: boolean): Place {
    const target = place.inode?.target
    if (target === undefined || (creating && place.endsInSlash)) return place
    if (++this.#linksFollowed > platform.mostLinks) throw new Errno('ELOOP')
    const steps = platform.steps(target, () => place.parent.path)
    const next = this.#walk(steps.fromRoot ? this.root : place.parent, steps)
    next.endsInSlash ||= place.endsInSlash
    return this.#followLinks(next, creating)
  }
}

/** Whether a name is `.`, `..` or that of the root. */
export function isDots(name: string): boolean {
  return name === '' || name === '.' || name === '..'
}

/** The inode of a place, which must exist. */
export function existing({ inode, endsInSlash }: Place): Inode {
  if (!inode) throw new Errno('ENOENT')
  if (endsInSlash && !inode.folder) throw new Errno('ENOTDIR')
  return inode
}
