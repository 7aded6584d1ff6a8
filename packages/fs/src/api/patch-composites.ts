// The functions that are made of several operations.
import fs, { type CopyOptions } from 'node:fs'
import type { AnyFunction, Patcher } from '@snowglobe/core'
import { callReal } from '../hand-over/real-call.ts'
import type { MemoryDisk } from '../memory-disk.ts'
import { promised } from './async-calls.ts'
import { openAsBlob } from './blob.ts'
import { copyLater, copySteps, copySync } from './copy-forms.ts'
import { mkdtemp } from './folders.ts'
import { OPERATIONS } from './operations.ts'
import { rm } from './remove.ts'
import { currentDisk, DEAD_PATH, route, validate } from './route.ts'

const ONE_PATH = { paths: [0] }
const TWO_PATHS = { paths: [0, 1] }

/** Replaces a function with `inMemory`, for calls whose paths are on the memory disk. */
export function routed(
  name: string,
  inMemory: (disk: MemoryDisk, ...args: never[]) => unknown,
  shape: { paths: number[] } = ONE_PATH,
): (original: AnyFunction) => AnyFunction {
  return (original) =>
    function dispatch(...args: unknown[]) {
      const disk = route(name, shape, args, dispatch)
      return disk ? inMemory(disk, ...(args as never[])) : callReal(name, args, original)
    }
}

function patchCopy(patcher: Patcher): void {
  patcher.wrap(
    fs,
    'cpSync',
    routed('cp', (disk, from, to, options) => copySync(disk, from, to, options), TWO_PATHS),
  )
  const copy = async (disk: MemoryDisk, from: string, to: string, options?: CopyOptions): Promise<void> =>
    copyLater(disk, from, copySteps(disk, from, to, options))
  patcher.wrap(fs.promises, 'cp', routed('cp', copy, TWO_PATHS))
  patcher.wrap(fs, 'cp', (original) => {
    function withCallback(disk: MemoryDisk, from: string, to: string, ...rest: unknown[]): void {
      const callback = rest.pop() as AnyFunction
      if (typeof callback !== 'function') return original(DEAD_PATH, DEAD_PATH, ...rest, callback)
      const copying = copyLater(disk, from, copySteps(disk, from, to, rest[0] as CopyOptions))
      copying.then(
        () => process.nextTick(callback, null),
        (error) => process.nextTick(callback, error),
      )
    }
    return routed('cp', withCallback, TWO_PATHS)(original)
  })
}

function patchDisposableFolders(patcher: Patcher): void {
  const removal = (disk: MemoryDisk, path: string): [string, object] => [
    disk.absolute(path),
    { recursive: true, force: true },
  ]
  const makeSync = (disk: MemoryDisk, prefix: string, options?: string): object => {
    validate('mkdtemp', ONE_PATH, [prefix, options])
    const path = mkdtemp(disk, prefix, options)
    const args = removal(disk, String(path))
    const remove = (): void => rm(disk, ...args)
    return { path, remove, [Symbol.dispose]: remove }
  }
  const make = async (disk: MemoryDisk, ...given: unknown[]): Promise<object> => {
    const path = await promised(disk, 'mkdtemp', OPERATIONS.mkdtemp!, given)
    const args = removal(disk, String(path))
    const remove = (): Promise<unknown> => promised(disk, 'rm', OPERATIONS.rm!, args)
    return { path, remove, [Symbol.asyncDispose]: remove }
  }
  patcher.wrap(fs, 'mkdtempDisposableSync', routed('mkdtemp', makeSync))
  patcher.wrap(fs.promises, 'mkdtempDisposable', routed('mkdtemp', make))
}

// Node's glob is written on top of `node:fs`, but keeps the functions that it found when it was first used.
function patchGlob(patcher: Patcher): void {
  const { globSync } = fs
  let seesMemory: boolean | undefined
  function probe(disk: MemoryDisk): boolean {
    const { passesThrough } = disk
    let asked = false
    disk.passesThrough = () => (asked = true)
    globSync('*', { cwd: DEAD_PATH })
    disk.passesThrough = passesThrough
    return asked
  }
  const guard =
    (original: AnyFunction) =>
    (...args: unknown[]) => {
      const disk = currentDisk()
      if (!disk || (seesMemory ??= probe(disk))) return original(...args)
      throw disk.refuse(
        'fs.glob() has kept the real disk, since node:test or an earlier call loaded it before the first env. Use a glob library, or env.real().',
      )
    }
  for (const [target, name] of [
    [fs, 'glob'],
    [fs, 'globSync'],
    [fs.promises, 'glob'],
  ] as const)
    patcher.wrap(target, name, guard)
}

/** Returns the base names of the functions that it has patched. */
export function patchComposites(patcher: Patcher): string[] {
  patchCopy(patcher)
  patchDisposableFolders(patcher)
  patchGlob(patcher)
  patcher.wrap(
    fs,
    'openAsBlob',
    routed('openAsBlob', (disk, path, options) => Promise.resolve(openAsBlob(disk, path, options))),
  )
  patcher.wrap(
    fs,
    'openAsBlobSync',
    routed('openAsBlob', (disk, path, options) => openAsBlob(disk, path, options)),
  )
  return ['cp', 'mkdtempDisposable', 'glob', 'openAsBlob']
}
