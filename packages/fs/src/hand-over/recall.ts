import { Content } from '../disk/content.ts'
import type { Inode } from '../disk/inode.ts'
import { bytesOfFile } from '../disk/locks.ts'
import { isSameEntry, realStatus } from '../disk/real.ts'
import type { Tree } from '../disk/tree.ts'
import { readOwn } from './real-entries.ts'

const LARGEST_KEPT = 2 ** 24

function bytesOf(inode: Inode): Buffer {
  const { origin, changed } = inode.content!
  return typeof origin === 'string' && !changed && !inode.shared ? readOwn(origin) : bytesOfFile(inode)
}

/** Takes a file's bytes into memory, with its open descriptors. They were on the real disk, so they take no capacity. */
export function recallFile(tree: Tree, inode: Inode, bytes: Buffer = bytesOf(inode)): void {
  inode.content!.release()
  inode.content = new Content(tree.store, bytes, bytes.length, true)
  inode.shared = inode.lower = inode.seen = undefined
  inode.detached = true
  for (const file of tree.openFiles) if (file.inode === inode) file.detach()
}

/** Makes an inode independent of the real entries that are ours, which may then go. With `all`, of any real entry. */
export function recall(tree: Tree, inode: Inode, all = false): void {
  const isOurs = all || inode.shared !== undefined
  if (inode.content && isOurs) return recallFile(tree, inode)
  const { folder } = inode
  if (folder && isOurs) {
    const children = tree.layers.names(inode).map((name) => [name, tree.layers.get(inode, name, true)] as const)
    folder.entries.clear()
    for (const [name, child] of children) if (child) folder.entries.set(name, Object.assign(child, { detached: true }))
  }
  for (const child of folder?.entries.values() ?? []) if (child) recall(tree, child, all)
  if (!isOurs) return
  inode.shared = inode.lower = inode.seen = undefined
  inode.detached = true
}

/** A file in memory that is like `inode`, for a hard link that the real disk cannot have. */
export function copyOf(tree: Tree, inode: Inode): Inode {
  const { mode, target, atime, mtime, ctime, birthtime } = inode
  const copy = Object.assign(tree.create(mode), { target, atime, mtime, ctime, birthtime })
  if (inode.content) recallFile(tree, copy, bytesOf(inode))
  return copy
}

/** At a test's end, keeps its folders and its open files in memory, for work that it has left behind. */
export function takeBack(tree: Tree): void {
  for (const { inode, real } of Array.from(tree.openFiles)) {
    if (!real || !inode.shared) continue
    const isThere = isSameEntry(inode.seen!, realStatus(inode.lower!))
    recallFile(tree, inode, isThere && inode.size < LARGEST_KEPT ? undefined : Buffer.alloc(0))
  }
  for (const file of tree.openFiles) file.detach()
  const visit = ({ folder }: Inode): void => {
    for (const [name, inode] of folder!.entries) {
      if (inode?.folder) visit(inode)
      if (!inode?.shared) continue
      if (inode.content) folder!.entries.delete(name)
      inode.shared = inode.lower = undefined
      inode.detached = true
    }
  }
  visit(tree.root)
}
