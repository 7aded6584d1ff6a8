import fs from 'node:fs'
import { createRequire } from 'node:module'
import { unfaked } from './routing.ts'
import { shared } from './state.ts'

// Node's loader calls these through the module, where a test may have put a stub by the time that we need a package.
const forLoader = shared('fs for the loader', () => ({ readFileSync: fs.readFileSync, realpathSync: fs.realpathSync }))
const loaded = new Map<string, unknown>()

/** Loads one of Snowglobe's dependencies when it is first needed. `from` is the caller's `import.meta.url`. */
export function loadPackage<Exports>(name: string, from: string): Exports {
  if (loaded.has(name)) return loaded.get(name) as Exports
  const { readFileSync, realpathSync } = fs
  try {
    Object.assign(fs, forLoader)
    const exports: unknown = unfaked(() => createRequire(from)(name))
    loaded.set(name, exports)
    return exports as Exports
  } finally {
    Object.assign(fs, { readFileSync, realpathSync })
  }
}
