import type { Stats } from 'node:fs'
import { join } from 'node:path'
import type { Inode } from '../disk/inode.ts'
import { childPath } from '../disk/layers.ts'
import type { Entry, Extent, Mirror } from '../disk/mirror.ts'
import type { OpenFile } from '../disk/open-file.ts'
import { asSystemCall } from '../disk/real-file.ts'
import { realFs, realStatus } from '../disk/real.ts'
import type { Tree } from '../disk/tree.ts'
import { attach } from './copy-out.ts'
import { HardLinks } from './hard-links.ts'
import type { Ownership } from './ownership.ts'
import { identityOf, realNames, setRealTimes } from './real-entries.ts'
import { recall } from './recall.ts'
import { isInPlace, type Reconciler } from './reconcile.ts'
import { wasMovedIn } from './removal.ts'

/** Repeats on the real disk what the test does to files that it has handed over. */
export class WriteThrough implements Mirror {
  /** How many outsiders are running. While none is, a new file outside the shared folders stays in memory. */
  running = 0
  /** Whether something has changed that only a look at all of memory will settle. */
  needsFullPass = true
  readonly #tree: Tree
  readonly #owner: Ownership
  readonly #reconciler: Reconciler
  readonly #links: HardLinks

  constructor(tree: Tree, owner: Ownership, reconciler: Reconciler) {
    this.#tree = tree
    this.#owner = owner
    this.#reconciler = reconciler
    this.#links = new HardLinks(owner)
  }

  get isUpToDate(): boolean {
    return !this.needsFullPass && !this.#reconciler.hasPending
  }

  /** Hands over all that has changed. */
  flush(): void {
    const isFull = this.needsFullPass
    this.needsFullPass = false
    if (isFull) this.#reconciler.settleAll()
    else this.#reconciler.settlePending()
  }

  extentOf(path: string, stats: Stats, above: Extent | undefined): Extent | undefined {
    const extent = this.#owner.extentOf(path, stats, above)
    if (extent && !above) this.#owner.reach(path)
    return extent
  }

  isNew(path: string, stats: Stats): boolean {
    return this.#owner.baselineAt(path)?.at(path)?.stats.mtimeMs !== stats.mtimeMs
  }

  numberOf(stats: Stats): number | undefined {
    return this.#reconciler.copier.numbers.get(identityOf(stats))
  }

  bound(parent: Inode, name: string, isLink: boolean): void {
    const inode = parent.folder!.entries.get(name)
    const isUrgent = this.running > 0 || parent.shared !== undefined
    this.needsFullPass ||= isLink && !inode!.shared
    if (this.needsFullPass && isUrgent && inode && !inode.shared) this.flush()
    else if (isUrgent || !inode || inode.shared) this.#reconciler.settle(parent, name)
    else if (parent.lower !== undefined) this.#reconciler.postpone(parent, name)
    if (parent.shared) parent.seen = this.#statusOf(parent)
    if (isLink) this.#reconciler.separate(parent, name, inode!)
  }

