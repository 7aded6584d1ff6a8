import type { AnyFunction } from '@snowglobe/core'
import * as attributes from './attributes.ts'
import { copyFile } from './copy-file.ts'
import * as data from './data.ts'
import { opendir } from './dir.ts'
import { mkdir, mkdtemp, readdir } from './folders.ts'
import * as links from './links.ts'
import { rm, rmdir, unlink } from './remove.ts'

/** What each operation does on a memory disk. */
export const BODIES: Readonly<Record<string, AnyFunction>> = {
  open: data.open,
  close: data.close,
  read: data.read,
  readv: data.readv,
  write: data.write,
  writev: data.writev,
  readFile: data.readFile,
  writeFile: (disk, target, content, options) => data.writeFile(disk, target, content, options),
  appendFile: data.appendFile,
  truncate: data.truncate,
  ftruncate: data.ftruncate,
  fsync: data.fsync,
  fdatasync: data.fdatasync,
  copyFile,

  stat: attributes.stat,
  lstat: attributes.lstat,
  fstat: attributes.fstat,
  statfs: attributes.statfs,
  access: attributes.access,
  exists: attributes.exists,
  chmod: attributes.chmod,
  fchmod: attributes.fchmod,
  chown: attributes.chown,
  lchown: attributes.lchown,
  fchown: attributes.fchown,
  utimes: attributes.utimes,
  lutimes: attributes.lutimes,
  futimes: attributes.futimes,

  mkdir,
  mkdtemp,
  readdir: (disk, path, options) => readdir(disk, path, options),
  opendir,
  rename: links.rename,
  link: links.link,
  symlink: links.symlink,
  readlink: links.readlink,
  realpath: links.realpath,
  nativeRealpath: links.nativeRealpath,
  unlink,
  rmdir,
  rm,
}
