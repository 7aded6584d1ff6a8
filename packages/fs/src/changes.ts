import { constants } from 'node:fs'
import { basename, dirname } from 'node:path'
import type { Inode } from './disk/inode.ts'
import { childPath } from './disk/layers.ts'
import { bytesOfFile } from './disk/locks.ts'
import { lineage } from './disk/paths.ts'
import type { Tree } from './disk/tree.ts'
import type { FirstState, Original } from './first-state.ts'
import { platform } from './platform/index.ts'

/** Absolute paths, sorted. A folder is listed only if it is empty, and then ends in a slash. */
export interface FsChanges {
  created: string[]
  /** Their bytes, mode or link target differ. */
  modified: string[]
  deleted: string[]
}

const isFolder = (entry: Original | undefined): boolean =>
  entry !== undefined && (entry.mode & constants.S_IFMT) === constants.S_IFDIR

function differs(before: Original, after: Inode, path: string): boolean {
  if (before.mode !== after.mode || before.target !== after.target) return true
  if (!after.content || (before.isReal && after.content.origin === path && !after.content.changed)) return false
  return before.size !== after.size || before.read()?.equals(bytesOfFile(after)) === false
}

/** The names that lead to `paths`, by folder. */
export function routesTo(paths: Iterable<string>): Map<string, Set<string>> {
  const routes = new Map<string, Set<string>>()
  for (const path of paths) {
    for (const step of lineage(path).filter((it) => it !== platform.rootPath)) {
      // The root of a drive is an entry too.
      const [folder, name] = dirname(step) === step ? [platform.rootPath, step] : [dirname(step), basename(step)]
      routes.set(folder, (routes.get(folder) ?? new Set<string>()).add(name))
    }
  }
  return routes
}

/** How the tree differs from the real disk and the files that the test gave. */
export function changes(tree: Tree, first: FirstState): FsChanges {
  const found: FsChanges = { created: [], modified: [], deleted: [] }
  const routes = routesTo(first.landmarks())

  function namesOf(before: Original | undefined, after: Inode | undefined, path: string): Set<string> {
    const known = routes.get(path) ?? []
    // Where a real folder has stayed in its place, its untouched entries need no look.
    if (after?.folder && after.lower === path && !after.shared && before?.isReal !== false && isFolder(before)) {
      const touched = [...after.folder.entries].filter(([, inode]) => !inode || inode.detached || inode.shared)
      return new Set([...known, ...touched.map(([name]) => name)])
    }
    return new Set([...known, ...(before?.names() ?? []), ...(after?.folder ? tree.layers.names(after) : [])])
  }

  function compare(before: Original | undefined, after: Inode | undefined, path: string): void {
    if (before && after && !isFolder(before) && !after.folder) {
      if (differs(before, after, path)) found.modified.push(platform.shown(path))
      return
    }
    if (before && !isFolder(before)) found.deleted.push(platform.shown(path))
    if (after && !after.folder) found.created.push(platform.shown(path))
    if (!isFolder(before) && !after?.folder) return
    const children = [...namesOf(before, after, path)].map((name) => ({
      path: childPath(path, name),
      was: first.at(childPath(path, name), before),
      is: after?.folder && tree.layers.get(after, name, true),
    }))
    if (!after?.folder && !children.some(({ was }) => was)) found.deleted.push(`${platform.shown(path)}/`)
    if (!isFolder(before) && !children.some(({ is }) => is)) found.created.push(`${platform.shown(path)}/`)
    for (const child of children) compare(child.was, child.is, child.path)
  }

  compare(first.root(), tree.root, tree.root.path)
  for (const list of [found.created, found.modified, found.deleted]) list.sort()
  return found
}
