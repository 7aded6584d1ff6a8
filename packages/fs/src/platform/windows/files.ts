// What Node can see of a file on NTFS. The codes are libuv's names for Windows' errors.
import { constants } from 'node:fs'
import type { FileRules } from '../rules.ts'

const { O_CREAT, O_RDWR, O_TRUNC, O_WRONLY, S_IFDIR, S_IFMT, S_IWUSR, W_OK } = constants
/** These need a handle that may write. */
const CHANGES = new Set(['ftruncate', 'futime', 'fsync', 'fdatasync'])

/** Windows' rules for files. */
export const windowsFiles: FileRules = {
  notAFolder: 'ENOENT',
  cannotClone: 'ENOSYS',
  folderStats: { size: 0, nlink: 1 },
  // The system's clock ticks 64 times a second.
  tick: 20,
  // Some versions of libuv ask Windows 11 about a path in a way that gives no volume.
  hasSteadyDevices: false,
  hasOwners: false,
  copyKeepsTime: () => true,
  // Of a mode there is only the read-only attribute, and a folder's forbids nothing.
  keptMode: (mode) => (mode & S_IFMT) | (mode & S_IWUSR ? 0o666 : 0o444),
  accessError: (mode, wanted) =>
    wanted & W_OK && !(mode & S_IWUSR) && (mode & S_IFMT) !== S_IFDIR ? 'EPERM' : undefined,
  openError(flags, isFolder) {
    if (!(flags & O_TRUNC)) return undefined
    if (flags & O_CREAT) return isFolder ? 'EISDIR' : undefined
    return isFolder || !(flags & (O_WRONLY | O_RDWR)) ? 'EINVAL' : undefined
  },
  copyFolderError: 'EPERM',
  descriptorError(call, { readable, writable, appends, isFolder }) {
    if (call === 'read' || call === 'write') {
      if (!(call === 'read' ? readable : writable)) return 'EBADF'
      return isFolder ? 'EISDIR' : undefined
    }
    // A handle that appends may not write anywhere else.
    if ((CHANGES.has(call) && !writable) || (call === 'ftruncate' && appends)) return 'EPERM'
    return call === 'ftruncate' && isFolder ? 'EINVAL' : undefined
  },
}
