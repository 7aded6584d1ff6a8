import fs from 'node:fs'
import type { AnyFunction, Patcher } from '@snowglobe/core'
import { callReal } from '../hand-over/real-call.ts'
import { promised, writeAll } from './async-calls.ts'
import { FileHandle } from './file-handle.ts'
import { callbackForm, syncForm } from './forms.ts'
import { NATIVE_REALPATH, OPERATIONS, type Operation } from './operations.ts'
import { route } from './route.ts'

function promiseForm(name: string, operation: Operation, original: AnyFunction): AnyFunction {
  const byPathOnly = { ...operation, takesDescriptor: false }
  return function dispatch(...args: unknown[]) {
    try {
      const handle = name.endsWith('File') && FileHandle.from(args[0])
      if (handle) return (Reflect.get(handle, name) as AnyFunction).apply(handle, args.slice(1))
      const disk = route(name, byPathOnly, args, dispatch)
      if (!disk) return callReal(name, args, original)
      if (name === 'writeFile' || name === 'appendFile') return writeAll(disk, name, operation, args)
      const result = promised(disk, name, operation, args)
      return name === 'open' ? result.then((fd) => new FileHandle(disk, fd as number)) : result
    } catch (error) {
      return Promise.reject(error)
    }
  }
}

/** Patches every function that is one operation in three forms. Returns their base names. */
export function patchOperations(patcher: Patcher): string[] {
  // First, so that the replacements of `realpath` inherit them.
  patcher.wrap(fs.realpathSync, 'native', (original) => syncForm('realpath', NATIVE_REALPATH, original))
  patcher.wrap(fs.realpath, 'native', (original) => callbackForm('realpath', NATIVE_REALPATH, original))
  for (const [name, operation] of Object.entries(OPERATIONS)) {
    patcher.wrap(fs, `${name}Sync`, (original) => syncForm(name, operation, original))
    patcher.wrap(fs, name, (original) => callbackForm(name, operation, original))
    patcher.wrap(fs.promises, name, (original) =>
      promiseForm(name, name === 'realpath' ? NATIVE_REALPATH : operation, original),
    )
  }
  return Object.keys(OPERATIONS)
}
