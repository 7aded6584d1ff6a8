import { join } from 'node:path'
import { setImmediate } from 'node:timers'
import { Script, type ScriptOptions } from 'node:vm'
import { findCodeCache, readCode, writeCode } from './code-cache.ts'

/** Below this, reading a file costs more than compiling. */
const LEAST_CACHED = 8000
// Saved, since the patches and the test's spies come later.
const node = { setImmediate, Script, join, build: `${process.version}-${process.arch}` }
const cache = findCodeCache()
const unsaved: (() => void)[] = []

/** Saves what this process had to compile. By now that holds the functions that it has called, too. */
export function saveCompiledCode(): void {
  for (const save of unsaved.splice(0)) save()
}

/** Evaluates the text of the module `id`. `stamp` has to change whenever the text or `options` do. */
export function compile(id: string, text: string, stamp: string, options: ScriptOptions): unknown {
  if (!cache || text.length < LEAST_CACHED) return new node.Script(text, options).runInThisContext()
  const path = node.join(cache.folder, `snowglobe-${node.build}-${id.replace(/\W/g, '-')}`)
  const cachedData = readCode(path, stamp)
  const script = new node.Script(text, { ...options, cachedData })
  if (!cachedData || script.cachedDataRejected) {
    const save = (): void => writeCode(path, stamp, script.createCachedData())
    unsaved.push(save)
    // The other cache was not asked for, so it is written only when a file's tests are over.
    if (cache.isNodes) node.setImmediate(save).unref()
  }
  return script.runInThisContext()
}
