import { real } from '@snowglobe/core'
import type { MemoryDisk } from '../memory-disk.ts'
import { nodeError } from './arguments.ts'
import { readFile } from './data.ts'

const unreadable = (): Error => new DOMException('The blob could not be read', 'NotReadableError')

const BYTES_PER_TURN = 65_536

// Node reads a file's blob piece by piece, so a change that comes meanwhile still fails the read.
async function readUnchanged(size: number, hasChanged: () => boolean): Promise<void> {
  for (let read = BYTES_PER_TURN; read < size && !hasChanged(); read += BYTES_PER_TURN)
    await new Promise((resolve) => real.setImmediate(resolve))
  if (hasChanged()) throw unreadable()
}

/** Makes a blob, and its slices, refuse to be read once `hasChanged()`. */
function guarded(blob: Blob, hasChanged: () => boolean): Blob {
  const define = (name: string, value: Function): unknown =>
    name in blob && Object.defineProperty(blob, name, { value, writable: true, configurable: true })
  for (const name of ['arrayBuffer', 'bytes', 'text']) {
    define(name, () => readUnchanged(blob.size, hasChanged).then(() => Reflect.get(Blob.prototype, name).call(blob)))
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
