import { constants } from 'node:fs'
import { platform } from '../platform/index.ts'
import type { Steps } from '../platform/rules.ts'
import { Content, Store } from './content.ts'
import { Errno, failWith } from './errno.ts'
import { Inode, SEARCH } from './inode.ts'
import { Layers } from './layers.ts'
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

/** The inodes of one disk, and the way of finding them by path. */
export class Tree {
  readonly store: Store = new Store()
  readonly layers: Layers = new Layers(this.store)
  readonly root: Inode
  readonly now: () => number
  readonly listeners: Set<ChangeListener> = new Set()
  /** The working directory, if the process cannot really be in it. */
  cwd: Inode | undefined
  #realCwd: { path: string; inode: Inode } | undefined
  #inodes = 1000
  #linksFollowed = 0
  #dotsAreFree = false

  constructor(now: () => number) {
    this.now = now
    this.root = new Inode(2, constants.S_IFDIR | 0o755, now())
    this.root.lower = platform.rootPath
  }

  create(mode: number, origin?: Buffer): Inode {
    const inode = new Inode(++this.#inodes, platform.keptMode(mode), this.now())
    if (inode.type === constants.S_IFREG) inode.content = new Content(this.store, origin)
    return inode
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

  /** Makes an inode's attributes its own, and keeps the folders above it from being forgotten. */
  detach(inode: Inode): void {
    for (let next: Inode | undefined = inode; next && !next.detached; next = next.parent) next.detached = true
  }

  /** Stamps a change of an inode's attributes or, with `modified`, of its data. */
  touch(inode: Inode, modified: boolean): void {
    this.detach(inode)
    inode.ctime = this.now()
    if (modified) inode.mtime = inode.ctime
    for (const listener of this.listeners) listener('change', inode, inode.parent, inode.name)
  }

  /** Points a name at an inode, or removes the name. */
  bind({ parent, name, inode: previous }: Pick<Place, 'parent' | 'name' | 'inode'>, inode: Inode | null): void {
    const before = (parent.folder!.before ??= new Map())
    if (!before.has(name)) before.set(name, previous ?? null)
    this.layers.set(parent, name, inode)
    this.detach(parent)
    parent.mtime = parent.ctime = this.now()
    const subject = (inode ?? previous)!
    subject.detached = true
    subject.ctime = parent.ctime
    for (const listener of this.listeners) listener('rename', subject, parent, name)
  }

  /** Gives an inode another name in place of the one that it has. */
  move(from: Place, to: Place, inode: Inode): void {
    this.bind(from, null)
    this.bind(to, inode)
  }

  /** Call it when an inode has lost a name or a descriptor. */
  collect(inode: Inode): void {
    if (inode.nlink === 0 && inode.openCount === 0) inode.content?.release()
  }

  workingFolder(): Inode {
    if (this.cwd) return this.cwd
    const path = realCwd()
    if (this.#realCwd?.path !== path) this.#realCwd = { path, inode: this.find(path) }
    return this.#realCwd.inode
  }

  /** Looks the real working directory up again on its next use. */
  forgetCwd(): void {
    this.#realCwd = undefined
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
