import { readFileSync } from 'node:fs'
import { relative, sep } from 'node:path'
import { unfaked } from '@snowglobe/core'

/** The folder that the runner was started in, where a replay line is pasted. */
export const startFolder: string = unfaked(() => process.cwd())

/** A file as an argument, which no command can take for a flag. */
export function fileArgument(file: string, from: string = startFolder): string {
  const path = relative(from, file).replaceAll(sep, '/')
  return path.startsWith('-') ? `./${path}` : path
}

/**
 * The flags of `args` that a replay has to repeat, without duplicates. `valued` and `bare` match the names of those
 * that take a value and of those that take none.
 */
export function keepFlags(args: readonly string[], valued: RegExp, bare?: RegExp): string[] {
  const kept = new Map<string, string[]>()
  for (let index = 0; index < args.length; index++) {
    const [name = '', ...rest] = args[index]!.split('=')
    if (valued.test(name)) {
      const value = rest.length > 0 ? rest.join('=') : args[++index]
      if (value !== undefined) kept.set(`${name}=${value}`, [name, value])
    } else if (bare?.test(name)) kept.set(args[index]!, [args[index]!])
  }
  return [...kept.values()].flat()
}

/** The arguments of a process, which a runner does not hand to its workers. Only Linux shows them. */
export function argumentsOf(pid: number): string[] {
  try {
    return unfaked(() => readFileSync(`/proc/${pid}/cmdline`, 'utf8')).split('\0')
  } catch {
    return []
  }
}

/** Node's own flags that decide how a test's modules load. */
export function loaderFlags(): string[] {
  const valued = /^(--import|--require|-r|--(experimental-)?loader|--conditions|-C|--env-file(-if-exists)?)$/
  const bare =
    /^--(enable-source-maps|expose-gc|experimental-((strip|transform)-types|test-(module-mocks|snapshots)|vm-modules))$/
  return keepFlags(process.execArgv, valued, bare)
}
