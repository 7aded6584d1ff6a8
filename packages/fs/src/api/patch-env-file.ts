import fs from 'node:fs'
// Not by name, or an old Node would stop here, before it is told that it is too old.
import util from 'node:util'
import type { Patcher } from '@snowglobe/core'
import { pathOf } from './arguments.ts'
import { currentDisk } from './route.ts'

/** `process.loadEnvFile()` reads its file in native code. */
export function patchEnvFile(patcher: Patcher, target: NodeJS.Process): void {
  patcher.wrap(target, 'loadEnvFile', (original) => (given: unknown) => {
    const path = pathOf(given ?? '.env')
    if (!currentDisk() || path === undefined) return original.call(target, given)
    for (const [name, value] of Object.entries(util.parseEnv(fs.readFileSync(path, 'utf8')))) target.env[name] ??= value
  })
}
