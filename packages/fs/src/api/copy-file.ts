import { constants } from 'node:fs'
import { Errno, syscall } from '../disk/errno.ts'
import type { Inode } from '../disk/inode.ts'
import { unlink } from '../disk/names.ts'
import { OpenFile } from '../disk/open-file.ts'
import { isSameEntry, realFs } from '../disk/real.ts'
import type { MemoryDisk } from '../memory-disk.ts'
import { platform } from '../platform/index.ts'
import { setMode } from './attributes.ts'

const { COPYFILE_EXCL, COPYFILE_FICLONE_FORCE, O_CREAT, O_EXCL, O_RDONLY, O_WRONLY } = constants

const isSameShared = (a: Inode, b: Inode | undefined): boolean => a.seen !== undefined && isSameEntry(a.seen, b?.seen)

function copyInto(
  disk: MemoryDisk,
  to: string,
  flags: number,
  source: { mode: number; read(): Buffer; file?: OpenFile },
): void {
  if (disk.passesThrough(to)) {
    realFs.writeFileSync(disk.absolute(to), source.read(), {
      flag: flags & COPYFILE_EXCL ? 'wx' : 'w',
      mode: source.mode,
    })
    return
  }
  disk.trip('open', to)
  const target = new OpenFile(disk.tree, to, O_WRONLY | O_CREAT | (flags & COPYFILE_EXCL ? O_EXCL : 0), source.mode)
  try {
    if (target.inode === source.file?.inode || isSameShared(target.inode, source.file?.inode)) return
    if (flags & COPYFILE_FICLONE_FORCE) throw new Errno(platform.cannotClone)
    target.truncate(0)
    setMode(disk, target.inode, source.mode)
    const bytes = source.read()
    disk.trip('write', to)
    target.write(bytes)
    if (source.file && platform.copyKeepsTime(bytes.length)) {
      target.inode.mtime = source.file.inode.mtime
      target.inode.hasSetTimes = source.file.inode.hasSetTimes || source.file.inode.mtime < disk.tree.now()
      if (target.inode.hasSetTimes) disk.tree.mirror?.changed(target.inode, 'times')
    }
    disk.world.record('write', disk.absolute(to))
  } catch (error) {
    // libuv removes a copy that has failed.
    if (disk.tree.locate(to).parent.mode & 0o200) unlink(disk.tree, to)
    throw error
  } finally {
    target.close()
  }
}

/** Either path may be one that passes through to the real disk. */
export function copyFile(disk: MemoryDisk, from: string, to: string, flags?: number | null): void {
  function copy(): void {
    disk.trip('copy', from, to)
    if (disk.passesThrough(from)) {
      const bytes = realFs.readFileSync(disk.absolute(from))
      return copyInto(disk, to, flags ?? 0, { mode: realFs.statSync(disk.absolute(from)).mode, read: () => bytes })
    }
    disk.trip('open', from)
    const file = new OpenFile(disk.tree, from, O_RDONLY)
    try {
      if (file.inode.isSpecial) throw disk.refuse(`${from} is a device, pipe or socket. Add it to fs: { passthrough }.`)
      if (platform.copyFolderError && (file.inode.folder || disk.tree.peek(to)?.folder))
        throw new Errno(platform.copyFolderError)
      disk.trip('read', from)
      copyInto(disk, to, flags ?? 0, { file, mode: file.inode.mode, read: () => file.readRest() })
    } finally {
      file.close()
    }
  }
  syscall('copyfile', from, copy, to)
}
