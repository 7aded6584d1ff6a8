// The operations that read and change an inode's attributes.
import type { Stats } from 'node:fs'
import { types } from 'node:util'
import { codeOf, syscall } from '../disk/errno.ts'
import type { Inode } from '../disk/inode.ts'
import type { MemoryDisk } from '../memory-disk.ts'
import { platform } from '../platform/index.ts'
import { modeOf, optionsOf, type Options } from './arguments.ts'
import { onFile } from './data.ts'
import { statsOf, volumeStatsOf } from './stats.ts'

type Time = Date | number | string
type Change<Args extends unknown[]> = (disk: MemoryDisk, inode: Inode, ...args: Args) => void
type ByPath<Args extends unknown[], Result = void> = (disk: MemoryDisk, path: string, ...args: Args) => Result
type ByDescriptor<Args extends unknown[]> = (disk: MemoryDisk, fd: number, ...args: Args) => void

export function look(disk: MemoryDisk, path: string, follow: boolean): Inode {
  disk.trip('stat', path)
  return disk.tree.find(path, follow)
}

function statting(name: string, follow: boolean): ByPath<[options?: Options], Stats | undefined> {
  return (disk, path, given) => {
    const { bigint, throwIfNoEntry } = optionsOf(given)
    return syscall(name, path, () => {
      try {
        return statsOf(look(disk, path, follow), bigint)
      } catch (error) {
        if (throwIfNoEntry === false && ['ENOENT', ...(follow ? ['ENOTDIR'] : [])].includes(codeOf(error)!))
          return undefined
        throw error
      }
    })
  }
}

export const stat: ByPath<[options?: Options], Stats | undefined> = statting('stat', true)
export const lstat: ByPath<[options?: Options], Stats | undefined> = statting('lstat', false)

export function fstat(disk: MemoryDisk, fd: number, options?: Options): Stats {
  return onFile(disk, fd, 'fstat', 'stat', (file) => {
    file.refresh()
    return statsOf(file.inode, options?.bigint)
  })
}

export function statfs(disk: MemoryDisk, path: string, options?: Options): unknown {
  syscall('statfs', path, () => look(disk, path, true))
  return volumeStatsOf(disk, options?.bigint)
}

export function access(disk: MemoryDisk, path: string, mode?: number | null): void {
  syscall('access', path, () => look(disk, path, true).require(mode ?? 0))
}

export function exists(disk: MemoryDisk, path: string): boolean {
  try {
    return !!look(disk, path, true)
  } catch {
    return false
  }
}

export function setMode(disk: MemoryDisk, inode: Inode, mode: string | number): void {
  inode.mode = platform.keptMode(inode.type | (modeOf(mode, 0) & 0o7777))
  disk.tree.mirror?.changed(inode, 'mode')
  disk.tree.touch(inode, false)
}

function setOwner(disk: MemoryDisk, inode: Inode, uid: number, gid: number): void {
  // -1, in either spelling, leaves it as it is.
  if ((uid | 0) !== -1) inode.uid = uid
  if ((gid | 0) !== -1) inode.gid = gid
  disk.tree.touch(inode, false)
}

function setTimes(disk: MemoryDisk, inode: Inode, atime: Time, mtime: Time): void {
  const toMs = (time: Time): number => {
    if (types.isDate(time)) return time.getTime()
    return typeof time === 'number' && time < 0 ? disk.tree.now() : Math.round(Number(time) * 1e6) / 1000
  }
  ;[inode.atime, inode.mtime] = [toMs(atime), toMs(mtime)]
  inode.hasSetTimes = true
  disk.tree.mirror?.changed(inode, 'times')
  disk.tree.touch(inode, false)
}

function byPath<Args extends unknown[]>(name: string, follow: boolean, change: Change<Args>): ByPath<Args> {
  return (disk, path, ...args) =>
    syscall(name, path, () => {
      disk.trip('chmod', path)
      change(disk, disk.tree.find(path, follow), ...args)
    })
}

const ifOwned = <Call>(call: Call): Call | (() => void) => (platform.hasOwners ? call : () => {})

function byDescriptor<Args extends unknown[]>(name: string, change: Change<Args>): ByDescriptor<Args> {
  return (disk, fd, ...args) => onFile(disk, fd, name, 'chmod', ({ inode }) => change(disk, inode, ...args))
}

export const chmod: ByPath<[mode: string | number]> = byPath('chmod', true, setMode)
export const fchmod: ByDescriptor<[mode: string | number]> = byDescriptor('fchmod', setMode)
export const chown: ByPath<[uid: number, gid: number]> = ifOwned(byPath('chown', true, setOwner))
export const lchown: ByPath<[uid: number, gid: number]> = ifOwned(byPath('lchown', false, setOwner))
export const fchown: ByDescriptor<[uid: number, gid: number]> = ifOwned(byDescriptor('fchown', setOwner))
export const utimes: ByPath<[atime: Time, mtime: Time]> = byPath('utime', true, setTimes)
export const lutimes: ByPath<[atime: Time, mtime: Time]> = byPath('lutime', false, setTimes)
export const futimes: ByDescriptor<[atime: Time, mtime: Time]> = byDescriptor('futime', setTimes)
