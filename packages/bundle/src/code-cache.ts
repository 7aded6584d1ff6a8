// V8's compiled form of each large module, kept on the disk for the next process.
import { closeSync, fstatSync, mkdirSync, openSync, readSync, renameSync, unlinkSync, writeSync } from 'node:fs'
import { getCompileCacheDir } from 'node:module'
import { dirname, join } from 'node:path'

// Saved, since the patches and the test's spies come later.
const node = { closeSync, fstatSync, mkdirSync, openSync, readSync, renameSync, unlinkSync, writeSync }
const { allocUnsafeSlow } = Buffer
/** V8 copies data that does not start at such a multiple. */
const ALIGNMENT = 8

/** A folder of compiled code. */
export interface CodeCache {
  readonly folder: string
  /** Whether it is the cache that the user has switched on for all of Node. */
  readonly isNodes: boolean
}

/** Node's cache, or else a folder beside Vitest's own, since Vitest starts a process for each file. */
export function findCodeCache(): CodeCache | undefined {
  const folder = getCompileCacheDir?.()
  if (folder) return { folder, isNodes: true }
  const { __vitest_worker__: worker } = globalThis as { __vitest_worker__?: { config?: { root?: string } } }
  const root = worker?.config?.root
  if (!root || process.env.NODE_DISABLE_COMPILE_CACHE !== undefined) return undefined
  return { folder: join(root, 'node_modules', '.vite', 'snowglobe'), isNodes: false }
}

function headOf(stamp: string): Buffer {
  const line = Buffer.from(`${stamp}\n`)
  return Buffer.concat([line], Math.ceil(line.length / ALIGNMENT) * ALIGNMENT)
}

/** What was saved at `path` with that stamp. V8 itself checks no more of a source than its length. */
export function readCode(path: string, stamp: string): Buffer | undefined {
  try {
    const fd = node.openSync(path, 'r')
    try {
      const [head, bytes] = [headOf(stamp), allocUnsafeSlow(node.fstatSync(fd).size)]
      const middle = (head.length + node.readSync(fd, bytes)) >> 1
      const code = bytes.subarray(head.length, middle)
      return head.equals(bytes.subarray(0, head.length)) && code.equals(bytes.subarray(middle)) ? code : undefined
    } finally {
      node.closeSync(fd)
    }
  } catch {
    return undefined
  }
}

function quietly(step: () => void): void {
  try {
    step()
  } catch {
    // The next process compiles the code again.
  }
}

/** Saves code twice over. V8 crashes on damaged code, and comparing two copies costs less than loading a checksum. */
export function writeCode(path: string, stamp: string, code: Buffer): void {
  // One by one, so that a project with no `node_modules` gets none.
  for (const folder of [dirname(dirname(path)), dirname(path)]) quietly(() => node.mkdirSync(folder))
  const draft = `${path}.${process.pid}`
  quietly(() => {
    const fd = node.openSync(draft, 'wx')
    quietly(() => node.writeSync(fd, Buffer.concat([headOf(stamp), code, code])))
    node.closeSync(fd)
    quietly(() => node.renameSync(draft, path))
    quietly(() => node.unlinkSync(draft))
  })
}
