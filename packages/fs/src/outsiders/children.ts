import childProcess, { ChildProcess } from 'node:child_process'
import { basename, delimiter, resolve } from 'node:path'
import type { AnyFunction, Patcher } from '@snowglobe/core'
import { pathOf } from '../api/arguments.ts'
import { currentDisk } from '../api/route.ts'
import { descriptorOf } from '../descriptors.ts'
import { canonical } from '../disk/paths.ts'
import { madeOutside } from '../hand-over/made-outside.ts'
import type { Outsider } from '../hand-over/outsider.ts'
import { Zones } from '../hand-over/zones.ts'
import { absolutePathsIn, meet, workingFolder } from './meet.ts'
import { pathsIn } from './words.ts'
import { onMessages } from './workers.ts'

interface SpawnOptions {
  cwd?: unknown
  stdio?: unknown
  env?: Record<string, unknown>
  envPairs?: string[]
}

const fdOf = (stdio: unknown): unknown => (typeof stdio === 'number' ? stdio : (stdio as { fd?: unknown } | null)?.fd)
const stdioOf = ({ stdio }: SpawnOptions): unknown[] => (Array.isArray(stdio) ? stdio : [])

/** Variables name much that is nothing to the test. A path counts if the test has it, or has set it for this child. */
function pathsInVariables({ env, envPairs }: SpawnOptions): string[] {
  const pairs = envPairs?.map((pair) => [pair.slice(0, pair.indexOf('=')), pair.slice(pair.indexOf('=') + 1)])
  const zones = new Zones()
  const disk = currentDisk()
  return (pairs ?? Object.entries(env ?? process.env)).flatMap(([name, value]) => {
    const paths = absolutePathsIn(String(value).split(delimiter)).filter((path) => zones.mayContain(path))
    const isForChild = paths.length === 1 && value !== process.env[name as string]
    return paths.filter((path) => isForChild || disk?.sharing.isOnlyInMemory(path) || madeOutside(canonical(path)))
  })
}

function describe(command: string, args: readonly unknown[], options: SpawnOptions): Outsider {
  const folder = resolve(workingFolder(), pathOf(options.cwd) || '.')
  const files = stdioOf(options).flatMap((stdio) => descriptorOf(fdOf(stdio))?.file.inode.path ?? [])
  // A bare command is looked for on the PATH.
  const texts = [...(/^[\w.-]+$/.test(command) ? [] : [command]), ...args.map(String)]
  return {
    what: `a child process (${basename(command.split(' ')[0]!)})`,
    folder,
    needs: pathsIn(texts, folder),
    mentions: [...files, ...pathsInVariables(options)],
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
  if (disk?.sharing.isOn && disk.memoryCwd) changes.cwd = resolve(disk.memoryCwd, pathOf(options.cwd) || '.')
  return Object.keys(changes).length > 0 ? { ...options, ...changes } : options
}

function synchronous(original: AnyFunction): AnyFunction {
  return function (this: unknown, ...given: unknown[]) {
    const [command, second] = given
    const at = Array.isArray(second) || (second == null && given.length > 2) ? 2 : 1
    const options = (given[at] ?? {}) as SpawnOptions
    if (typeof command !== 'string' || typeof options !== 'object') return original.apply(this, given)
    const stop = meet(() => describe(command, Array.isArray(second) ? second : [], options))
    try {
      const actual = forKernel(options)
      return original.apply(this, actual === options ? given : [...given.slice(0, at), actual])
    } finally {
      stop()
    }
  }
}

/** Hands files over to child processes. */
export function patchChildren(patcher: Patcher): void {
  for (const name of ['spawnSync', 'execSync', 'execFileSync']) patcher.wrap(childProcess, name, synchronous)
  patcher.wrap(ChildProcess.prototype, 'spawn', (original) => {
    return function (this: ChildProcess, options: SpawnOptions & { file: string; args?: string[] }) {
      const stop = meet(() => describe(options.file, options.args?.slice(1) ?? [], options))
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
