import { constants, type Stats } from 'node:fs'
import { join } from 'node:path'
import { codeOf } from '../disk/errno.ts'
import { realFs, realStatus } from '../disk/real.ts'
import { looksUnchanged, type Baseline, type Saved } from './baseline.ts'
import type { Extent } from '../disk/mirror.ts'
import { claimOutside } from './made-outside.ts'
import type { Ownership } from './ownership.ts'
import { createFile, createLink, identityOf, overwrite, readOwn, realNames, setRealTimes } from './real-entries.ts'
import { isDirect, removeOurs, type Rules } from './removal.ts'

/** Puts a file or folder of the code outside tests back as it was saved. */
export function restore(baseline: Baseline, owner: Ownership): void {
  /** Where each file with several names has been put back. */
  const restored = new Map<string, string>()
  const sparing: Rules = {
    began: owner.began,
    onLeft: (path, why) => owner.onLeft(path, why),
    extentOf: (path, stats, above) => (baseline.mayUndo(path) ? owner.extentOf(path, stats, above) : undefined),
  }

  function create(path: string, { stats, bytes, target, entries }: Saved): void {
    const twin = restored.get(identityOf(stats))
    if (entries) realFs.mkdirSync(path, 0o700)
    else if (target !== undefined) createLink(path, target)
    else if (twin) realFs.linkSync(twin, path)
    else createFile(path, stats.mode, bytes!)
  }

  /** Returns whether `path` now holds an entry of the saved kind that is ours to fill. */
  function reinstate(path: string, saved: Saved, now: Stats | undefined, above: Extent | undefined): boolean {
    const isSameKind = now && (now.mode & constants.S_IFMT) === (saved.stats.mode & constants.S_IFMT)
    if (isSameKind && identityOf(now) === identityOf(saved.stats)) return true
    if (!baseline.mayUndo(path)) return false
    if (now && above !== 'whole' && !owner.claims.isFromOurTime(now)) return false
    if (saved.stats.isFile() && !saved.bytes) throw new Error('it was too large to save')
    if (!(isSameKind && saved.entries)) {
      if (now && !removeOurs(path, 'whole', sparing)) return false
      create(path, saved)
    }
    if (above !== 'whole') claimOutside(path, realStatus(path)!, saved.extent === 'whole')
    return true
  }

  function refill(path: string, saved: Saved, now: Stats): void {
    const { entries, bytes, extent } = saved
    if (entries) {
      if ((now.mode & 0o700) !== 0o700) realFs.chmodSync(path, now.mode | 0o700)
      for (const name of realNames(path)) if (!entries.has(name)) removeOurs(join(path, name), extent, sparing, now.dev)
      for (const [name, entry] of entries) if (entry) putBack(join(path, name), entry, extent)
    } else if (now.isFile() && !looksUnchanged(saved, now) && baseline.mayUndo(path)) {
      if (bytes && !bytes.equals(readOwn(path))) overwrite(path, bytes)
      if (!bytes && now.mtimeMs !== saved.stats.mtimeMs) throw new Error('it was too large to save')
    }
  }

  function putBack(path: string, saved: Saved, above: Extent | undefined): void {
    try {
      if (!owner.mayHold(path) || !reinstate(path, saved, realStatus(path), above)) return
      const found = realStatus(path)!
      refill(path, saved, found)
      if (saved.stats.nlink > 1 && saved.bytes) restored.set(identityOf(saved.stats), path)
      const [now, was] = [realStatus(path)!, baseline.mayUndo(path) ? saved.stats : found]
      if (now.mode !== was.mode && !now.isSymbolicLink()) realFs.chmodSync(path, was.mode)
      if (was !== found && now.mtimeMs !== was.mtimeMs) setRealTimes(path, was.atimeMs, was.mtimeMs)
    } catch (error) {
      owner.onLeft(path, codeOf(error) ?? (error as Error).message)
    }
  }

  if (baseline.saved && isDirect(baseline.path)) putBack(baseline.path, baseline.saved, undefined)
}
