import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { types } from 'node:util'
import { invalidOption, unfaked } from '@snowglobe/core'

const require = createRequire(import.meta.url)

/** A path, which covers all that is under it, a glob, or a RegExp for absolute paths. */
export type PathPattern = string | URL | RegExp

/** Tests an absolute path. */
export type PathTest = (path: string) => boolean

/** Checks a path that the user gave, and makes it absolute. */
export function parsePath(name: string, value: unknown): string {
  if ((value as Partial<URL> | undefined)?.protocol === 'file:') return resolve(fileURLToPath(String(value)))
  if (typeof value === 'string' && value !== '' && !value.includes('\0')) return resolve(value)
  throw invalidOption(name, value, "Give a path, such as '/data/a.txt'.")
}

/** Checks a {@link PathPattern}. A relative one starts at the working directory, unless it starts with `**`. */
export function parsePattern(name: string, value: unknown): PathTest {
  if (types.isRegExp(value)) return (path) => path.search(value) >= 0
  const literal = parsePath(name, value)
  const isUnder: PathTest = (path) => path === literal || path.startsWith(literal === '/' ? literal : `${literal}/`)
  if (typeof value !== 'string' || !/[*?[{]/.test(value)) return isUnder
  const picomatch = unfaked(() => require('picomatch') as typeof import('picomatch'))
  const base = /^(\/|\*\*)/.test(value) ? '' : `${process.cwd().replace(/[*?[\]{}()!+@|]/g, '\\$&')}/`
  const matches = picomatch(base ? resolve(base, value) : value, { dot: true })
  return (path) => isUnder(path) || matches(path)
}