  rename(from: Entry, to: Entry, inode: Inode): boolean {
    const [source, target] = [childPath(from.parent.path, from.name), childPath(to.parent.path, to.name)]
    this.#take(inode, source)
    const replaced = realStatus(target)
    const mayGo = replaced && !replaced.isDirectory() && !wasMovedIn(replaced, this.#owner.began)
    const isFree = !replaced || (to.inode && mayGo && this.#owner.adopt(target, replaced))
    const isPossible = inode.shared && isFree && this.#reconciler.reaches(to.parent, target)
    if (isPossible && this.#isAllOurs(inode, source) && this.#renameForReal(inode, source, target, to.parent))
      return true
    recall(this.#tree, inode)
    // Its files may have names elsewhere.
    this.needsFullPass ||= this.#tree.hasLinks
    return false
  }

  opened(file: OpenFile): void {
    const { inode } = file
    if (!inode.content || !(inode.shared || file.changes)) return
    if (file.changes) this.#prepareChange(inode)
    if (inode.shared && !file.real) asSystemCall(() => attach(file, inode.lower!))
  }

  changed(inode: Inode, what: 'mode' | 'times'): void {
    const { mode, atime, mtime } = inode
    this.#prepareChange(inode)
    if (!inode.shared) return
    const path = inode.lower!
    const isThere = isInPlace(inode, path, realStatus(path))
    // An outsider may have moved it, and then only a descriptor leads to it. On Windows that has to be a writer's.
    const fd = isThere
      ? undefined
      : [...this.#tree.openFiles].find((file) => file.inode === inode && file.real)?.real!.fd
    if (fd === undefined && !isThere) return
    asSystemCall(() => {
      if (what === 'mode') void (fd === undefined ? realFs.chmodSync(path, mode) : realFs.fchmodSync(fd, mode))
      else if (fd === undefined) setRealTimes(path, atime, mtime)
      else realFs.futimesSync(fd, new Date(atime), mtime < 0 ? new Date(mtime) : mtime / 1000)
      inode.seen = fd === undefined ? realFs.lstatSync(path) : realFs.fstatSync(fd)
    })
  }

  // So that the test's own change of a folder is not taken for an outsider's.
  #statusOf(folder: Inode): Stats {
    const stats = realStatus(folder.lower!)
    return isInPlace(folder, folder.lower!, stats) ? stats : folder.seen!
  }

  /** Shares a real entry that the test is about to change, if it is the test's. */
  #take(inode: Inode, path: string): void {
    if (inode.shared || inode.lower !== path || !inode.parent || !this.#reconciler.reaches(inode.parent, path)) return
    const stats = realStatus(path)
    const extent = isInPlace(inode, path, stats) && this.#owner.adopt(path, stats)
    if (extent) asSystemCall(() => this.#reconciler.copier.share(inode, path, stats!, extent))
  }

  #prepareChange(inode: Inode): void {
    this.#take(inode, inode.path)
    const { seen, parent, name } = inode
    if (!inode.shared) return
    if (wasMovedIn(seen!, this.#owner.began)) return recall(this.#tree, inode)
    this.#owner.touch(inode.lower!)
    if (inode.folder || seen!.nlink === 1 || this.numberOf(seen!) !== undefined) return
    if (this.#links.areAllOurs(seen!)) return
    // Its other name may be a file of the project, so this name gets a file of its own.
    recall(this.#tree, inode)
    inode.nlink = 1
    this.#reconciler.settle(parent!, name)
  }

  /** A folder is moved for real only if nothing of anybody else's would move with it. */
  #isAllOurs(inode: Inode, path: string): boolean {
    if (!inode.folder) return true
    if (this.#owner.baselineAt(path)?.at(path)) return false
    const holdsOnlyOurs = (folder: string, above: Extent): boolean =>
      realNames(folder).every((name) => {
        const stats = realStatus(join(folder, name))
        const extent = stats && this.#owner.extentOf(join(folder, name), stats, above)
        if (extent && above === 'whole' && !this.#owner.baselineAt(folder)) return true
        return extent && (!stats.isDirectory() || holdsOnlyOurs(join(folder, name), extent))
      })
    return holdsOnlyOurs(path, inode.shared!)
  }

  #renameForReal(inode: Inode, source: string, target: string, parent: Inode): boolean {
    const owner = this.#owner
    owner.touch(source)
    owner.touch(target)
    const extent = parent.shared === 'whole' ? 'whole' : inode.shared!
    try {
      if (parent.shared !== 'whole' || owner.baselineAt(target)) owner.claim(target, inode.seen!, extent)
      realFs.renameSync(source, target)
    } catch {
      return false
    }
    inode.shared = extent
    if (parent.shared) parent.seen = this.#statusOf(parent)
    inode.moveTo(target)
    this.#reconciler.covered.delete(target)
    return true
  }
}
