import fs from 'node:fs'
import { real, shared } from '@snowglobe/core'
import { Archive } from './archive.ts'
import { parseFile, readBytes, reading } from './read.ts'

interface Cached {
  archive: Archive
  size: number
  stamp: string
  /** Kept while the file is so new that it could change again within the same tick of its timestamps. */
  bytes: Buffer | undefined
}

const MOST_BYTES = 256 * 2 ** 20
const [FINE_TICK_MS, COARSE_TICK_MS] = [50, 2000]

/** By path, the least recently used first. */
const cache = shared('indexed recordings', () => new Map<string, Cached>())

function load(path: string, known: Cached | undefined): Cached {
  const now = real.now()
  const { ino, size, mtimeMs, ctimeMs } = fs.statSync(path)
  const stamp = `${ino} ${size} ${mtimeMs} ${ctimeMs}`
  if (known?.stamp === stamp && !known.bytes) return known
  const bytes = readBytes(path)
  const archive = known?.bytes?.equals(bytes) ? known.archive : new Archive(parseFile(path, bytes))
  const isSettled = Math.abs(now - ctimeMs) > (ctimeMs % 1000 === 0 ? COARSE_TICK_MS : FINE_TICK_MS)
  return { archive, size, stamp, bytes: isSettled ? undefined : bytes }
}

/** A recording, parsed and indexed once for the process until it changes. */
export function readArchive(path: string): Archive {
  const known = cache.get(path)
  cache.delete(path)
  const loaded = reading(path, () => load(path, known))
  cache.set(path, loaded)
  if (loaded === known) return loaded.archive
  let total = [...cache.values()].reduce((sum, { size }) => sum + size, 0)
  for (const [oldest, { size }] of cache) {
    if (total <= MOST_BYTES) break
    cache.delete(oldest)
    total -= size
  }
  return loaded.archive
}
