import { currentFake, currentWorld, type AnyFunction, type Key } from '@snowglobe/core'
import { descriptorOf } from '../descriptors.ts'
import { codeOf } from '../disk/errno.ts'
import { realFs } from '../disk/real.ts'
import type { MemoryDisk } from '../memory-disk.ts'
import { platform } from '../platform/index.ts'
import { pathOf } from './arguments.ts'
import type { Operation } from './operations.ts'
import { isRunnersWork, isToolingRead } from './tooling.ts'
import { noteRealCall } from './unowned-writes.ts'

/** Nothing can be made or found under it. */
export const DEAD_PATH: string = platform.deadPath
// No process has this many descriptors.
const DEAD_DESCRIPTOR = 2 ** 31 - 1

type Shape = Pick<Operation, 'paths' | 'takesDescriptor' | 'isPlain'>

const DISK: Key<MemoryDisk> = 'fs'

/** The disk that answers the current call. */
export function currentDisk(): MemoryDisk | undefined {
  return currentFake(DISK)
}

/** That disk, unless nothing has used it yet. Such a one has no changes, and need not be made. */
export function diskInUse(): MemoryDisk | undefined {
  return currentWorld()?.active.peek(DISK)
}

function usesDescriptor({ paths, takesDescriptor }: Shape, args: unknown[]): boolean {
  return paths.length === 0 || (takesDescriptor === true && typeof args[0] === 'number')
}

/**
 * The memory disk that takes a call, or `undefined` if Node's own function does. It rewrites the paths in `args` for
 * whichever that is. `entry` is the function that the caller called.
 */
export function route(
  name: string,
  shape: Shape,
  args: unknown[],
  entry: Function,
  disk: MemoryDisk | undefined = currentDisk(),
): MemoryDisk | undefined {
  if (usesDescriptor(shape, args)) return descriptorOf(args[0])?.disk
  if (!disk) return void noteRealCall(name, args[0], entry)
  const paths = shape.paths.map((position) => pathOf(args[position]))
  // Node refuses the call before it touches anything.
  if (!paths.every((path) => path !== undefined)) return undefined
  const isReal =
    paths.every((path) => disk.passesThrough(path)) ||
    isRunnersWork(disk, paths) ||
    isToolingRead(disk, name, args, paths[0]!, entry)
  if (isReal && disk.memoryCwd === undefined) return undefined
  shape.paths.forEach((position, index) => (args[position] = isReal ? disk.absolute(paths[index]!) : paths[index]))
  return isReal ? undefined : disk
}

/** Throws what Node would for bad arguments, by making the call on a path or descriptor where it can do nothing. */
export function validate(name: string, shape: Shape, args: unknown[]): void {
  if (shape.isPlain?.(args)) return
  const harmless = [...args]
  if (usesDescriptor(shape, args)) harmless[0] = DEAD_DESCRIPTOR
  else for (const position of shape.paths) harmless[position] = `${DEAD_PATH}/${position}`
  const call = Reflect.get(realFs, `${name}Sync`) as AnyFunction
  const { stackTraceLimit } = Error
  try {
    // Good arguments end in an error too, and its stack would be most of the cost.
    Error.stackTraceLimit = 0
    call(...harmless)
  } catch (error) {
    Error.stackTraceLimit = stackTraceLimit
    if (!/^ERR_(?!FS_)/.test(codeOf(error) ?? 'ERR_')) return
    // Again, for an error with a stack.
    call(...harmless)
    throw error
  } finally {
    Error.stackTraceLimit = stackTraceLimit
  }
}
