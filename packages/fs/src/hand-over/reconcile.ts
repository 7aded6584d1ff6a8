import { constants, type Stats } from 'node:fs'
import { codeOf } from '../disk/errno.ts'
import type { Inode } from '../disk/inode.ts'
import { childPath } from '../disk/layers.ts'
import { isSameEntry, realStatus } from '../disk/real.ts'
import type { Tree } from '../disk/tree.ts'
import { Copier } from './copy-out.ts'
import { makerOf } from './neighbours.ts'
import type { Ownership } from './ownership.ts'
import { identityOf, realNames } from './real-entries.ts'
import { copyOf, recall, recallFile } from './recall.ts'
import { awaitRelease } from './turns.ts'
import type { Zone } from './zones.ts'

const ATTEMPTS = 5

/** Whether `inode` stands for the real entry at `path`. */
export function isInPlace(inode: Inode, path: string, stats: Stats | undefined): stats is Stats {
  if (inode.shared) return stats !== undefined && isSameEntry(inode.seen!, stats)
  return stats !== undefined && inode.lower === path && inode.type === (stats.mode & constants.S_IFMT)
}

/** Brings the real disk in line with the memory disk, wherever it may. */
export class Reconciler {
  /** The zones that an outsider has needed. */
  readonly zones: Set<Zone> = new Set()
  readonly copier: Copier
  /** Why the real disk has refused a path. */
  readonly refused: Map<string, string> = new Map()
  /** Real entries that a folder in memory covers. The test has never seen them, so it has not removed them. */
  readonly covered: Set<string> = new Set()
  /** Says whether the outsider that is starting cannot do without a path. */
  isNeeded: (path: string) => boolean = () => false
  readonly #tree: Tree
  readonly #owner: Ownership
  #pending = new Map<Inode, Set<string>>()
  /** The files that this pass has made real, and that have more names to come. */
  readonly #linked = new Set<Inode>()

  constructor(tree: Tree, owner: Ownership) {
    this.#tree = tree
    this.#owner = owner
    this.copier = new Copier(tree, owner)
  }

  get hasPending(): boolean {
    return this.#pending.size > 0
  }

  /** Leaves a name for the next hand-over. */
  postpone(parent: Inode, name: string): void {
    this.#pending.set(parent, (this.#pending.get(parent) ?? new Set<string>()).add(name))
  }

  /** Settles the names that have changed since the last hand-over. */
  settlePending(): void {
    const pending = this.#pending
    this.#pending = new Map()
    for (const [parent, names] of pending) for (const name of names) this.#revisit(parent, name)
    this.#linked.clear()
  }

