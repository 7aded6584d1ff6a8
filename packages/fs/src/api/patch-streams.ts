// The functions whose results go on working after the call: streams and watchers.
import fs from 'node:fs'
import type { AnyFunction, Patcher } from '@snowglobe/core'
import type { MemoryDisk } from '../memory-disk.ts'
import { optionsOf, pathOf, type GivenOptions } from './arguments.ts'
import { routed } from './patch-composites.ts'
import { currentDisk } from './route.ts'
import { tied } from './streams.ts'
import { FSWatcher, unwatchFile, watchEvents, watchFile } from './watch.ts'

function patchStreams(patcher: Patcher): void {
  for (const name of ['createReadStream', 'createWriteStream']) {
    patcher.wrap(fs, name, (original) => {
      return function create(...args: unknown[]) {
        return original(...tied(name, args, create))
      }
    })
  }
  for (const name of ['ReadStream', 'WriteStream']) {
    patcher.wrap(fs, name, (original) => {
      function Stream(this: unknown, ...given: unknown[]): unknown {
        const args = tied(name, given, Stream)
        return new.target ? Reflect.construct(original, args, new.target) : original.apply(this, args)
      }
      Stream.prototype = original.prototype
      return Stream
    })
  }
}

function patchWatchers(patcher: Patcher): void {
  const split = (rest: unknown[]): [GivenOptions, AnyFunction | undefined] =>
    (typeof rest[0] === 'function' ? [undefined, rest[0]] : rest) as [GivenOptions, AnyFunction | undefined]
  const watch = (disk: MemoryDisk, path: string, ...rest: unknown[]): FSWatcher => {
    const [options, listener] = split(rest)
    if (Reflect.get(optionsOf(options), 'ignore'))
      throw disk.refuse("The memory disk's watch() has no ignore option. Filter in the listener.")
    const watcher = new FSWatcher(disk, path, options)
    return listener ? watcher.on('change', listener) : watcher
  }
  patcher.wrap(fs, 'watch', routed('watch', watch))
  patcher.wrap(
    fs.promises,
    'watch',
    routed('watch', (disk, path, options) => watchEvents(disk, path, options)),
  )
  patcher.wrap(fs, 'watchFile', (original) => {
    const poll = (disk: MemoryDisk, path: string, ...rest: unknown[]): unknown => {
      const [options, listener] = split(rest)
      return typeof listener === 'function'
        ? watchFile(disk, path, optionsOf(options), listener)
        : original(path, ...rest)
    }
    return routed('watchFile', poll)(original)
  })
  patcher.wrap(fs, 'unwatchFile', (original) => (given: unknown, listener?: AnyFunction) => {
    const [disk, path] = [currentDisk(), pathOf(given)]
    if (!disk || path === undefined || !unwatchFile(disk, path, listener)) original(given, listener)
  })
}

/** Returns the base names of the functions that it has patched. */
export function patchStreamsAndWatchers(patcher: Patcher): string[] {
  patchStreams(patcher)
  patchWatchers(patcher)
  return ['createReadStream', 'createWriteStream', 'watch', 'watchFile', 'unwatchFile']
}
