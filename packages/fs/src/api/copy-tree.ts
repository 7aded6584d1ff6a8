import type { CopyOptions, Stats } from 'node:fs'
import { dirname, isAbsolute, join, resolve } from 'node:path'
import type { MemoryDisk } from '../memory-disk.ts'
import { platform } from '../platform/index.ts'
import { refusal } from './remove.ts'

/** Calls a synchronous function of `node:fs` by its base name, on whichever disk has its path. */
export type Call = <Result>(name: string, ...args: unknown[]) => Result

/** Yields each answer of the `filter` option, and is sent it back once it has settled. */
export type Copying = Generator<unknown, void, unknown>

const INVALID = 'Invalid src or dest'

function refuse(code: string, title: string, errno: string, message: string, path: string): never {
  throw refusal(code, title, { code: errno, message, path, syscall: 'cp' })
}

/** `cp()`, step by step as Node does it. */
export function* copyTree(
  disk: MemoryDisk,
  call: Call,
  source: string,
  destination: string,
  options: CopyOptions = {},
): Copying {
  const {
    dereference,
    errorOnExist,
    filter,
    force = true,
    mode,
    preserveTimestamps,
    recursive,
    verbatimSymlinks,
  } = options
  const status = (path: string, throwIfNoEntry: boolean): Stats | undefined =>
    call(dereference ? 'stat' : 'lstat', path, { throwIfNoEntry })
  const isSame = (a: Stats, b: Stats | undefined): boolean => a.ino === b?.ino && a.dev === b.dev

  function check(from: string, to: string): [Stats, Stats | undefined] {
    const [stats, existing] = [status(from, true)!, status(to, false)]
    if (isSame(stats, existing)) refuse('ERR_FS_CP_EINVAL', INVALID, 'EINVAL', 'src and dest cannot be the same', to)
    if (existing && stats.isDirectory() && !existing.isDirectory()) {
      refuse(
        'ERR_FS_CP_DIR_TO_NON_DIR',
        'Cannot overwrite non-directory with directory',
        'EISDIR',
        `cannot overwrite non-directory ${to} with directory ${from}`,
        to,
      )
    }
    if (existing?.isDirectory() && !stats.isDirectory()) {
      refuse(
        'ERR_FS_CP_NON_DIR_TO_DIR',
        'Cannot overwrite directory with non-directory',
        'ENOTDIR',
        `cannot overwrite directory ${to} with non-directory ${from}`,
        to,
      )
    }
    if (stats.isDirectory() && platform.isWithin(disk.absolute(from), disk.absolute(to))) intoItself(from, to)
    return [stats, existing]
  }

  function intoItself(from: string, to: string): never {
    return refuse('ERR_FS_CP_EINVAL', INVALID, 'EINVAL', `cannot copy ${from} to a subdirectory of self ${to}`, to)
  }

  function copyLink(from: string, to: string, existing: Stats | undefined): void {
    const absoluteTarget = (link: string, target: string): string =>
      isAbsolute(target) ? target : resolve(dirname(disk.absolute(link)), target)
    const given = call<string>('readlink', from)
    const target = verbatimSymlinks ? given : absoluteTarget(from, given)
    if (existing && call<Stats>('lstat', to).isSymbolicLink()) {
      const replaced = absoluteTarget(to, call('readlink', to))
      const toFolder = call<Stats>('stat', from).isDirectory()
      if (toFolder && platform.isWithin(disk.absolute(target), replaced)) intoItself(target, replaced)
      if (toFolder && platform.isWithin(replaced, disk.absolute(target))) {
        refuse(
          'ERR_FS_CP_SYMLINK_TO_SUBDIRECTORY',
          'Cannot overwrite symlink in subdirectory of self',
          'EINVAL',
          `cannot overwrite ${replaced} with ${target}`,
          to,
        )
      }
      call('unlink', to)
    }
    call('symlink', target, to)
  }

  function copyRegular(from: string, to: string, stats: Stats, existing: Stats | undefined): void {
    if (existing && !force) {
      if (errorOnExist) refuse('ERR_FS_CP_EEXIST', 'Target already exists', 'EEXIST', `${to} already exists`, to)
      return
    }
    if (existing) call('unlink', to)
    call('copyFile', from, to, mode)
    if (preserveTimestamps) call('utimes', to, stats.atime, stats.mtime)
    call('chmod', to, stats.mode)
  }

  function* copy(from: string, to: string, isTop: boolean): Copying {
    if (filter && !(yield filter(from, to))) return
    const [stats, existing] = check(from, to)
    if (isTop) prepareParent(stats)
    if (stats.isSymbolicLink()) return copyLink(from, to, existing)
    if (!stats.isDirectory()) return copyRegular(from, to, stats, existing)
    if (!recursive)
      refuse('ERR_FS_EISDIR', 'Path is a directory', 'EISDIR', `${from} is a directory (not copied)`, from)
    if (!existing) call('mkdir', to)
    for (const name of call<string[]>('readdir', from)) yield* copy(join(from, name), join(to, name), false)
    if (!existing) call('chmod', to, stats.mode)
  }

  // A link among the destination's parents may lead back into the source.
  function prepareParent(stats: Stats): void {
    const stop = dirname(disk.absolute(source))
    for (
      let parent = dirname(disk.absolute(destination));
      parent !== stop && parent !== dirname(parent);
      parent = dirname(parent)
    ) {
      if (isSame(stats, call('stat', parent, { throwIfNoEntry: false }))) intoItself(source, destination)
    }
    if (!call('exists', dirname(destination))) call('mkdir', dirname(destination), { recursive: true })
  }

  yield* copy(source, destination, true)
}
