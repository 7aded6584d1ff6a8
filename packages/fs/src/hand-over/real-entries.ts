// Small steps on the real disk. They open files themselves, since Node's composites call back into the patched module.
import { constants, type Stats } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { codeOf } from '../disk/errno.ts'
import { hasBirthTimes, realFs, realStatus } from '../disk/real.ts'
import { platform } from '../platform/index.ts'
import { userId } from './at-start.ts'

const { O_CREAT, O_EXCL, O_NOFOLLOW = 0, O_RDONLY, O_WRONLY } = constants

/** File systems stamp files from a clock that lags by up to a tick. */
export const TICK_MS: number = platform.tick

/** When an entry was made, if its file system can tell. */
export function birthOf({ birthtimeMs }: Stats): number | undefined {
  return birthtimeMs > 0 && hasBirthTimes() ? birthtimeMs : undefined
}

/** Tells an entry from any that takes its place, even one that is given its inode number again. */
export function identityOf(stats: Stats): string {
  return `${platform.hasSteadyDevices ? stats.dev : ''}:${stats.ino}:${birthOf(stats) ?? ''}`
}

/** Whether the user of this process owns an entry. */
export function isUsers(stats: Stats): boolean {
  return stats.uid === (userId() ?? stats.uid)
}

/** Runs `action`, and runs it again with the owner's rights to `path` if its mode is in the way. */
export function withAccess<T>(path: string, action: () => T): T {
  try {
    return action()
  } catch (error) {
    const stats = codeOf(error) === 'EACCES' || codeOf(error) === 'EPERM' ? realStatus(path) : undefined
    if (!stats || stats.isSymbolicLink()) throw error
    realFs.chmodSync(path, stats.mode | 0o700)
    try {
      return action()
    } finally {
      if (realStatus(path)) realFs.chmodSync(path, stats.mode)
    }
  }
}

/** Opens a file of ours, whatever its mode, and never through a link. */
export function openOwn(path: string, flags: number): number {
  return withAccess(path, () => realFs.openSync(path, flags | O_NOFOLLOW))
}

/** Runs `use` on a descriptor, and closes it. */
export function closing<T>(fd: number, use: (fd: number) => T): T {
  try {
    return use(fd)
  } finally {
    realFs.closeSync(fd)
  }
}

/** The bytes of a file of ours. */
export function readOwn(path: string): Buffer {
  return closing(openOwn(path, O_RDONLY), (fd) => realFs.readFileSync(fd))
}

/** Writes all of `bytes`, from the start of a file. */
function writeWhole(fd: number, bytes: Buffer): void {
  for (let done = 0; done < bytes.length;) done += realFs.writeSync(fd, bytes, done, bytes.length - done, done)
}

/** Replaces the bytes of a file of ours, in place. */
export function overwrite(path: string, bytes: Buffer): void {
  closing(openOwn(path, O_WRONLY), (fd) => {
    writeWhole(fd, bytes)
    realFs.ftruncateSync(fd, bytes.length)
  })
}

/** Makes a file where there is nothing. `onMade` hears of it before it has any bytes. */
export function createFile(path: string, mode: number, bytes: Buffer, onMade?: (stats: Stats) => void): void {
  closing(realFs.openSync(path, O_WRONLY | O_CREAT | O_EXCL, mode & 0o777), (fd) => {
    onMade?.(realFs.fstatSync(fd))
    writeWhole(fd, bytes)
  })
}

/** Makes a link. Windows lets few users do that, but lets anyone make a junction, which serves for a folder. */
export function createLink(path: string, target: string, type?: 'file' | 'dir' | 'junction'): void {
  try {
    realFs.symlinkSync(target, path, type)
  } catch (error) {
    if (codeOf(error) !== 'EPERM' || !realStatus(resolve(dirname(path), target))?.isDirectory()) throw error
    realFs.symlinkSync(target, path, 'junction')
  }
}

/** Sets an entry's times, in epoch milliseconds. */
export function setRealTimes(path: string, atime: number, mtime: number): void {
  // A number below zero would mean now.
  const [accessed, modified] = [atime, mtime].map((ms) => (ms < 0 ? new Date(ms) : ms / 1000))
  realFs.lutimesSync(path, accessed!, modified!)
}

/** The names in a real folder, or none if it cannot be listed. */
export function realNames(path: string): string[] {
  try {
    return realFs.readdirSync(path)
  } catch {
    return []
  }
}
