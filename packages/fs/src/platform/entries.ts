// What the calls of every platform share.
import { Errno } from '../disk/errno.ts'
import type { Inode } from '../disk/inode.ts'
import type { Tree } from '../disk/tree.ts'

/** The system calls that add, move and remove names. */
export interface NameCalls {
  /** Checks that names can be added to a folder, or removed from it. */
  requireChangeable(parent: Inode): void
  mkdir(tree: Tree, path: string, mode: number): void
  /** `type` is that of `fs.symlink()`. */
  symlink(tree: Tree, target: string, path: string, type?: unknown): void
  link(tree: Tree, from: string, to: string): void
  unlink(tree: Tree, path: string): void
  rmdir(tree: Tree, path: string): void
  rename(tree: Tree, from: string, to: string): void
}

/** `mode`, less the bits of the process's umask. */
export function masked(mode: number): number {
  return mode & 0o7777 & ~process.umask()
}

/** Counts one name less for an inode. */
export function dropName(tree: Tree, inode: Inode): void {
  inode.nlink = inode.folder ? 0 : inode.nlink - 1
  tree.collect(inode)
}

/** Fails unless a folder has no entries. */
export function requireEmpty(tree: Tree, folder: Inode): void {
  if (tree.layers.names(folder).length > 0) throw new Errno('ENOTEMPTY')
}
