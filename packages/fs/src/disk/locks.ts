import type { Inode } from './inode.ts'
import { isSameEntry, realFs, realStatus } from './real.ts'

const open = new Set<Inode>()

const isLocked = ({ mode, content, folder }: Inode): boolean =>
  folder ? (mode & 0o500) !== 0o500 : content !== undefined && (mode & 0o400) === 0

/**
 * Runs `look` with the owner's right to read a shared inode and the shared folders above it. The test's own calls never
 * get this far past a mode that forbids them, but `changes()` and `snapshot()` see everything.
 */
export function unlocked<T>(inode: Inode, look: () => T): T {
  let outermost: Inode | undefined
  for (let next: Inode | undefined = inode; next?.shared; next = next.parent) {
    if (isLocked(next) && !open.has(next)) outermost = next
  }
  const stats = outermost && realStatus(outermost.lower!)
  if (!outermost || !isSameEntry(outermost.seen!, stats)) return look()
  const path = outermost.lower!
  realFs.chmodSync(path, stats!.mode | 0o500)
  open.add(outermost)
  try {
    return unlocked(inode, look)
  } finally {
    open.delete(outermost)
    realFs.chmodSync(path, stats!.mode)
  }
}

/** All the bytes of a file, whatever its mode. */
export function bytesOfFile(inode: Inode): Buffer {
  return unlocked(inode, () => inode.content!.readAll())
}
