import { basename } from 'node:path'
import type { Patcher } from '@snowglobe/core'
import { watchExports } from './addon-exports.ts'

/** Hands files over to the native addons that load from now on. */
export function patchAddons(patcher: Patcher): void {
  patcher.wrap(process, 'dlopen', (original) => {
    return function (this: unknown, ...args: [module: { exports: unknown }, file: string]) {
      const [module, file] = args
      const result = original.apply(this, args)
      const name = /.*node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/.exec(file)?.[1] ?? basename(file)
      module.exports = watchExports(module.exports, `a native addon (${name})`)
      return result
    }
  })
}
