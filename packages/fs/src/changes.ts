import type { Inode } from './disk/inode.ts'
import { childPath } from './disk/layers.ts'
import type { Tree } from './disk/tree.ts'
import { platform } from './platform/index.ts'

/** Absolute paths, sorted. A folder is listed only if it is empty, and then ends in a slash. */
export interface FsChanges {
  created: string[]
  /** Their bytes, mode or link target differ. */
  modified: string[]
  deleted: string[]
}

function differs(before: Inode, after: Inode): boolean {
  if ((before.modeBefore ?? before.mode) !== after.mode || before.target !== after.target) return true
  if (!before.content || !after.content || (before === after && !after.content.changed)) return false
  return !before.content.readOrigin().equals(after.content.readAll())
}

/** How the tree differs from the real disk and the files that the test gave. */
export function changes(tree: Tree): FsChanges {
  const found: FsChanges = { created: [], modified: [], deleted: [] }

  const now = (parent: Inode | undefined, name: string): Inode | undefined =>
    parent?.folder && tree.layers.get(parent, name, false)

  function atFirst(parent: Inode | undefined, name: string): Inode | undefined {
    const recorded = parent?.folder?.before?.get(name)
    return recorded === undefined ? now(parent, name) : (recorded ?? undefined)
  }

  function namesOf(before: Inode | undefined, after: Inode | undefined): Set<string> {
    const changed = before?.folder?.before?.keys() ?? []
    // Where a folder has stayed in its place, its untouched entries need no look.
    if (before === after)
      return new Set([
        ...changed,
        ...[...after!.folder!.entries].flatMap(([name, inode]) => (inode?.detached ? name : [])),
      ])
    return new Set([...changed, ...[before, after].flatMap((inode) => (inode?.folder ? tree.layers.names(inode) : []))])
  }

  function compare(before: Inode | undefined, after: Inode | undefined, path: string): void {
    if (before && after && !before.folder && !after.folder) {
      if (differs(before, after)) found.modified.push(platform.shown(path))
      return
    }
    if (before && !before.folder) found.deleted.push(platform.shown(path))
    if (after && !after.folder) found.created.push(platform.shown(path))
    if (!before?.folder && !after?.folder) return
    const children = [...namesOf(before, after)].map((name) => ({
      name,
      was: atFirst(before, name),
      is: now(after, name),
    }))
    if (!after?.folder && !children.some(({ was }) => was)) found.deleted.push(`${platform.shown(path)}/`)
    if (!before?.folder && !children.some(({ is }) => is)) found.created.push(`${platform.shown(path)}/`)
    for (const { name, was, is } of children) compare(was, is, childPath(path, name))
  }

  compare(tree.root, tree.root, platform.rootPath)
  for (const list of [found.created, found.modified, found.deleted]) list.sort()
  return found
}
