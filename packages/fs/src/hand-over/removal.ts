// The one place that removes what was handed over. It never follows a link, and never leaves a file system.
import { isUtf8 } from 'node:buffer'
import type { Stats } from 'node:fs'
import { dirname, join, sep } from 'node:path'
import { codeOf } from '../disk/errno.ts'
import { canonical } from '../disk/paths.ts'
import { realFs, realStatus } from '../disk/real.ts'
import type { Extent } from '../disk/mirror.ts'
import type { Claims } from './claims.ts'
import { birthOf, identityOf, realNames, TICK_MS, withAccess } from './real-entries.ts'

/** What a removal goes by. */
export interface Rules {
  /** How much of an entry is ours, given how much of its folder is. */
  extentOf(path: string, stats: Stats, above: Extent | undefined): Extent | undefined
  /** When the run began. An older file in a folder of ours was moved there, and may be the only copy. */
  began: number
  /** Hears of what is ours, or among ours, and stays. */
  onLeft(path: string, why: string): void
}

const ATTEMPTS = 3

/** Whether a file in a folder of ours is older than the run, and so may be somebody's only copy. */
export function wasMovedIn(stats: Stats, began: number): boolean {
  return !stats.isDirectory() && stats.nlink === 1 && (birthOf(stats) ?? began) < began - TICK_MS
}

/** Removes the files whose names are not UTF-8, and so cannot be given as text. */
function removeUnspeakable(folder: string, rules: Rules): void {
  for (const name of realFs.readdirSync(folder, 'buffer').filter((bytes) => !isUtf8(bytes))) {
    const path = Buffer.concat([Buffer.from(folder + sep), name])
    const stats = realFs.lstatSync(path)
    if (!stats.isDirectory() && !wasMovedIn(stats, rules.began)) realFs.unlinkSync(path)
  }
}

function removeFolder(path: string, stats: Stats, extent: Extent, rules: Rules): boolean {
  const isLocked = (stats.mode & 0o700) !== 0o700
  if (isLocked) realFs.chmodSync(path, stats.mode | 0o700)
  // A child that is still running may add an entry at any moment.
  for (let attempt = 1; ; attempt++) {
    const names = realNames(path)
    if (extent === 'whole' && names.some((name) => name.includes('\uFFFD'))) removeUnspeakable(path, rules)
    const removed = names.map((name) => removeOurs(join(path, name), extent, rules, stats.dev))
    if (!removed.every(Boolean)) break
    try {
      realFs.rmdirSync(path)
      return true
    } catch (error) {
      if (codeOf(error) !== 'ENOTEMPTY' || attempt === ATTEMPTS) throw error
    }
  }
  if (isLocked) realFs.chmodSync(path, stats.mode)
  return false
}

/** Removes all that is ours at and under `path`. Returns whether nothing is left there. */
export function removeOurs(path: string, above: Extent | undefined, rules: Rules, device?: number): boolean {
  const stats = realStatus(path)
  if (!stats) return true
  const extent = rules.extentOf(path, stats, above)
  if (!extent || (stats.isDirectory() && stats.dev !== (device ?? stats.dev))) return false
  if (wasMovedIn(stats, rules.began)) {
    rules.onLeft(path, 'it is older than this run')
    return false
  }
  try {
    if (stats.isDirectory()) return removeFolder(path, stats, extent, rules)
    // Wine does not remove a read-only file. The mode of one with other names may not be ours to change.
    if (stats.nlink === 1) withAccess(path, () => realFs.unlinkSync(path))
    else realFs.unlinkSync(path)
    return true
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') rules.onLeft(path, codeOf(error) ?? String(error))
    return codeOf(error) === 'ENOENT'
  }
}

/** Whether `path` still means what it did: no folder above it has been replaced by a link. */
export function isDirect(path: string): boolean {
  return canonical(dirname(path)) === dirname(path)
}

/** Removes a folder only if it is empty. */
export function removeIfEmpty(path: string): void {
  try {
    realFs.rmdirSync(path)
  } catch {
    // It is still in use.
  }
}

/** Removes all that `claims` prove to be ours, where `applies`. */
export function removeClaimed(claims: Claims, rules: Rules, applies: (path: string) => boolean = () => true): void {
  const isPresent = (path: string): boolean => applies(path) && realStatus(path) !== undefined && isDirect(path)
  for (const path of [...claims.tops].sort()) if (isPresent(path)) removeOurs(path, undefined, rules)
  for (const [path, id] of [...claims.shared].sort().reverse()) {
    if (isPresent(path) && identityOf(realStatus(path)!) === id) removeIfEmpty(path)
  }
}
