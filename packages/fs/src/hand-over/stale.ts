import { relative } from 'node:path'
import { listLines } from '@snowglobe/core'
import { isWithin } from '../disk/paths.ts'
import { realFs, realStatus } from '../disk/real.ts'
import type { MemoryDisk } from '../memory-disk.ts'
import { platform } from '../platform/index.ts'
import { firstProject } from './at-start.ts'

/** How the real disk differs from what the test sees. */
export type Staleness = 'missing' | 'changed' | 'removed'

function followedStatus(path: string): ReturnType<typeof realStatus> {
  try {
    return platform.isLocal(path) ? realFs.statSync(path) : undefined
  } catch {
    return undefined
  }
}

/** What an outsider would get wrong about `path`, if anything. */
export function stalenessOf(disk: MemoryDisk, path: string): Staleness | undefined {
  if (disk.passesThrough(path)) return undefined
  const inode = disk.tree.peek(path)
  if (inode?.shared || (inode && !inode.detached && inode.lower === inode.path)) return undefined
  const stats = followedStatus(path)
  if (!inode) {
    const isHidden = disk.base === 'empty' || (stats && disk.sharing.hides(disk.tree.placeOf(path), stats))
    return stats && !isHidden ? 'removed' : undefined
  }
  if (!stats) return 'missing'
  if (!inode.content) return !inode.folder === !stats.isDirectory() ? undefined : 'changed'
  if (inode.lower === inode.path && !inode.content.changed) return undefined
  const isSame =
    stats.isFile() && stats.size === inode.size && inode.content.readAll().equals(realFs.readFileSync(path))
  return isSame ? undefined : 'changed'
}

function shown(path: string): string {
  return isWithin(firstProject, path) ? relative(firstProject, path) || '.' : path
}

// `node:sqlite` is a name.
const capitalised = (what: string): string => what.replace(/^[a-z](?!ode:)/, (letter) => letter.toUpperCase())

/** The warning for an outsider that cannot inherit the test's working folder. */
export function describeAstray(what: string, folder: string): string {
  return (
    `${capitalised(what)} runs in the process's real folder, since ${folder} is only in memory. ` +
    'Work in a folder from fs.mkdtemp(), or add it to fs.passthrough.'
  )
}

/** The warning for an outsider that may come upon stale files by itself. */
export function describeWithinReach(what: string, paths: string[]): string {
  return (
    `${capitalised(what)} may read the real disk, which is stale for ${listLines(paths.map(shown), 5).join(', ')}. ` +
    'Work on a copy in a folder from fs.mkdtemp(), or add the path to fs.passthrough.'
  )
}

/** The message for an outsider that would read a stale file. `refusal` is why the real disk did not take it. */
export function describeStale(what: string, path: string, staleness: Staleness, refusal: string | undefined): string {
  const state = {
    missing: 'which is only in memory',
    changed: 'which this test has changed in memory alone',
    removed: 'which this test has removed in memory alone',
  }[staleness]
  const rule =
    staleness === 'missing'
      ? 'Only files under the temp folder or the project are handed over.'
      : 'A file that was there before the test is never changed on the real disk.'
  return (
    `${capitalised(what)} needs ${shown(path)}, ${state}. It would see the real disk, which is stale.\n` +
    `${refusal ? `It could not be handed over: ${refusal}.` : rule}\n` +
    'Work in a folder from fs.mkdtemp(), or add the path to fs.passthrough: fs: { passthrough: [path] }.'
  )
}

/** Advice for a failing test whose outsider, `what`, has not seen all its files. */
export function hintOfStale(disk: MemoryDisk, what: string): string[] {
  const { created, modified, deleted } = disk.controls.changes()
  const paths = new Set([...modified, ...deleted, ...created, ...disk.first.given.keys()])
  const differsInMode = (path: string): boolean => modified.includes(path) && !disk.tree.peek(path, false)?.shared
  const stale = [...paths].filter((path) => stalenessOf(disk, path) || differsInMode(path)).map(shown)
  if (stale.length === 0 && disk.sharing.isOn) return []
  const where = disk.sharing.isOn
    ? `, which is stale for ${listLines(stale, 5).join(', ')}`
    : ', since fs.handOver is off'
  return [
    `${capitalised(what)} saw the real disk${where}. ` +
      'Share a folder through fs.passthrough: fs: { passthrough: [folder] }.',
  ]
}
