import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'

/** The path of one of the installed package's built files. */
export function built(path: string): string {
  return join(dirname(createRequire(import.meta.url).resolve('snowglobe/package.json')), 'dist', path)
}
