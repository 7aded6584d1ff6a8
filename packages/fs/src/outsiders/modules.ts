import { dirname } from 'node:path'
import { requirePrivate, type Patcher } from '@snowglobe/core'
import { diskInUse } from '../api/route.ts'
import { beforeImport } from './imports.ts'
import { workingFolder } from './meet.ts'

/** Node's own class. In Vitest's `vm` pools an import gives an imitation. */
export const Module: typeof import('node:module') = process.getBuiltinModule('node:module')

/** Hands files over to `require()`. */
export function patchRequire(patcher: Patcher): void {
  requirePrivate(Reflect.get(Module, '_resolveFilename'), 'Module._resolveFilename')
  patcher.wrap(Module, '_resolveFilename', (original) => {
    return function (
      this: unknown,
      ...args: [request: string, parent?: { filename?: string }, isMain?: boolean, options?: { paths?: unknown }]
    ) {
      const [request, parent, , options] = args
      const disk = diskInUse()
      if (disk?.sharing.hasChanged && typeof request === 'string') {
        const own = parent?.filename ? dirname(parent.filename) : workingFolder()
        for (const folder of Array.isArray(options?.paths) ? options.paths : [own])
          beforeImport(disk, request, disk.absolute(String(folder)), false)
      }
      return original.apply(this, args)
    }
  })
}
