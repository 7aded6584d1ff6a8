import childProcess, { ChildProcess } from 'node:child_process'
import { basename, resolve } from 'node:path'
import { hasRefOfChild, isRecord, type AnyFunction, type Patcher } from '@snowglobe/core'
import { pathOf } from '../api/arguments.ts'
import { currentDisk } from '../api/route.ts'
import { descriptorOf } from '../descriptors.ts'
import type { Outsider } from '../hand-over/outsider.ts'
import { stalenessOf } from '../hand-over/stale.ts'
import { pathsInCommand } from './command-line.ts'
import { meet, workingFolder } from './meet.ts'
import { pathsInVariables } from './variables.ts'
import { MOST_WORDS, pathsIn } from './words.ts'
import { onMessages } from './workers.ts'

interface SpawnOptions {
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

function describe(command: string, args: readonly unknown[], options: SpawnOptions): Outsider {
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
function forKernel<Options extends SpawnOptions>(options: Options): Options {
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

function synchronous(original: AnyFunction, takesArguments: boolean): AnyFunction {
  return function (this: unknown, ...given: unknown[]) {
    const [command, second] = given
    const at = takesArguments && (Array.isArray(second) || second == null) ? 2 : 1
    const own = (given[at] ?? {}) as SpawnOptions
    if (typeof command !== 'string' || !isRecord(own)) return original.apply(this, given)
    // Reading the variables is slow, so Node is given the copy that we have to make anyway.
    const options: SpawnOptions = { ...own, env: (own as SpawnOptions).env || { ...process.env } }
    const stop = meet(() => describe(command, Array.isArray(second) ? second : [], options))
    try {
      return original.apply(this, [command, ...(at === 2 ? [second] : []), forKernel(options)])
    } finally {
      stop()
    }
  }
}

/** Hands files over to child processes. */
export function patchChildren(patcher: Patcher): void {
  for (const name of ['spawnSync', 'execSync', 'execFileSync'])
    patcher.wrap(childProcess, name, (original) => synchronous(original, name !== 'execSync'))
  patcher.wrap(ChildProcess.prototype, 'spawn', (original) => {
    return function (this: ChildProcess, options: SpawnOptions & { file: string; args?: string[] }) {
      const hasRef = hasRefOfChild(this)
      const isAwaited = (): boolean => hasRef() !== false
      const stop = meet(() => ({ ...describe(options.file, options.args?.slice(1) ?? [], options), isAwaited }))
      try {
        const result = original.call(this, typeof options === 'object' && options ? forKernel(options) : options)
        if (this.connected) this.send = onMessages('a child process', this.send)
        // What it has started in turn may hold its pipes, and go on working, after it has exited.
        this.prependOnceListener('close', stop)
        return result
      } catch (error) {
        stop()
        throw error
      }
    }
  })
}
