import { existsSync } from 'node:fs'
import { dirname, isAbsolute, join, relative, sep } from 'node:path'
import { invalidOption, loadPackage, shared, unfaked } from '@snowglobe/core'

/** Whether something holds for the test file at the absolute path `file`, in the runner's project at `root`. */
export type FileTest = (file: string, root: string) => boolean

const rootsByRunnerRoot = shared('project roots', () => new Map<string, string[]>())

function packagesAbove(folder: string): string[] {
  const parent = dirname(folder)
  if (parent === folder) return []
  return [...(existsSync(join(parent, 'package.json')) ? [parent] : []), ...packagesAbove(parent)]
}

// A runner's root may lie inside what people call the project's: Jest's `rootDir: 'src'`, or one of Vitest's projects.
function rootsOf(root: string): string[] {
  if (!rootsByRunnerRoot.has(root)) rootsByRunnerRoot.set(root, [root, ...unfaked(() => packagesAbove(root))])
  return rootsByRunnerRoot.get(root)!
}

function matcherOf(glob: string): FileTest {
  const picomatch = loadPackage<typeof import('picomatch')>('picomatch', import.meta.url)
  const pattern = glob.replace(/^\.\/|\/+$/g, '')
  const matches = picomatch([pattern, `${pattern}/**`], { dot: true })
  return (file, root) => {
    const paths = isAbsolute(glob) ? [file] : rootsOf(root).map((folder) => relative(folder, file))
    return paths.some((path) => matches(path.replaceAll(sep, '/')))
  }
}

/** Checks a glob or a list of them. A folder covers all that is under it. `name` labels the error. */
export function parseFileGlobs(name: string, value: unknown): FileTest {
  const globs: unknown[] = [value].flat()
  if (globs.length === 0 || !globs.every((glob) => typeof glob === 'string' && /[^!./\s]/.test(glob))) {
    throw invalidOption(name, value, "Give a path or glob from the project's root, such as 'test/db/**', or a list.")
  }
  const isExclusion = (glob: string): boolean => /^!(?!\()/.test(glob)
  const included = (globs as string[]).filter((glob) => !isExclusion(glob)).map(matcherOf)
  const excluded = (globs as string[]).filter(isExclusion).map((glob) => matcherOf(glob.slice(1)))
  return (file, root) =>
    (included.length === 0 || included.some((matches) => matches(file, root))) &&
    !excluded.some((matches) => matches(file, root))
}
