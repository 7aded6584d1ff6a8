// The operations that remove names.
import { constants } from 'node:os'
import { codeOf, syscall } from '../disk/errno.ts'
import { childPath } from '../disk/layers.ts'
import * as names from '../disk/names.ts'
import type { MemoryDisk } from '../memory-disk.ts'
import { optionsOf, type Options } from './arguments.ts'
import { lstat } from './attributes.ts'

const REMOVALS = { unlink: names.unlink, rmdir: names.rmdir }

function removeName(name: 'unlink' | 'rmdir', disk: MemoryDisk, path: string): void {
  syscall(name, path, () => {
    disk.trip('remove', path)
    REMOVALS[name](disk.tree, path)
  })
  disk.world.record('remove', disk.absolute(path))
}

/** An error of Node's `SystemError` kind, which `rm()` and `cp()` give. */
export function refusal(
  code: string,
  title: string,
  info: { code: string; message: string; path: string; syscall: string },
): Error {
  const errno = Reflect.get(constants.errno, info.code) as number
  const error = new Error(`${title}: ${info.syscall} returned ${info.code} (${info.message}) ${info.path}`)
  Object.defineProperty(error, 'name', { value: 'SystemError', writable: true, configurable: true })
  return Object.assign(error, { code, info: { ...info, errno }, errno, syscall: info.syscall, path: info.path })
}

export function unlink(disk: MemoryDisk, path: string): void {
  removeName('unlink', disk, path)
}

function removeTree(disk: MemoryDisk, path: string): void {
  const inode = disk.tree.peek(path, false)
  if (!inode?.folder) return unlink(disk, path)
  for (const name of disk.list(inode)) {
    const child = childPath(path, name)
    try {
      removeTree(disk, child)
    } catch (error) {
      // An outsider may have removed it meanwhile, which Node does not mind.
      if (codeOf(error) !== 'ENOENT' || disk.tree.peek(child, false)) throw error
    }
  }
  removeName('rmdir', disk, path)
}

export function rmdir(disk: MemoryDisk, path: string, options?: Options): void {
  if (options?.recursive && disk.tree.peek(path, false)?.folder) removeTree(disk, path)
  else removeName('rmdir', disk, path)
}

export function rm(disk: MemoryDisk, path: string, given?: Options & { maxRetries?: number }): void {
  const { force, recursive } = optionsOf(given)
  const stats = lstat(disk, path, { throwIfNoEntry: !force })
  if (!stats) return
  if (stats.isDirectory() && !recursive) {
    throw refusal('ERR_FS_EISDIR', 'Path is a directory', {
      code: 'EISDIR',
      message: 'is a directory',
      path,
      syscall: 'rm',
    })
  }
  for (let retriesLeft = recursive ? (given?.maxRetries ?? 0) : 0; ; retriesLeft--) {
    try {
      return removeTree(disk, path)
    } catch (error) {
      if (retriesLeft === 0 || !['EBUSY', 'EMFILE', 'ENFILE', 'ENOTEMPTY', 'EPERM'].includes(codeOf(error)!))
        throw error
    }
  }
}
