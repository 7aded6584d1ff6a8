import { constants } from 'node:fs'
import { dirname, sep } from 'node:path'
import { types } from 'node:util'
import { checkKeys, invalidOption, isRecord } from '@snowglobe/core'
import { Errno } from './disk/errno.ts'
import { childPath } from './disk/layers.ts'
import { canonical, lineage } from './disk/paths.ts'
import { realStatus } from './disk/real.ts'
import type { Place, Tree } from './disk/tree.ts'
import { parsePath } from './patterns.ts'
import { platform } from './platform/index.ts'

/** A file's text or bytes, a file with attributes, a link, `null` for an empty folder, or a folder's entries. */
export type FileEntry =
  | string
  | Uint8Array
  | null
  | { content: string | Uint8Array; mode?: number; mtime?: Date | number }
  | { symlink: string }
  | Files

/** Entries by path. A relative path starts at the working directory. */
export interface Files {
  [path: string]: FileEntry
}

/** Entries by absolute path, in a form that `files` takes. Bytes that are not UTF-8 come as a `Buffer`. */
export type Snapshot = Record<string, string | Buffer | null | { symlink: string }>

/** A checked {@link FileEntry}. */
export interface Seed {
  path: string
  mode: number
  bytes?: Buffer
  target?: string
  mtime?: number | undefined
}

const { S_IFDIR, S_IFLNK, S_IFREG } = constants
const FOLDER_MODE = S_IFDIR | 0o755
const isContent = (value: unknown): value is string | Uint8Array =>
  typeof value === 'string' || types.isUint8Array(value)

const DEEPEST = 1000

/** `above` holds the folders that `entry` is in. */
function parseEntry(path: string, entry: unknown, above: readonly unknown[]): Seed[] {
  if (above.includes(entry))
    throw invalidOption('path in files', path, 'This folder holds itself. Use { symlink } to make a loop.')
  if (above.length > DEEPEST || (path.length > DEEPEST && path.split(sep).length > DEEPEST))
    throw invalidOption('path in files', path, `It is more than ${DEEPEST} folders deep. Give a flatter tree.`)
  const name = `entry for ${path}`
  if (isContent(entry)) return [{ path, mode: S_IFREG | 0o644, bytes: Buffer.from(entry as string) }]
  if (entry === null) return [{ path, mode: FOLDER_MODE }]
  if (!isRecord(entry))
    throw invalidOption(name, entry, 'Give text, bytes, null for a folder, { content } or { symlink }.')
  if (typeof entry.symlink === 'string') {
    checkKeys(path, entry, ['symlink'])
    return [{ path, mode: S_IFLNK | 0o777, target: platform.linkTarget(entry.symlink, path) }]
  }
  if (!isContent(entry.content)) {
    return [
      { path, mode: FOLDER_MODE },
      ...Object.entries(entry).flatMap(([key, value]) =>
        parseEntry(
          platform.absolute(childPath(path, key), () => path),
          value,
          [...above, entry],
        ),
      ),
    ]
  }
  const { content, mode = 0o644, mtime } = entry
  checkKeys(path, entry, ['content', 'mode', 'mtime'])
  if (typeof mode !== 'number' || mode !== (mode & 0o7777))
    throw invalidOption(`mode for ${path}`, mode, 'Give a mode such as 0o644.')
  if (mtime !== undefined && !((typeof mtime === 'number' || types.isDate(mtime)) && Number.isFinite(Number(mtime)))) {
    throw invalidOption(`mtime for ${path}`, mtime, 'Give a Date or epoch milliseconds.')
  }
  return [
    {
      path,
      mode: S_IFREG | mode,
      bytes: Buffer.from(content as string),
      mtime: mtime === undefined ? undefined : Number(mtime),
    },
  ]
}

/** Checks {@link Files}. */
export function parseFiles(name: string, files: unknown): Seed[] {
  if (!isRecord(files)) throw invalidOption(name, files, "Give an object, such as { '/data/a.txt': 'text' }.")
  return Object.entries(files).flatMap(([path, entry]) =>
    parseEntry(parsePath(`path in ${name}`, path), entry, [files]),
  )
}

/** The seed of an empty folder. */
function folderSeed(path: string): Seed {
  return { path, mode: FOLDER_MODE }
}

/** The seeds of an empty folder in the place of a real one, with the links that lead there, as to macOS's temp folder. */
export function seedsLike(folder: string): Seed[] {
  const links = lineage(folder).filter((step) => realStatus(step)?.isSymbolicLink())
  const linkSeed = (path: string): Seed => ({ path, mode: S_IFLNK | 0o777, target: canonical(path) })
  return [...links.reverse().flatMap((path) => [folderSeed(canonical(path)), linkSeed(path)]), folderSeed(folder)]
}

function plantOne(tree: Tree, seed: Seed, given: Map<string, Seed>): void {
  const { path, mode, bytes, target, mtime } = seed
  const found = mode === FOLDER_MODE ? tree.peek(path) : undefined
  if (found?.folder) return
  // A drive or a share that is missing is made too.
  if (dirname(path) !== path && !tree.peek(dirname(path))) plantOne(tree, folderSeed(dirname(path)), given)
  const place: Place = target === undefined ? tree.resolve(path) : tree.locate(path)
  const previous = place.inode
  if (previous && (previous.folder || mode === FOLDER_MODE)) throw new Errno(previous.folder ? 'EISDIR' : 'ENOTDIR')
  const inode = Object.assign(tree.create(mode, bytes), { target })
  inode.mtime = mtime ?? inode.mtime
  inode.hasSetTimes = mtime !== undefined
  tree.bind(place, inode)
  // What the test itself arranges is no change.
  given.set(childPath(place.parent.path, place.name), { ...seed, mode: inode.mode })
  if (!previous) return
  previous.nlink--
  tree.collect(previous)
}

/** Adds files, with the folders that they need, and notes each in `given`. */
export function plant(tree: Tree, seeds: readonly Seed[], given: Map<string, Seed>): void {
  for (const seed of seeds) {
    try {
      plantOne(tree, seed, given)
    } catch (error) {
      if (!(error instanceof Errno)) throw error
      const isBadName = platform.steps(seed.path, () => '').names.some(platform.nameError)
      const obstacle = isBadName
        ? 'This system allows no such name.'
        : 'A file is in the way of a folder, or the reverse.'
      const fix = error.code === 'ENOSPC' ? 'Raise fs: { capacity }.' : obstacle
      throw invalidOption('path in files', seed.path, `It cannot be made (${error.code}). ${fix}`)
    }
  }
}
