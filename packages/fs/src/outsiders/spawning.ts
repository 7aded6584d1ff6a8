import { basename, resolve } from 'node:path'
import { pathOf } from '../api/arguments.ts'
import { currentDisk } from '../api/route.ts'
import { descriptorOf } from '../descriptors.ts'
import type { Outsider } from '../hand-over/outsider.ts'
import { stalenessOf } from '../hand-over/stale.ts'
import { pathsInCommand } from './command-line.ts'
import { workingFolder } from './meet.ts'
import { pathsInVariables } from './variables.ts'
import { MOST_WORDS, pathsIn } from './words.ts'

/** The options of a child that tell which files it may use. */
export interface SpawnOptions {
  cwd?: unknown
  stdio?: unknown
  env?: Record<string, unknown>
  envPairs?: string[]
}

const fdOf = (stdio: unknown): unknown => (typeof stdio === 'number' ? stdio : (stdio as { fd?: unknown } | null)?.fd)
const stdioOf = ({ stdio }: SpawnOptions): unknown[] => (Array.isArray(stdio) ? stdio : [])

function variablesOf({ env, envPairs }: SpawnOptions): Record<string, unknown> {
  const split = (pair: string): string[] => [pair.slice(0, pair.indexOf('=')), pair.slice(pair.indexOf('=') + 1)]
  // The options that `spawn()` passes on have the pairs alone, unless the caller gave variables.
  return env ?? Object.fromEntries(envPairs?.map(split) ?? [])
}

/** A child process as an outsider. */
export function describe(command: string, args: readonly unknown[], options: SpawnOptions): Outsider {
  const folder = resolve(workingFolder(), pathOf(options.cwd) || '.')
  const files = stdioOf(options).flatMap((stdio) => descriptorOf(fdOf(stdio))?.file.inode.path ?? [])
  // A bare command is looked for on the PATH.
  const line = /^[\w.-]+$/.test(command) ? undefined : command
  const texts = args.map(String)
  return {
    what: `a child process (${basename(command.trim().split(/[\s<>|;&]/)[0]!)})`,
    folder,
    inheritsFolder: !options.cwd,
    needs: pathsInCommand(line, texts.slice(0, MOST_WORDS), folder),
    mentions: [
      ...pathsIn(line ? [line, ...texts] : texts, folder),
      ...files,
      ...pathsInVariables(variablesOf(options)),
    ],
  }
}

/** `options`, with a working folder and descriptors that the kernel knows. */
export function forKernel<Options extends SpawnOptions>(options: Options): Options {
  const disk = currentDisk()
  const changes: SpawnOptions = {}
  if (stdioOf(options).some((stdio) => descriptorOf(fdOf(stdio)))) {
    changes.stdio = stdioOf(options).map((stdio) => {
      const descriptor = descriptorOf(fdOf(stdio))
      return descriptor?.disk.sharing.lend(descriptor.file) ?? stdio
    })
  }
  if (disk?.sharing.isOn && disk.memoryCwd && (options.cwd || !stalenessOf(disk, disk.memoryCwd)))
    changes.cwd = resolve(disk.memoryCwd, pathOf(options.cwd) || '.')
  return Object.keys(changes).length > 0 ? { ...options, ...changes } : options
}
