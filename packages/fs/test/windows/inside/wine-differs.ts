import { constants } from 'node:fs'
import { resolve } from 'node:path'

const locks = ({ name, args }) => !((name === 'chmod' ? args[1] : (args.at(-1)?.mode ?? 0o666)) & constants.S_IWUSR)

/** Where the memory disk does not do as Wine does. docs/windows.md gives the ground for each. */
const DIFFERENCES = [
  // A write to a folder.
  (_, ours, wine) => ours.syscall === 'write' && ours.code === 'EISDIR' && wine.code === 'EBADF',
  // A truncation through a descriptor that may not write, or only append.
  (_, ours, wine) => ours.syscall === 'ftruncate' && ours.code === 'EPERM' && ['EBADF', 'EINVAL'].includes(wine.code),
  // O_TRUNC with no right to write.
  ({ name, args }, ours) => name === 'open' && args[1] === constants.O_TRUNC && ours.code === 'EINVAL',
  // Wine does not open a read-only file to change its attributes.
  ({ name }, _, wine, earlier) => ['utimes', 'rmdir'].includes(name) && wine.code === 'EPERM' && earlier.some(locks),
  // It replaces a read-only file, and moves a folder with an open file in it.
  ({ name }, ours, wine, earlier) =>
    name === 'rename' && ours.code === 'EPERM' && !wine.code && earlier.some((it) => locks(it) || it.name === 'open'),
  // Node 22 keeps the slash of a file's name for this one call.
  ({ name, args }, ours, wine) =>
    name === 'readdir' && /[\\/]$/.test(args[0]) && ours.code === 'ENOTDIR' && wine.code === 'ENOENT',
  // Node's own realpath() takes \\?\C:\ apart wrongly.
  ({ name }, _, wine) => name === 'realpath' && wine.path === 'C:',
]

/** Wine makes no links, and ignores a rename that changes only the case. Windows lacks some flags of `open()`. */
export function isPossible({ name, args }) {
  if (name === 'rename') return resolve(args[0]) !== resolve(args[1])
  return name !== 'symlink' && !(name === 'open' && !args[1])
}

/** Wine does not keep a folder's read-only attribute. */
export function withoutFolderModes(observed) {
  const isFolderMode = (key, value) => key === 'mode' && (value & constants.S_IFMT) === constants.S_IFDIR
  return JSON.parse(JSON.stringify(observed, (key, value) => (isFolderMode(key, value) ? 'folder' : value)))
}

/** Whether two outcomes of a step differ in a way that is listed. `earlier` are the steps before it. */
export function isKnownDifference(step, ours, wine, earlier) {
  return DIFFERENCES.some((matches) => matches(step, ours, wine, earlier))
}
