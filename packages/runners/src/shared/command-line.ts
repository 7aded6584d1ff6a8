import { readFileSync } from 'node:fs'
import { relative, sep } from 'node:path'
import { shared, unfaked } from '@snowglobe/core'
import { currentProbe } from '@snowglobe/env/runner'
import { startFolder } from './start-folder.ts'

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

/** What has to be known of a runner's flags, by their names without dashes and in lower case. */
export interface Grammar {
  /** Those that take no value. Any other keeps the word after it, which at worst is a filter that loads more files. */
  bare: RegExp
  /** Those that take every word up to the next flag. */
  lists?: RegExp
  /** Those that choose tests by name. */
  filters: RegExp
  /** Those that only choose files, report, watch or stop early. */
  needless: RegExp
}

/** The user's flags that a replay repeats: all that can change how a test runs, known to us or not. */
export function replayFlags(args: readonly string[], grammar: Grammar, keepsFilters: boolean): string[] {
  const kept: string[] = []
  const isValue = (word: string | undefined): boolean => word !== undefined && !/^-\D/.test(word)
  for (let index = 0; index < args.length && args[index] !== '--'; index++) {
    const words = [args[index]!]
    if (isValue(words[0])) continue
    const [flag = '', value] = words[0]!.split('=')
    const name = flag
      .replace(/^--/, '')
      .replace(/(?<=.)-/g, '')
      .replace(/^[^-].*/, (long) => long.toLowerCase())
    const takesValue =
      grammar.bare.test(name) || flag.startsWith('--no-') ? /^(true|false)$/.test(args[index + 1] ?? '') : true
    if (value === undefined && takesValue && isValue(args[index + 1])) words.push(args[++index]!)
    while (grammar.lists?.test(name) && isValue(args[index + 1])) words.push(args[++index]!)
    const isDropped = grammar.needless.test(name) || (!keepsFilters && grammar.filters.test(name))
    // `snowglobe run` adds hooks that work only under it.
    if (!isDropped && !/snowglobe[\\/]dist[\\/]hooks[\\/]/.test(words.at(-1)!)) kept.push(...words)
  }
  return kept
}

function commandLineOf(pid: number): string[] {
  try {
    if (process.platform === 'linux') return readFileSync(`/proc/${pid}/cmdline`, 'utf8').split('\0').slice(0, -1)
    if (process.platform === 'win32') return []
    // This loses the quotes around a word with a space in it.
    const { execFileSync } = process.getBuiltinModule('node:child_process')
    return execFileSync('ps', ['-ww', '-o', 'args=', '-p', String(pid)], { encoding: 'utf8' })
      .trim()
      .split(' ')
  } catch {
    return []
  }
}

/** The arguments that the user gave to shake's runner, if this is a run of shake. */
export function plannedArguments(): readonly string[] | undefined {
  return currentProbe()?.plan.args
}

/** The arguments after the script `bin` in a process, which a runner does not hand to its workers. */
export function argumentsOf(pid: number, bin: RegExp): readonly string[] {
  const planned = plannedArguments()
  if (planned) return planned
  const words = shared(`command line of ${pid}`, () => unfaked(() => commandLineOf(pid)))
  const at = words.findIndex((word) => bin.test(word))
  return at < 0 ? [] : words.slice(at + 1)
}

/** Node's own flags that decide how a test's modules load. */
export function loaderFlags(): string[] {
  const valued = /^(--import|--require|-r|--(experimental-)?loader|--conditions|-C|--env-file(-if-exists)?)$/
  const bare =
    /^--(enable-source-maps|expose-gc|experimental-((strip|transform)-types|test-(module-mocks|snapshots)|vm-modules))$/
  return keepFlags(process.execArgv, valued, bare)
}
