// The operations that make and list folders.
import type { Dirent } from 'node:fs'
import { join, sep } from 'node:path'
import { captureSite } from '@snowglobe/core'
import { codeOf, Errno, syscall, systemError } from '../disk/errno.ts'
import { READ, type Inode } from '../disk/inode.ts'
import * as names from '../disk/names.ts'
import type { MemoryDisk } from '../memory-disk.ts'
import { platform } from '../platform/index.ts'
import { encodeName, modeOf, optionsOf, type GivenOptions, type Options } from './arguments.ts'
import { direntOf } from './stats.ts'

const TEMP_LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789'

// Node's own loop, since which error comes out depends on it.
function mkdirWithParents(disk: MemoryDisk, path: string, mode: number): string | undefined {
  const wanted = [platform.inCall(path, 'mkdir')]
  let first: string | undefined
  function attempt(next: string): void {
    try {
      names.mkdir(disk.tree, next, mode)
      first ??= next
    } catch (error) {
      const parent = platform.parentPath(next)
      // A missing parent that exists is a working directory that was removed.
      if (codeOf(error) === 'ENOENT' && parent !== '' && !disk.tree.peek(parent)?.folder)
        return void wanted.push(next, parent)
      if (codeOf(error) !== 'EEXIST' && codeOf(error) !== 'EINVAL') throw error
      const isParent = wanted.length > 0
      const existing = isParent && disk.asyncCall ? disk.tree.peek(next) : disk.tree.find(next)
      if (!existing?.folder) throw new Errno(isParent ? 'ENOTDIR' : 'EEXIST')
    }
  }
  while (wanted.length > 0) {
    const next = wanted.pop()!
    syscall('mkdir', disk.asyncCall ? next : path, () => attempt(next))
  }
  return first && platform.firstFolder(first)
}

export function mkdir(disk: MemoryDisk, path: string, given?: Options | number | string): string | undefined {
  const { recursive, mode } = typeof given === 'object' ? optionsOf(given) : ({ mode: given } as Options)
  return syscall('mkdir', path, () => {
    disk.trip('mkdir', path)
    if (recursive) return mkdirWithParents(disk, path, modeOf(mode, 0o777))
    return void names.mkdir(disk.tree, path, modeOf(mode, 0o777))
  })
}

export function mkdtemp(disk: MemoryDisk, prefix: string, given?: GivenOptions): string | Buffer {
  const random = disk.supplies.random('fs:temp')
  const letter = (): string => TEMP_LETTERS[Math.floor(random() * TEMP_LETTERS.length)]!
  for (;;) {
    const path = prefix + Array.from({ length: 6 }, letter).join('')
    try {
      disk.trip('mkdir', path)
      if (!disk.sharing.reserve(path)) continue
      disk.tree.asUnique(() => names.mkdir(disk.tree, path, 0o700))
      return encodeName(path, optionsOf(given))
    } catch (error) {
      if (!(error instanceof Errno)) throw error
      if (!disk.tree.peek(path, false))
        throw systemError(error.code, 'mkdtemp', disk.asyncCall ? path : `${prefix}XXXXXX`)
    }
  }
}

/** A folder's entries, in the disk's order. `name` is the system call's. */
function list(disk: MemoryDisk, path: string, name: string): [folder: Inode, names: string[]] {
  const { tree, world } = disk
  const folder = syscall(name, path, () => {
    disk.trip('list', path)
    const inode = tree.find(path)
    if (!inode.folder) throw new Errno('ENOTDIR')
    inode.require(READ)
    return inode
  })
  const found = disk.list(folder)
  if (found.length < 2) return [folder, found]
  world.used.listing = true
  world.record('listing', folder.path, disk.asyncCall?.site ?? captureSite())
  if (disk.listing === 'sorted') return [folder, found]
  // A real disk keeps one order for a folder, so each name keeps its rank.
  const rank = (entry: string): number => {
    if (!disk.ranks.has(entry)) disk.ranks.set(entry, world.disturbance?.rank() ?? disk.supplies.random('fs:listing')())
    return disk.ranks.get(entry)!
  }
  found.forEach(rank)
  return [folder, found.sort((a, b) => rank(a) - rank(b))]
}

export function readdir(
  disk: MemoryDisk,
  path: string,
  given?: GivenOptions,
  name = 'scandir',
): (string | Buffer | Dirent)[] {
  const options = optionsOf(given)
  const found: (string | Buffer | Dirent)[] = []
  const folders = [{ path, prefix: '' }]
  for (const { path: parentPath, prefix } of folders) {
    const [folder, entries] = list(disk, parentPath, name)
    for (const entry of entries) {
      const inode = (options.withFileTypes || options.recursive) && disk.tree.layers.get(folder, entry, true)
      if (!options.withFileTypes) found.push(encodeName(prefix + entry, options))
      else if (inode) found.push(direntOf(inode, entry, parentPath, options))
      if (!options.recursive || !inode) continue
      const child = join(parentPath, entry)
      // Node follows links to folders when it gives names, and not when it gives types.
      const isFolder = options.withFileTypes ? inode.folder : disk.tree.peek(child)?.folder
      if (isFolder) folders.push({ path: child, prefix: `${prefix}${entry}${sep}` })
    }
  }
  return found
}
