// Makes real what is in memory, one name at a time.
import { constants, type Stats } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { real } from '@snowglobe/core'
import { Content } from '../disk/content.ts'
import type { Inode } from '../disk/inode.ts'
import type { Extent } from '../disk/mirror.ts'
import type { OpenFile } from '../disk/open-file.ts'
import { realFs } from '../disk/real.ts'
import type { Tree } from '../disk/tree.ts'
import type { Ownership } from './ownership.ts'
import { createFile, createLink, identityOf, openOwn, overwrite, setRealTimes, withAccess } from './real-entries.ts'

const { O_APPEND, O_RDWR, O_WRONLY } = constants

/** Gives an open file a real descriptor of its own. */
export function attach(file: OpenFile, path: string): void {
  file.attach((flags) => openOwn(path, flags & (O_WRONLY | O_RDWR | O_APPEND)))
}

/** Writes inodes to the real disk, and turns them into ones that follow it. */
export class Copier {
  /** The inode numbers that entries had in memory, by their identity on the real disk. */
  readonly numbers: Map<string, number> = new Map()
  /** Whether a link that was handed over leads into a project. */
  linksToProject = false
  readonly #tree: Tree
  readonly #owner: Ownership

  constructor(tree: Tree, owner: Ownership) {
    this.#tree = tree
    this.#owner = owner
  }

  /** Makes the entry for `inode` at `path`, where there is nothing. A folder is left empty and open, until `finish()`. */
  create(parent: Inode, inode: Inode, path: string): void {
    const owner = this.#owner
    const extent = parent.shared === 'whole' || inode.isUnique ? 'whole' : 'entry'
    const needsProof = parent.shared !== 'whole' || owner.baselineAt(path) !== undefined
    const claim = (stats: Stats): void => void (needsProof && owner.claim(path, stats, extent))
    const bytes = inode.shared ? undefined : inode.content?.readAll()
    owner.touch(path)
    if (parent.shared !== 'whole') owner.note({ kind: 'intent', path, at: real.now() }, true)
    if (inode.isUnique) owner.note({ kind: 'corridor', path: dirname(path) })
    const make = (): void => {
      if (inode.shared) realFs.linkSync(inode.lower!, path)
      else if (inode.folder) realFs.mkdirSync(path, 0o700)
      else if (bytes) createFile(path, inode.mode, bytes, needsProof ? claim : undefined)
      else createLink(path, inode.target!, inode.linkType)
    }
    // The mode of a folder that is not ours is never changed.
    if (parent.shared) withAccess(parent.lower!, make)
    else make()
    const stats = realFs.lstatSync(path)
    if (!bytes) claim(stats)
    if (inode.shared) return void (inode.seen = stats)
    if (inode.target !== undefined)
      this.linksToProject ||= owner.zones.of(resolve(dirname(path), inode.target)) === 'project'
    this.numbers.set(identityOf(stats), inode.ino)
    this.#follow(inode, path, stats, extent)
  }

  /** Shares an entry that is ours, and that `inode` has stood for all along. Its changes so far become real. */
  share(inode: Inode, path: string, stats: Stats, extent: Extent): void {
    if (inode.content?.changed) {
      this.#owner.touch(path)
      overwrite(path, inode.content.readAll())
      stats = realFs.lstatSync(path)
    } else if (inode.folder && inode.detached && (stats.mode & 0o700) !== 0o700) {
      this.#owner.touch(path)
      realFs.chmodSync(path, stats.mode | 0o700)
      stats = realFs.lstatSync(path)
    }
    this.#follow(inode, path, stats, extent)
  }

  /** Gives the real entry the mode and times of `inode`. With `isWritten`, its real time is that of the hand-over. */
  finish(inode: Inode, path: string, isWritten: boolean): void {
    const age = this.#tree.now() - inode.mtime
    // Git and make compare a file's time with the real clock, so it keeps its age, and not its date.
    const mtime = inode.hasSetTimes ? inode.mtime : isWritten && age > 0 ? real.now() - age : undefined
    const isModeSet = inode.target === undefined && inode.seen!.mode !== inode.mode
    if (inode.folder) inode.seen = realFs.lstatSync(path)
    if (mtime === undefined && !isModeSet) return
    this.#owner.touch(path)
    if (mtime !== undefined) setRealTimes(path, inode.hasSetTimes ? inode.atime : mtime, mtime)
    if (isModeSet) realFs.chmodSync(path, inode.mode)
    inode.seen = realFs.lstatSync(path)
  }

  #follow(inode: Inode, path: string, stats: Stats, extent: Extent): void {
    inode.shared = extent
    inode.lower = path
    inode.seen = stats
    if (!inode.content) return
    inode.content.release()
    inode.content = new Content(this.#tree.store, path, stats.size)
    if (inode.openCount > 0) for (const file of this.#tree.openFiles) if (file.inode === inode) attach(file, path)
  }
}
