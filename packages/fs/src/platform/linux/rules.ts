import { constants } from 'node:fs'
import { posix } from 'node:path'
import type { Platform } from '../rules.ts'

const { O_CREAT, O_DIRECTORY, O_RDWR, O_TRUNC, O_WRONLY } = constants
const LONGEST_NAME = 255
const LONGEST_PATH = 4095
// Devices and the kernel's own files are no part of the disk. /dev/shm is.
const NOT_ON_DISK = /^\/(dev\/(?!shm(\/|$))|proc(\/|$)|sys(\/|$))/
// From this version on, libuv copies the times before the data. They last only if there is no data.
const COPIES_TIMES = Number(process.versions.uv.split('.')[1]) >= 49

const tooLong = (text: string, bytes: number): string | undefined =>
  text.length * 3 > bytes && Buffer.byteLength(text) > bytes ? 'ENAMETOOLONG' : undefined
const asItIs = <T>(value: T): T => value

/** Linux's rules, which hold on every host but Windows. */
export const linux: Platform = {
  family: 'posix',

  rootPath: '/',
  deadPath: '/dev/null/snowglobe',
  ignoresCase: false,
  mostLinks: 40,
  fold: (name) => name.normalize('NFC').toLowerCase(),
  childPath: (folder, name) => (folder.endsWith('/') ? folder + name : `${folder}/${name}`),
  parentPath: (path) => path.slice(0, Math.max(0, path.lastIndexOf('/'))),
  absolute: (path, from) => (path.startsWith('/') && !/\/\.|\/\/|\/$/.test(path) ? path : posix.resolve(from(), path)),
  isWithin: (folder, path) =>
    path.startsWith(folder) && (path.length === folder.length || path[folder.length] === '/' || folder === '/'),
  steps: (path) => ({
    fromRoot: path.startsWith('/'),
    names: path.split('/').filter(Boolean),
    endsInSlash: path.endsWith('/'),
  }),
  pathError: (path) => (path === '' ? 'ENOENT' : tooLong(path, LONGEST_PATH)),
  nameError: (name) => tooLong(name, LONGEST_NAME),
  isDevice: (path) => NOT_ON_DISK.test(path),
  isLocal: () => true,
  listedPath: asItIs,
  inCall: asItIs,
  firstFolder: asItIs,
  linkTarget: asItIs,
  shown: asItIs,
  withSlashes: asItIs,
  portable: asItIs,

  notAFolder: 'ENOTDIR',
  cannotClone: 'ENOTSUP',
  folderStats: { size: 4096, nlink: 2 },
  tick: 12,
  hasSteadyDevices: true,
  hasOwners: true,
  copyKeepsTime: (size) => COPIES_TIMES && size === 0,
  keptMode: asItIs,
  accessError: (mode, wanted) => (((mode >> 6) & wanted) === wanted ? undefined : 'EACCES'),
  openError(flags, isFolder) {
    if (!isFolder) return flags & O_DIRECTORY ? 'ENOTDIR' : undefined
    return flags & (O_CREAT | O_WRONLY | O_RDWR | O_TRUNC) ? 'EISDIR' : undefined
  },
  copyFolderError: undefined,
  descriptorError(call, { readable, writable, isFolder }) {
    if (call === 'read') return !readable ? 'EBADF' : isFolder ? 'EISDIR' : undefined
    if (writable) return undefined
    return call === 'write' ? 'EBADF' : call === 'ftruncate' ? 'EINVAL' : undefined
  },
}
