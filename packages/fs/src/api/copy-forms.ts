// What the forms of `cp` share.
import type { CopyOptions } from 'node:fs'
import type { AnyFunction } from '@snowglobe/core'
import { realFs } from '../disk/real.ts'
import type { MemoryDisk } from '../memory-disk.ts'
import { copyTree, type Call } from './copy-tree.ts'
import { OPERATIONS } from './operations.ts'
import { route, validate } from './route.ts'

function callOn(disk: MemoryDisk): Call {
  return function call(name, ...args) {
    const operation = OPERATIONS[name]!
    const inMemory = route(name, operation, args, call, disk)
    return inMemory ? operation.run(disk, ...args) : (Reflect.get(realFs, `${name}Sync`) as AnyFunction)(...args)
  }
}

export function copySteps(
  disk: MemoryDisk,
  from: string,
  to: string,
  options?: CopyOptions,
): ReturnType<typeof copyTree> {
  // The filter is left out, since Node would call it.
  validate('cp', { paths: [0, 1] }, [
    from,
    to,
    typeof options?.filter === 'function' ? { ...options, filter: () => true } : options,
  ])
  return copyTree(disk, callOn(disk), from, to, options)
}

export function copySync(disk: MemoryDisk, from: string, to: string, options?: CopyOptions): void {
  const steps = copySteps(disk, from, to, options)
  for (let step = steps.next(); !step.done; step = steps.next(step.value)) {
    if (typeof (step.value as Partial<Promise<unknown>> | undefined)?.then !== 'function') continue
    const message = 'Expected boolean to be returned from the "filter" function but got an instance of Promise.'
    throw Object.assign(new TypeError(message), { code: 'ERR_INVALID_RETURN_VALUE' })
  }
}

export async function copyLater(disk: MemoryDisk, from: string, steps: ReturnType<typeof copyTree>): Promise<void> {
  await new Promise<void>((resolve) => disk.later(`cp ${from}`, resolve))
  for (let step = steps.next(); !step.done;) step = steps.next(await step.value)
}
