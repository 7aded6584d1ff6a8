import { callersOf, inDependency } from '@snowglobe/core'
import type { MemoryDisk } from '../memory-disk.ts'

// Module loaders and test runners work on the real disk, whatever the test's disk holds or is told to refuse.
const TOOLING =
  /^node:internal\/(modules|test_runner|source_map|main)\/|[\\/]node_modules[\\/](vitest|vite|vite-node|@vitest|jest-[\w-]+|@jest|mocha|tsx|ts-node|jiti|pirates|c8|nyc|source-map-support)[\\/]/
const RELAYS = /^node:(fs|internal\/(fs|util))|[\\/]node_modules[\\/]graceful-fs[\\/]/
/** Files that a runner reads or writes while a test runs. */
const RUNNER_FILE = /snap|[\\/]\.?cache[\\/]|[\\/]jest_/i
/** What a loader calls. */
const LOADING = new Set(['readFile', 'realpath', 'stat', 'lstat', 'exists', 'open', 'readdir', 'access'])
const DEPTH = 5

// A readFileSync that was saved before the patches opens through the module, and then hands the descriptor to the kernel.
function isNodesOwnRead(entry: Function): boolean {
  const [caller] = callersOf(entry, 1)
  return caller?.file === 'node:fs' && caller.name === 'readFileSync'
}

function callingFile(entry: Function): string {
  return callersOf(entry, DEPTH).find(({ file }) => file !== '' && !RELAYS.test(file))?.file ?? ''
}

/** Whether a loader or a runner has called `entry`. */
export function isCalledByTooling(entry: Function): boolean {
  return TOOLING.test(callingFile(entry))
}

/** Whether a call to `entry` is a loader's or a runner's. Finding the caller is slow, so it is done only where it matters. */
export function isTooling(disk: MemoryDisk, name: string, path: string, entry: Function): boolean {
  if (name === 'open' && isNodesOwnRead(entry)) return true
  const loads = LOADING.has(name)
  const hidden = loads && disk.base === 'empty' && !disk.tree.peek(path)
  const disturbed = loads && (disk.faults.any || disk.latency !== undefined || disk.world.disturbance !== undefined)
  if (!hidden && !disturbed && !RUNNER_FILE.test(path)) return false
  const caller = callingFile(entry)
  // A dependency may load one of its own files on first use.
  return TOOLING.test(caller) || (hidden && inDependency({ file: caller }) && inDependency({ file: path }))
}
