import fs from 'node:fs'
import { join, relative, sep } from 'node:path'
import type { TestCommand } from '../../project/command.ts'
import type { Results } from '../../project/results.ts'
import type { Changes } from '../changes.ts'

/** What it takes to list a setup file in a runner's config. */
export interface Wiring {
  changes: Changes
  command: TestCommand
  /** The plain run, which has shown the runner's real arguments and projects. */
  plain: Results
  /** The path of the setup file. */
  setup: string
}

/** `path` as a module's name, for a config in `folder`. */
export function pathFrom(folder: string, path: string): string {
  const inner = relative(folder, path).replaceAll(sep, '/')
  return inner.startsWith('../') ? inner : `./${inner}`
}

/** The first of `names` that is in `folder`. */
export function firstIn(folder: string, names: readonly string[]): string | undefined {
  return names.map((name) => join(folder, name)).find((path) => fs.existsSync(path))
}

/** The values of a flag, given as `--flag value` or `--flag=value`. */
export function valuesOf(args: readonly string[], flag: RegExp): string[] {
  return args.flatMap((arg, index) => {
    const [name = '', ...rest] = arg.split('=')
    return flag.test(name) ? (rest.length > 0 ? rest.join('=') : (args[index + 1] ?? [])) : []
  })
}

/** Whether a module compiles TypeScript, so that a setup file in that language has to come after it. */
export function isLoader(name: string): boolean {
  return /(^|[\\/@])(ts-node|tsx|swc(-node)?|babel|esbuild-register|jiti|tsimp|sucrase|oxc-node)([\\/]|$)/.test(name)
}

/** Whether a path is that of a TypeScript file. */
export function isTypeScript(path: string): boolean {
  return /\.[cm]?tsx?$/.test(path)
}
