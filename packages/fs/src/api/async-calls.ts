// How an async call on the memory disk begins and ends.
import { captureSite } from '@snowglobe/core'
import { descriptorOf } from '../descriptors.ts'
import { systemError } from '../disk/errno.ts'
import type { MemoryDisk } from '../memory-disk.ts'
import { bytesOf, optionsOf, throwIfAborted, type GivenOptions } from './arguments.ts'
import type { Operation } from './operations.ts'
import { validate } from './route.ts'

type Done = (error: unknown, result?: unknown) => void

const OPTIONS_POSITION: Record<string, number | undefined> = { readFile: 1, writeFile: 2, appendFile: 2, stat: 1 }
/** These keep their caller's line, for a leak or a listing. */
const NEEDS_SITE = new Set(['open', 'readdir', 'opendir'])

/** Starts an async call, whose arguments are checked. Its work is done in one step, when its turn comes. */
export function start(disk: MemoryDisk, name: string, operation: Operation, args: unknown[], done: Done): void {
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
