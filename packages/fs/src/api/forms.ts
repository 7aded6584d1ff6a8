// Makes the sync, callback and promise forms of an operation.
import { unfaked, type AnyFunction } from '@snowglobe/core'
import { callReal } from '../hand-over/real-call.ts'
import type { MemoryDisk } from '../memory-disk.ts'
import { start, withReadBuffer } from './async-calls.ts'
import type { Operation } from './operations.ts'
import { route, validate } from './route.ts'

/** Their callback gets the buffer too. */
const TRANSFERS = new Set(['read', 'readv', 'write', 'writev'])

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
