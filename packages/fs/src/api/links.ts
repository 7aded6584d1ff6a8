// The operations that make, move and follow names.
import { isAbsolute, join, parse, resolve, sep } from 'node:path'
import { Errno, syscall } from '../disk/errno.ts'
import * as names from '../disk/names.ts'
import { realFs } from '../disk/real.ts'
import { isDots } from '../disk/tree.ts'
import type { MemoryDisk } from '../memory-disk.ts'
import { platform } from '../platform/index.ts'
import { encodeName, optionsOf, pathOf, type GivenOptions } from './arguments.ts'
import { look } from './attributes.ts'

const CALLS = { rename: names.rename, link: names.link, symlink: names.symlink }

function twoPaths(
  name: 'rename' | 'link' | 'symlink',
  disk: MemoryDisk,
  from: string,
  to: string,
  type?: unknown,
): void {
  const call = (): void => {
    disk.trip(name === 'rename' ? name : 'link', from, to)
    // As between two mounts. Libraries answer it by copying.
    if (name !== 'symlink' && (disk.passesThrough(from) || disk.passesThrough(to))) throw new Errno('EXDEV')
    CALLS[name](disk.tree, from, to, type)
  }
  syscall(name, from, call, to)
  disk.world.record(name, `${from} -> ${to}`)
}

export function rename(disk: MemoryDisk, from: string, to: string): void {
  twoPaths('rename', disk, from, to)
}

export function link(disk: MemoryDisk, from: string, to: string): void {
  twoPaths('link', disk, from, to)
}

export function symlink(disk: MemoryDisk, target: unknown, path: string, type?: unknown): void {
  twoPaths('symlink', disk, pathOf(target)!, path, type)
}

export function readlink(disk: MemoryDisk, path: string, given?: GivenOptions): string | Buffer {
  return syscall('readlink', path, () => {
    const { target } = look(disk, path, false)
    if (target === undefined) throw new Errno('EINVAL')
    return encodeName(target, optionsOf(given))
  })
}

/** `realpath.native` and `promises.realpath`. */
export function nativeRealpath(disk: MemoryDisk, path: string, given?: GivenOptions): string | Buffer {
  return syscall('realpath', path, () => {
    const inode = disk.tree.asRealpath(() => look(disk, path, true))
    // A file may have several names, so the one that was walked to is wanted.
    const { parent, name } = disk.tree.asRealpath(() => disk.tree.resolve(path))
    return encodeName(inode.folder ? inode.path : join(parent.path, name), optionsOf(given))
  })
}

let tidiesDotsFirst: boolean | undefined

// Older versions of Node drop `x/..` without looking at `x`, even if it is a link.
function namesIn(path: string): [root: string, names: string[]] {
  if (tidiesDotsFirst === undefined) {
    try {
      tidiesDotsFirst = realFs.realpathSync('/dev/null/none/../../..') === resolve('/')
    } catch {
      tidiesDotsFirst = false
    }
  }
  const walked = tidiesDotsFirst ? resolve(path) : platform.inCall(path, 'lstat')
  const { root } = parse(walked)
  return [root, walked.slice(root.length).split(sep).filter(Boolean)]
}

/** Node's own `realpath` walks name by name, and fails with the call that it was making. */
export function realpath(disk: MemoryDisk, path: string, given?: GivenOptions): string | Buffer {
  let [done, rest] = namesIn(parse(path).root ? path : platform.childPath(disk.absolute('.'), path))
  for (let name = rest.shift(); name !== undefined; name = rest.shift()) {
    const next = join(done, name)
    const target = isDots(name) ? undefined : syscall('lstat', next, () => look(disk, next, false)).target
    if (target === undefined) {
      done = next
      continue
    }
    syscall('stat', next, () => disk.tree.find(next))
    ;[done, rest] = namesIn([isAbsolute(target) ? target : platform.childPath(done, target), ...rest].join(sep))
  }
  return encodeName(done, optionsOf(given))
}