  /** Settles all that is in memory. */
  settleAll(): void {
    const links: [parent: Inode, name: string, inode: Inode][] = []
    this.#pending.clear()
    this.#prepare(this.#tree.root, links)
    for (const { inode } of this.#tree.openFiles) {
      if (inode.nlink === 0 && inode.content && !inode.shared && this.#isLent(inode)) recallFile(this.#tree, inode)
    }
    for (const { path, zone } of this.#owner.zones.roots) {
      const top = this.zones.has(zone) ? this.#tree.peek(path) : undefined
      if (top?.folder && top.path === path) this.#enter(top, path)
    }
    this.#linked.clear()
    for (const [parent, name, inode] of links) this.separate(parent, name, inode)
  }

  /** Turns a name of a shared file into a copy, unless the real disk has that name too. */
  separate(parent: Inode, name: string, inode: Inode): void {
    if (!inode.shared) return
    const path = childPath(parent.path, name)
    if (!isInPlace(inode, path, realStatus(path))) this.#tree.layers.set(parent, name, copyOf(this.#tree, inode))
  }

  /** Whether the entries of a folder can be handed over at all. */
  reaches(parent: Inode, path: string): boolean {
    return parent.lower === parent.path && this.zones.has(this.#owner.zones.of(path)!) && this.#owner.mayHold(path)
  }

  /** Makes one name the same on the real disk. What cannot be stays in memory. */
  settle(parent: Inode, name: string, attempt = 1): void {
    const path = childPath(parent.path, name)
    if (!this.reaches(parent, path)) return
    try {
      this.#settle(parent, name, path, attempt === 1)
    } catch (error) {
      const code = codeOf(error)
      if (!/^E[A-Z]+$/.test(code ?? '')) throw error
      // Another run may have made this entry, or removed a folder that we share, a moment ago.
      if (code === 'EEXIST' && attempt < ATTEMPTS) return this.settle(parent, name, attempt + 1)
      if (code === 'ENOENT' && !parent.shared && parent.parent && !realStatus(parent.path))
        return this.settle(parent.parent, parent.name)
      this.refused.set(path, code!)
    }
  }

  #settle(parent: Inode, name: string, path: string, isFirstTry = false): void {
    const { entries } = parent.folder!
    const inode = entries.get(name)
    // In a folder of ours a new name is nearly always free, and making the entry will tell if it is not.
    const isLikelyFree = isFirstTry && parent.shared === 'whole' && inode?.isInMemory && inode.lower === undefined
    let stats = isLikelyFree ? undefined : realStatus(path)
    if (inode === undefined || (inode === null && this.covered.has(path))) return
    if (inode && isInPlace(inode, path, stats)) return this.#keep(parent, inode, path, stats)
    if (inode && !inode.detached) return void entries.delete(name)
    if (stats && this.#owner.adopt(path, stats) && this.#owner.remove(path)) stats = undefined
    if (!inode) return void (stats || entries.delete(name))
    if (stats && !this.#makeWay(parent, inode, path, stats)) return
    if (inode.isSpecial) return
    // A folder that the test has moved takes along what it has not looked at.
    if (inode.folder && inode.lower !== undefined) this.#gather(inode)
    const isFirstName = !inode.shared
    this.copier.create(parent, inode, path)
    this.covered.delete(path)
    if (!isFirstName) return
    if (inode.folder) this.#enter(inode, path)
    else if (inode.nlink > 1) this.#linked.add(inode)
    this.copier.finish(inode, path, true)
  }

  #keep(parent: Inode, inode: Inode, path: string, stats: Stats): void {
    const extent = inode.shared ? undefined : this.#owner.extentOf(path, stats, parent.shared)
    // A file with other names may be the project's too.
    if (extent && inode.detached && !inode.folder && stats.nlink > 1) {
      recall(this.#tree, inode, true)
      return this.#settle(parent, inode.name, path)
    }
    const isWritten = inode.content?.changed === true
    if (extent) this.#owner.reach(path)
    if (extent && !inode.detached) inode.follow(stats, this.#tree.dates)
    if (extent) this.copier.share(inode, path, stats, extent)
    if (inode.folder) this.#enter(inode, path)
    if (extent) this.copier.finish(inode, path, isWritten)
  }

  /** For an entry that is not ours and is in the way. Returns whether it has gone. */
  #makeWay(parent: Inode, inode: Inode, path: string, stats: Stats): boolean {
    const maker = makerOf(path, this.#owner.ledger.path)
    const canMerge = inode.folder && stats.isDirectory() && !inode.isUnique
    if (canMerge && !(maker && this.#owner.claims.isPointedAt(path))) {
      if (maker) this.#owner.note({ kind: 'shared', path, id: identityOf(stats) }, true)
      this.#enter(inode, path)
      return false
    }
    if (!maker) return false
    if (this.isNeeded(path) && awaitRelease(path, this.#owner.ledger.path)) return true
    this.refused.set(path, 'another test has a file of its own there')
    this.postpone(parent, inode.name)
    return false
  }

  #enter(folder: Inode, path: string): void {
    const { entries } = folder.folder!
    if (folder.lower !== path) {
      if (folder.lower !== undefined) this.#gather(folder)
      folder.lower = path
      for (const name of realNames(path)) {
        if (
          entries.has(name) ||
          makerOf(childPath(path, name), this.#owner.ledger.path, realStatus(childPath(path, name)))
        )
          continue
        entries.set(name, null)
        this.covered.add(childPath(path, name))
      }
    }
    for (const name of Array.from(entries.keys())) this.#revisit(folder, name)
  }

  #revisit(parent: Inode, name: string): void {
    const known = parent.folder!.entries.get(name)
    if (!known?.shared || this.#linked.has(known)) return this.settle(parent, name)
    // An outsider may have removed or replaced it since, and that stands.
    const inode = this.#tree.layers.get(parent, name, true)
    if (inode?.folder && inode.shared) this.#enter(inode, inode.path)
  }

  #gather(folder: Inode): void {
    const { layers } = this.#tree
    const children = layers.names(folder).flatMap((name) => {
      const child = layers.get(folder, name, true)
      return child ? [[name, Object.assign(child, { detached: true })] as const] : []
    })
    folder.folder!.entries.clear()
    for (const [name, child] of children) folder.folder!.entries.set(name, child)
    folder.lower = undefined
  }

  #isLent({ lower }: Inode): boolean {
    return lower !== undefined && this.#owner.baselineAt(lower) !== undefined
  }

  // What the test has moved is read from its old place, so that has to come before anything is removed.
  #prepare(folder: Inode, links: [Inode, string, Inode][]): void {
    const path = folder.path
    for (const [name, inode] of folder.folder!.entries) {
      if (!inode?.detached) continue
      if (!inode.shared && inode.lower !== childPath(path, name) && this.#isLent(inode)) recall(this.#tree, inode, true)
      if (inode.folder) this.#prepare(inode, links)
      else if (inode.nlink > 1 && !inode.shared) links.push([folder, name, inode])
    }
  }
}
