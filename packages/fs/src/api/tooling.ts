// Module loaders and test runners work on the real disk, whatever the test's disk holds or is told to refuse.
import { constants } from 'node:fs'
import { tmpdir } from 'node:os'
import { callersOf, contextWorld, inDependency, runnerPlaces } from '@snowglobe/core'
import { isWithin } from '../disk/paths.ts'
import { isGracefulFs } from '../libraries/graceful-fs.ts'
import { isLoader } from '../libraries/loaders.ts'
import { isSinon } from '../libraries/sinon.ts'
import type { MemoryDisk } from '../memory-disk.ts'
import { flagsOf, optionsOf, type GivenOptions } from './arguments.ts'

const RUNNERS =
  /^node:internal\/(modules|test_runner|source_map|main)\/|[\\/]node_modules[\\/](vitest|vite|vite-node|@vitest|jest-[\w-]+|@jest|mocha)[\\/]/
const RELAYS = /^node:(fs|internal\/(fs|util))/
const RUNNERS_SPIES =
  /^node:internal\/test_runner\/mock\/|[\\/]node_modules[\\/](@vitest[\\/]spy[\\/]|vitest[\\/]dist[\\/](chunks[\\/])?spy\.|(tinyspy|jest-mock)[\\/])/
/** What a loader calls. */
const LOADING = new Set(['readFile', 'realpath', 'stat', 'lstat', 'exists', 'open', 'readdir', 'access'])
const CHANGING = constants.O_WRONLY | constants.O_RDWR | constants.O_CREAT | constants.O_TRUNC
const DEPTH = 12

const isTooling = (file: string): boolean => RUNNERS.test(file) || isLoader(file)
const isSpy = (file: string): boolean => RUNNERS_SPIES.test(file) || isSinon(file)

/** Whether a call can change nothing. */
export function onlyReads(name: string, args: readonly unknown[]): boolean {
  if (name !== 'open' && name !== 'readFile') return LOADING.has(name)
  const flag = name === 'open' ? args[1] : optionsOf(args[1] as GivenOptions).flag
  return (typeof flag !== 'string' && typeof flag !== 'number') || (flagsOf(flag, 'r') & CHANGING) === 0
}

function callers(entry: Function): ReturnType<typeof callersOf> {
  return callersOf(entry, DEPTH).filter(({ file }) => file !== '' && !isSpy(file))
}

// A readFileSync that was saved before the patches opens through the module, and then hands the descriptor to the kernel.
function isNodesOwnRead(entry: Function): boolean {
  const [nearest] = callersOf(entry, 1)
  const [caller] = nearest && isSpy(nearest.file) ? callers(entry) : [nearest]
  return caller?.file === 'node:fs' && caller.name === 'readFileSync'
}

function callingFile(entry: Function): string {
  return callers(entry).find(({ file }) => !RELAYS.test(file) && !isGracefulFs(file))?.file ?? ''
}

/** Whether a loader or a runner has called `entry`. */
export function isCalledByTooling(entry: Function): boolean {
  return isTooling(callingFile(entry))
}

/** Whether an adapter has named `path` as its runner's. A place that holds the project or the temp folder is no one's. */
export function isRunnersPlace(path: string): boolean {
  for (const place of runnerPlaces.own) {
    if (isWithin(place, path) && ![tmpdir(), ...runnerPlaces.projects].some((it) => isWithin(place, it))) return true
  }
  return false
}

/** Whether a call is the runner's own work: it is on one of the runner's places, and no test has started it. */
export function isRunnersWork(disk: MemoryDisk, paths: readonly string[]): boolean {
  return runnerPlaces.own.size > 0 && paths.every((path) => isRunnersPlace(disk.absolute(path))) && !contextWorld()
}

/**
 * Whether a call to `entry` is a loader's read. The stack tells that, and may be wrong, so it never decides a change.
 * Reading it is slow, so it is done only where it matters.
 */
export function isToolingRead(disk: MemoryDisk, name: string, args: unknown[], path: string, entry: Function): boolean {
  if (!onlyReads(name, args)) return false
  if (name === 'open' && isNodesOwnRead(entry)) return true
  const hidden = disk.base === 'empty' && !disk.tree.peek(path)
  const disturbed = disk.faults.any || disk.latency !== undefined || disk.world.disturbance !== undefined
  if (!hidden && !disturbed && !isRunnersPlace(path)) return false
  // A module that the test has rewritten is loaded as the test sees it.
  if (!hidden && disk.sharing.isOnlyInMemory(path) && !isRunnersPlace(path)) return false
  const caller = callingFile(entry)
  // A dependency may load one of its own files on first use.
  return isTooling(caller) || (hidden && inDependency({ file: caller }) && inDependency({ file: path }))
}
