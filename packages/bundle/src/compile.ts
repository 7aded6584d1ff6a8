// Snowglobe writes no cache unasked. Where the user has switched Node's on, its compiled code goes there too.
import { closeSync, fstatSync, openSync, readSync, renameSync, writeSync } from 'node:fs'
import { getCompileCacheDir } from 'node:module'
import { join } from 'node:path'
import { setImmediate } from 'node:timers'
import { Script, type ScriptOptions } from 'node:vm'

/** Below this, reading a file costs more than compiling. */
const LEAST_CACHED = 8000
// Saved, since the patches and the test's spies come later.
const node = { closeSync, fstatSync, openSync, readSync, renameSync, writeSync, setImmediate, Script }
const folder = getCompileCacheDir?.()

function read(path: string): Buffer | undefined {
  try {
    const fd = node.openSync(path, 'r')
    const bytes = Buffer.allocUnsafe(node.fstatSync(fd).size)
    const isWhole = node.readSync(fd, bytes) === bytes.length
    node.closeSync(fd)
    return isWhole ? bytes : undefined
  } catch {
    return undefined
  }
}

// V8 does not check what it is given for damage, so no other process may see a part of it.
function write(path: string, bytes: Buffer): void {
  const draft = `${path}.${process.pid}`
  try {
    const fd = node.openSync(draft, 'wx')
    const isWhole = node.writeSync(fd, bytes) === bytes.length
    node.closeSync(fd)
    if (isWhole) node.renameSync(draft, path)
  } catch {
    // The next process compiles it again.
  }
}

/** Evaluates the text of a function. `key` has to change whenever the text does. */
export function compile(text: string, key: string, options: ScriptOptions): unknown {
  const path = folder && text.length >= LEAST_CACHED ? join(folder, `snowglobe-${key}`) : undefined
  const cachedData = path ? read(path) : undefined
  const script = new node.Script(text, { ...options, cachedData })
  // A turn later, it also holds the functions that the setup has called.
  if (path && (!cachedData || script.cachedDataRejected))
    node.setImmediate(() => write(path, script.createCachedData())).unref()
  return script.runInThisContext()
}
