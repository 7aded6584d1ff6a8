// Makes the sync, callback and promise forms of an operation.
import { captureSite, unfaked, type AnyFunction } from '@snowglobe/core'
import { descriptorOf } from '../descriptors.ts'
import { systemError } from '../disk/errno.ts'
import { callReal } from '../hand-over/real-call.ts'
import type { MemoryDisk } from '../memory-disk.ts'
import { bytesOf, optionsOf, throwIfAborted, type GivenOptions } from './arguments.ts'
import type { Operation } from './operations.ts'
import { route, validate } from './route.ts'

type Done = (error: unknown, result?: unknown) => void

const OPTIONS_POSITION: Record<string, number | undefined> = { readFile: 1, writeFile: 2, appendFile: 2, stat: 1 }
/** These keep their caller's line, for a leak or a listing. */
const NEEDS_SITE = new Set(['open', 'readdir', 'opendir'])
/** Their callback gets the buffer too. */
const TRANSFERS = new Set(['read', 'readv', 'write', 'writev'])

/** Starts an async call, whose arguments are checked. Its work is done in one step, when its turn comes. */
function start(disk: MemoryDisk, name: string, operation: Operation, args: unknown[], done: Done): void {
  const { run, paths } = operation
  const { boots } = disk
  const site = NEEDS_SITE.has(name) ? (operation.site ?? captureSite()) : undefined
  const target = args[paths[0] ?? 0]
  const path = typeof target === 'string' ? target : descriptorOf(target)?.file.inode.path
  disk.later(`${name} ${path}`, () => {
    let result: unknown
    try {
      throwIfAborted(optionsOf(args[OPTIONS_POSITION[name] ?? -1] as GivenOptions).signal)
      if (boots !== disk.boots && typeof target === 'string' && name !== 'exists')
        throw systemError('EIO', name, target)
      disk.asyncCall = { site }
      result = run(disk, ...args)
    } catch (error) {
      return done(error)
    } finally {
      disk.asyncCall = undefined
    }
    done(null, result)
  })
}

/** Checks the arguments of an async call, and starts it. */
export function promised(disk: MemoryDisk, name: string, operation: Operation, args: unknown[]): Promise<unknown> {
  return new Promise((resolve, reject) => {
    validate(name, operation, args)
    start(disk, name, operation, args, (error, result) => (error ? reject(error) : resolve(result)))
  })
}

/** The async `read()` may be given no buffer, or one inside its options. */
export function withReadBuffer(args: unknown[]): unknown[] {
  const [fd, second] = args
  if (ArrayBuffer.isView(second) || args.length > 2 || (second != null && typeof second !== 'object')) return args
  const { buffer = Buffer.alloc(16_384), ...range } = (second ?? {}) as { buffer?: unknown }
  return [fd, buffer, range]
}

/** The promise forms of `writeFile()` take a stream or an iterable too. */
export async function writeAll(
  disk: MemoryDisk,
  name: string,
  operation: Operation,
  args: unknown[],
): Promise<unknown> {
  const [target, data, options] = args
  const isIterable =
    typeof data === 'object' && data !== null && (Symbol.iterator in data || Symbol.asyncIterator in data)
  if (!isIterable || ArrayBuffer.isView(data)) return promised(disk, name, operation, args)
  const { encoding, signal } = optionsOf(options as GivenOptions)
  const chunks: Buffer[] = []
  for await (const chunk of data as AsyncIterable<string>) {
    throwIfAborted(signal)
    chunks.push(ArrayBuffer.isView(chunk) ? bytesOf(chunk) : Buffer.from(chunk, (encoding ?? 'utf8') as BufferEncoding))
  }
  return promised(disk, name, operation, [target, Buffer.concat(chunks), options])
}

export function syncForm(name: string, operation: Operation, original: AnyFunction): AnyFunction {
  return function dispatch(...args: unknown[]) {
    const disk = route(name, operation, args, dispatch)
    // Node's own function may call others of the module, which must go the same way.
    if (!disk) return callReal(name, args, () => unfaked(() => original(...args)))
    validate(name, operation, args)
    try {
      return operation.run(disk, ...args)
    } catch (error) {
      // Our own frames would crowd the caller's out of the stack.
      Error.captureStackTrace(error as Error, dispatch)
      throw error
    }
  }
}

/** With `bound`, paths go to that disk whichever world is current. */
export function callbackForm(
  name: string,
  operation: Operation,
  original: AnyFunction,
  bound?: MemoryDisk,
): AnyFunction {
  return function dispatch(...all: unknown[]) {
    const disk = route(name, operation, all, dispatch, bound)
    const at = all.findLastIndex((arg) => arg !== undefined)
    const callback = typeof all[at] === 'function' ? (all[at] as AnyFunction) : undefined
    // With no callback, Node throws before it does anything. Only close() may go without one.
    if (!callback && name !== 'close') return original(...all)
    if (!disk) return callReal(name, all, original)
    const given = callback ? all.slice(0, at) : all
    const args = name === 'read' ? withReadBuffer(given) : given
    validate(name, operation, args)
    return start(disk, name, operation, args, (error, result) => {
      if (name === 'exists') return callback!(result)
      if (!callback && error) throw error
      if (TRANSFERS.has(name)) return callback!(error, result ?? 0, args[1])
      return error || result === undefined ? callback?.(error) : callback!(null, result)
    })
  }
}
