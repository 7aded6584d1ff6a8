import { isAbsolute, posix } from 'node:path'
import { fileURLToPath } from 'node:url'
import { types } from 'node:util'
import { invalidOption, loadPackage } from '@snowglobe/core'
import { platform } from './platform/index.ts'

/** A path, which covers all that is under it, a glob, or a RegExp for absolute paths. */
export type PathPattern = string | URL | RegExp

/** Tests an absolute path. */
export type PathTest = (path: string) => boolean

const cwd = (): string => process.cwd()

/** Checks a path that the user gave, and makes it absolute. */
export function parsePath(name: string, value: unknown): string {
  if ((value as Partial<URL> | undefined)?.protocol === 'file:')
    return platform.absolute(fileURLToPath(String(value)), cwd)
  if (typeof value === 'string' && value !== '' && !value.includes('\0')) return platform.absolute(value, cwd)
  throw invalidOption(name, value, "Give a path, such as '/data/a.txt'.")
}

/** Checks a {@link PathPattern}. A relative one starts at the working directory, unless it starts with `**`. */
export function parsePattern(name: string, value: unknown): PathTest {
  // On Windows a path has three spellings: C:\a\b, C:/a/b and /a/b.
  const spellings = (path: string): string[] => [platform.portable(path), platform.withSlashes(path)]
  if (types.isRegExp(value)) return (path) => [path, ...spellings(path)].some((it) => it.search(value) >= 0)
  const literal = parsePath(name, value)
  const isUnder: PathTest = (path) => platform.isWithin(literal, path)
  if (typeof value !== 'string' || !/[*?[{]/.test(value)) return isUnder
  const picomatch = loadPackage<typeof import('picomatch')>('picomatch', import.meta.url)
  const glob = platform.withSlashes(value)
  const base = platform.withSlashes(cwd()).replace(/[*?[\]{}()!+@|]/g, '\\$&')
  const isRelative = !isAbsolute(value) && !glob.startsWith('**')
  // A share's two slashes would be joined into one.
  const whole = isRelative ? (base.startsWith('//') ? '/' : '') + posix.join(base, glob).replace(/(?<=.)\/$/, '') : glob
  const matches = picomatch(whole, { dot: true, nocase: platform.ignoresCase, windows: false })
  return (path) => isUnder(path) || spellings(path).some((it) => matches(it))
}
