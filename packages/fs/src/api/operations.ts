import type { AnyFunction, Site } from '@snowglobe/core'
import * as attributes from './attributes.ts'
import { copyFile } from './copy-file.ts'
import * as data from './data.ts'
import { mkdir, mkdtemp, readdir } from './folders.ts'
import * as links from './links.ts'
import { rm, rmdir, unlink } from './remove.ts'

/** One function of `node:fs`, from which its sync, callback and promise forms are made. */
export interface Operation {
  /** Takes the disk, and then Node's arguments with their paths as text. */
  run: AnyFunction
  /** The positions of its paths. With none, its first argument is a descriptor. */
  paths: readonly number[]
  /** Whether a descriptor may stand in for its path. */
  takesDescriptor?: boolean
  /** The line to keep, where the stack will not show it: a stream opens its file on a later tick. */
  site?: Site | undefined
  /** Whether these arguments are so plainly right that Node need not check them. */
  isPlain?(args: unknown[]): boolean
}

const isPlainEncoding = (options: unknown): boolean =>
  options === undefined || options === 'utf8' || options === 'utf-8'
const isPlainWrite = ([, content, options]: unknown[]): boolean =>
  (typeof content === 'string' || ArrayBuffer.isView(content)) && isPlainEncoding(options)
const hasOneArgument = (args: unknown[]): boolean => args[1] === undefined

const byPath = (run: AnyFunction, isPlain?: Operation['isPlain']): Operation => ({ run, paths: [0], isPlain })
const byDescriptor = (run: AnyFunction, isPlain?: Operation['isPlain']): Operation => ({ run, paths: [], isPlain })
const byEither = (run: AnyFunction, isPlain?: Operation['isPlain']): Operation => ({
  ...byPath(run, isPlain),
  takesDescriptor: true,
})
const betweenPaths = (run: AnyFunction): Operation => ({ run, paths: [0, 1], isPlain: (args) => args[2] === undefined })

/** By the name of the callback form. */
export const OPERATIONS: Readonly<Record<string, Operation>> = {
  open: byPath(data.open),
  close: byDescriptor(data.close, () => true),
  read: byDescriptor(data.read),
  readv: byDescriptor(data.readv),
  write: byDescriptor(data.write),
  writev: byDescriptor(data.writev),
  readFile: byEither(data.readFile, ([, options]) => isPlainEncoding(options)),
  writeFile: byEither((disk, target, content, options) => data.writeFile(disk, target, content, options), isPlainWrite),
  appendFile: byEither(data.appendFile, isPlainWrite),
  truncate: byEither(data.truncate),
  ftruncate: byDescriptor(data.ftruncate),
  fsync: byDescriptor(data.fsync, () => true),
  fdatasync: byDescriptor(data.fdatasync, () => true),
  copyFile: betweenPaths(copyFile),

  stat: byPath(attributes.stat, hasOneArgument),
  lstat: byPath(attributes.lstat, hasOneArgument),
  fstat: byDescriptor(attributes.fstat, hasOneArgument),
  statfs: byPath(attributes.statfs),
  access: byPath(attributes.access, hasOneArgument),
  exists: byPath(attributes.exists, () => true),
  chmod: byPath(attributes.chmod),
  fchmod: byDescriptor(attributes.fchmod),
  chown: byPath(attributes.chown),
  lchown: byPath(attributes.lchown),
  fchown: byDescriptor(attributes.fchown),
  utimes: byPath(attributes.utimes),
  lutimes: byPath(attributes.lutimes),
  futimes: byDescriptor(attributes.futimes),

  mkdir: byPath(mkdir, hasOneArgument),
  mkdtemp: byPath(mkdtemp),
  readdir: byPath((disk, path, options) => readdir(disk, path, options), hasOneArgument),
  rename: betweenPaths(links.rename),
  link: betweenPaths(links.link),
  symlink: { run: links.symlink, paths: [1] },
  readlink: byPath(links.readlink, hasOneArgument),
  realpath: byPath(links.realpath, hasOneArgument),
  unlink: byPath(unlink, hasOneArgument),
  rmdir: byPath(rmdir, hasOneArgument),
  rm: byPath(rm),
}

/** `realpath.native`, which is also what `promises.realpath` does. */
export const NATIVE_REALPATH: Operation = byPath(links.nativeRealpath, hasOneArgument)
