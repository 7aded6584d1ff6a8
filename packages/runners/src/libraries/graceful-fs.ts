// graceful-fs and fs-extra copy the functions of `fs` as they load. A copy from before the setup is on the real disk.
import { createRequire } from 'node:module'
import { inDependency, isFirstInRun, shared } from '@snowglobe/core'

const COPIER = /[\\/]node_modules[\\/](graceful-fs|fs-extra)[\\/]/
const ENTRY = /[\\/](graceful-fs\.js|fs-extra[\\/]lib[\\/]index\.js)$/

function unload(): void {
  const { cache } = createRequire(import.meta.url)
  const files = Object.keys(cache)
  const copies = files.filter((file) => COPIER.test(file))
  const isBeyondRepair = copies
    .filter((file) => ENTRY.test(file))
    .some((copy) => {
      // Tools put entries with no children in the cache.
      const holders = files.filter((file) => cache[file]?.children?.includes(cache[copy]!))
      // What an `import` has loaded has no holder, and stays in a cache that nothing can empty.
      return holders.length === 0 || holders.some((file) => !inDependency({ file }))
    })
  for (const file of copies) delete cache[file]
  if (!isBeyondRepair || !isFirstInRun('early copies of fs', '', true)) return
  process.emitWarning(
    "graceful-fs or fs-extra was loaded before Snowglobe's setup, and that copy writes to the real disk. Load the setup first.",
    'SnowglobeWarning',
  )
}

/** Gives the tests fresh copies. A tool that came first, such as nyc, keeps its own. Call it before the first patch. */
export function unloadEarlyCopies(): void {
  shared('early copies of fs', unload)
}
