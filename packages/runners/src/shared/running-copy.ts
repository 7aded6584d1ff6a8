import { createRequire } from 'node:module'
import { join } from 'node:path'
import { unsupported } from '@snowglobe/core'
import { startFolder } from './start-folder.ts'

/** The path of a loaded CommonJS module. Under pnpm or `npx`, the running runner may not be one that we can resolve. */
export function findLoaded(path: RegExp): string | undefined {
  return Object.keys(createRequire(import.meta.url).cache).find((file) => path.test(file))
}

/** Loads a package as the module `from` would, or else as the project or Snowglobe would. */
export function requirePeer<T>(name: string, from?: string): T {
  for (const base of [...(from ? [from] : []), join(startFolder, 'package.json'), import.meta.url]) {
    const require = createRequire(base)
    try {
      require.resolve(name)
    } catch {
      continue
    }
    return require(name) as T
  }
  throw unsupported(`This adapter needs the package ${name}. Install it with: npm install --save-dev ${name}`)
}
