import type { MemoryDisk } from '../memory-disk.ts'
import { nodeError } from './arguments.ts'
import { readFile } from './data.ts'

const unreadable = (): Error => new DOMException('The blob could not be read', 'NotReadableError')

/** Makes a blob, and its slices, refuse to be read once `hasChanged()`. */
function guarded(blob: Blob, hasChanged: () => boolean): Blob {
  const define = (name: string, value: Function): unknown =>
    name in blob && Object.defineProperty(blob, name, { value, writable: true, configurable: true })
  for (const name of ['arrayBuffer', 'bytes', 'text']) {
    define(name, () => (hasChanged() ? Promise.reject(unreadable()) : Reflect.get(Blob.prototype, name).call(blob)))
  }
  define('slice', (...args: []) => guarded(Blob.prototype.slice.apply(blob, args), hasChanged))
  define('stream', () =>
    hasChanged()
      ? new ReadableStream({ type: 'bytes', start: (controller) => controller.error(unreadable()) })
      : Blob.prototype.stream.call(blob),
  )
  return blob
}

/** Like Node's, the blob stands for the file as it was when it was opened. */
export function openAsBlob(disk: MemoryDisk, given: string, { type = '' }: { type?: string } = {}): Blob {
  const path = disk.absolute(given)
  const inode = disk.tree.peek(given)
  if (!inode) throw nodeError('ERR_INVALID_ARG_VALUE', 'Unable to open file as blob')
  const { writes, mtime, size } = inode
  // The test's time may not have moved, so a write cannot be told by its date.
  const hasChanged = (): boolean =>
    disk.tree.peek(path) !== inode || inode.writes !== writes || inode.mtime !== mtime || inode.size !== size
  return guarded(new Blob([readFile(disk, given)], { type }), hasChanged)
}
