import fs from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { shared, unfaked } from '@snowglobe/core'

// Saved, so that a spy on `fs` sees only the calls of the code under test.
const saved = shared('real fs for names', () => ({
  lstat: fs.lstatSync,
  readdir: fs.readdirSync,
  realpath: fs.realpathSync.native,
}))

const loosely = (name: string): string => name.normalize('NFC').toUpperCase()

function lookUp(path: string): string | undefined {
  const stats = saved.lstat(path, { throwIfNoEntry: false })
  if (!stats) return undefined
  const name = basename(path)
  if (!stats.isSymbolicLink()) {
    const found = basename(saved.realpath(path))
    // Windows also knows a long name by a short one, such as RUNNER~1. Any other difference is a mount's doing.
    if (loosely(found) === loosely(name) || name.includes('~')) return found
  }
  const listed = saved.readdir(dirname(path))
  return listed.includes(name) ? name : listed.find((other) => loosely(other) === loosely(name))
}

/** How a real disk that ignores case lists an entry. Without it, one real file would be several in memory. */
export function listedName(path: string): string | undefined {
  try {
    return dirname(path) === path ? undefined : unfaked(() => lookUp(path))
  } catch {
    return undefined
  }
}

/** A real path with each name as it is listed. Unlike the system's `realpath`, it stays on a mapped drive. */
export function listedPath(path: string): string {
  const folder = dirname(path)
  if (folder === path) return path.replace(/^[a-z]:/, (drive) => drive.toUpperCase())
  return join(listedPath(folder), listedName(path) ?? basename(path))
}
