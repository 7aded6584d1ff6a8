import { isUtf8 } from 'node:buffer'
import type { Inode } from './disk/inode.ts'
import { childPath } from './disk/layers.ts'
import { bytesOfFile } from './disk/locks.ts'
import type { Tree } from './disk/tree.ts'
import type { Snapshot } from './files.ts'
import { platform } from './platform/index.ts'

/** Picks the entries of a folder that a snapshot shows, or leaves them all in. */
export type Selection = (folder: Inode) => string[] | undefined

/** All that is under `top`, or as much of it as `select` picks. */
export function snapshot(
  tree: Tree,
  top: Inode,
  topPath: string,
  select: Selection = () => undefined,
  shown: (path: string) => string = platform.shown,
): Snapshot {
  const found: Snapshot = {}
  function visit(inode: Inode, path: string): void {
    if (inode.target !== undefined) found[shown(path)] = { symlink: shown(inode.target) }
    else if (inode.content) {
      const bytes = bytesOfFile(inode)
      found[shown(path)] = isUtf8(bytes) ? bytes.toString() : bytes
    } else if (inode.folder) {
      const picked = select(inode)
      const names = picked ?? tree.layers.names(inode)
      if (names.length === 0 && inode !== top && !(picked && inode.lower)) found[shown(path)] = null
      for (const name of names) {
        const child = tree.layers.get(inode, name, true)
        if (child) visit(child, childPath(path, name))
      }
    }
  }
  visit(top, topPath)
  return found
}
