import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** Gives all the processes of a run one compile cache. It is not kept, since most of its paths are temporary. */
export default function setup() {
  // A run that a test has started uses that of the outer one.
  if (process.env.NODE_COMPILE_CACHE) return undefined
  const folder = (process.env.NODE_COMPILE_CACHE = fs.mkdtempSync(join(tmpdir(), 'snowglobe-compiled-')))
  return () => fs.rmSync(folder, { recursive: true, force: true })
}
