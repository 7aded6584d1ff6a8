import fs from 'node:fs'
import { dirname, sep } from 'node:path'
import { threadId } from 'node:worker_threads'
import { conflict, real, sleepSync, unfaked, unsupported } from '@snowglobe/core'
import { CREATOR, inOrder, LARGEST_FILE, type HarEntry } from './format.ts'
import { urlKeys } from './keys.ts'
import { parseFile, readBytes, reading } from './read.ts'
import { variantOf } from './repeats.ts'
import { savedBodies } from './saved-request.ts'

const PATIENCE_MS = 10_000

/** Tries a step again while it fails with one of `codes`. Returns the last error if that goes on for too long. */
function persist(codes: readonly string[], step: () => void): unknown {
  const began = real.monotonic()
  for (;;) {
    try {
      return void step()
    } catch (error) {
      if (!codes.includes((error as NodeJS.ErrnoException).code!)) throw error
      if (real.monotonic() - began > PATIENCE_MS) return error
      sleepSync(10)
    }
  }
}

// Windows gives these for a name that another process has open, or is deleting.
const BUSY = sep === '\\' ? ['EPERM', 'EBUSY', 'EACCES'] : []

/** Test files in other processes may record to the same file. */
function withLock(path: string, action: () => void): void {
  const lock = `${path}.lock`
  if (persist(['EEXIST', ...BUSY], () => fs.mkdirSync(lock)))
    throw conflict(`${path} is locked. If no test is running, delete ${lock}.`)
  try {
    action()
  } finally {
    fs.rmdirSync(lock)
  }
}

function writeAtomically(path: string, text: string): void {
  const draft = `${path}.${process.pid}-${threadId}.tmp`
  try {
    fs.writeFileSync(draft, text, { flush: true })
    const error = persist(BUSY, () => fs.renameSync(draft, path))
    if (error) throw error
  } finally {
    fs.rmSync(draft, { force: true })
  }
}

function requestOf(entry: HarEntry, path: string): string {
  const url = urlKeys(entry.request.method, entry.request.url).masked
  try {
    return `${url}\n${savedBodies(entry, path)[0]!.masked}`
  } catch {
    return `${url}\nunknown`
  }
}

/** What an entry shares with the older ones that it replaces. */
export function identityOf(entry: HarEntry, path: string): string {
  return `${requestOf(entry, path)}\n${variantOf(entry)}`
}

function keptEntries(path: string): readonly HarEntry[] {
  if (!fs.existsSync(path)) return []
  const file = reading(path, () => parseFile(path, readBytes(path)))
  return inOrder(file.entries, file)
}

/** Adds entries to a file on the real disk, and drops the older ones with the `replaced` identities. */
export function mergeInto(path: string, added: readonly HarEntry[], replaced: ReadonlySet<string>): void {
  unfaked(() => {
    fs.mkdirSync(dirname(path), { recursive: true })
    withLock(path, () => {
      const keyed = (entry: HarEntry) => ({ entry, key: requestOf(entry, path) })
      const kept = keptEntries(path)
        .map(keyed)
        .filter(({ entry, key }) => !replaced.has(`${key}\n${variantOf(entry)}`))
      // Sorted, so that the order of the tests does not show in a diff. Repeats of one request keep their order.
      const entries = [...kept, ...added.map(keyed)]
        .sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)))
        .map(({ entry }) => entry)
      const log = { version: '1.2', creator: { name: CREATOR, version: '1' }, entries }
      const text = `${JSON.stringify({ log }, null, 2)}\n`
      if (Buffer.byteLength(text) > LARGEST_FILE)
        throw unsupported(`${path} would pass the limit of 100 MiB. Record to several files.`)
      writeAtomically(path, text)
    })
  })
}
