import { isBuiltin } from 'node:module'
import { basename, dirname, isAbsolute, join, parse, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Inode } from '../disk/inode.ts'
import { lineage } from '../disk/paths.ts'
import type { MemoryDisk } from '../memory-disk.ts'

const WHAT = 'an import'
/** The names that a loader may be asked for. */
export const MODULE_NAME: RegExp = /\.([cm]?[jt]sx?|json|node|wasm)$/

function candidatesFor(specifier: string, folder: string): string[] {
  if (specifier.startsWith('file:')) return [fileURLToPath(specifier)]
  if (isAbsolute(specifier) || /^\.\.?([\\/]|$)/.test(specifier)) return [resolve(folder, specifier)]
  if (isBuiltin(specifier) || /^(#|\w+:)/.test(specifier)) return []
  return lineage(folder).map((above) => join(above, 'node_modules', specifier))
}

const isUnshared = (inode: Inode | null): boolean => !inode || (inode.detached && !inode.shared)

/** The paths that a loader may take for `path`, with an ending or an index, and that differ in memory. */
function inMemoryNear(disk: MemoryDisk, path: string): string[] {
  const [name, stem] = [basename(path), parse(path).name]
  const fits = (entry: string): boolean =>
    entry === name || (MODULE_NAME.test(entry) && [name, stem].includes(parse(entry).name))
  const parent = disk.tree.peek(dirname(path))
  const behindLink =
    parent && parent.path !== dirname(path) && lineage(dirname(path)).some((it) => disk.sharing.isOnlyInMemory(it))
  const near = [...(parent?.folder?.entries ?? [])].flatMap(([entry, inode]) => {
    if (!fits(entry) || !(isUnshared(inode) || inode?.folder)) return []
    const found = join(dirname(path), entry)
    if (!inode?.folder || inode.lower !== inode.path) return [found]
    const inner = [...inode.folder.entries].filter(
      ([it, child]) => /^(index\.|package\.json$)/.test(it) && isUnshared(child),
    )
    return inner.map(([it]) => join(found, it))
  })
  return behindLink ? [path, ...near] : near
}

/**
 * Hands over what a loader is about to look for. Every loader finds modules on the real disk. Unless it `readsRealDisk`
 * too, it then reads them through `node:fs`, and so sees the test's changes to a real module.
 */
export function beforeImport(disk: MemoryDisk, specifier: string, folder: string, readsRealDisk: boolean): void {
  const paths = candidatesFor(specifier, folder).flatMap((path) => inMemoryNear(disk, path))
  if (paths.length === 0) return
  disk.sharing.admit({ what: WHAT, needs: [], mentions: paths, onlyReads: true })
  const meant = paths.filter((path) => paths.length === 1 || basename(path) === basename(specifier))
  for (const path of meant) disk.sharing.handOver?.requireFresh(WHAT, path, readsRealDisk ? undefined : ['missing'])
}
