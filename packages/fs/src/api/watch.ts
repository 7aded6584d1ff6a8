import { AsyncResource } from 'node:async_hooks'
import { EventEmitter, on } from 'node:events'
import { basename, relative } from 'node:path'
import { captureSite, real, type AnyFunction } from '@snowglobe/core'
import { syscall } from '../disk/errno.ts'
import type { ChangeListener } from '../disk/tree.ts'
import type { MemoryDisk, Watching } from '../memory-disk.ts'
import { encodeName, optionsOf, throwIfAborted, type GivenOptions, type Options } from './arguments.ts'
import { statsOf } from './stats.ts'

const DEFAULT_POLL_MS = 5007

class Watcher extends EventEmitter {
  #ref: boolean
  readonly #watching: Watching
  readonly #disk: MemoryDisk

  constructor(
    disk: MemoryDisk,
    path: string,
    { persistent = true, recursive = false }: Options,
    listener: ChangeListener,
  ) {
    super()
    this.#disk = disk
    this.#ref = persistent
    const bound = AsyncResource.bind(listener)
    const stop = (): void => {
      disk.tree.listeners.delete(bound)
      disk.watchers.delete(this.#watching)
    }
    const scope = { path: disk.tree.placeOf(disk.absolute(path)), recursive }
    this.#watching = { ...scope, what: `a watcher of ${path}`, site: captureSite(), hasRef: () => this.#ref, stop }
    disk.tree.listeners.add(bound)
    disk.watchers.add(this.#watching)
    disk.sharing.handOver?.refresh('watchers')
  }

  get active(): boolean {
    return this.#disk.watchers.has(this.#watching)
  }

  ref(): this {
    this.#ref = true
    return this
  }

  unref(): this {
    this.#ref = false
    return this
  }

  protected end(event: string): void {
    if (!this.active) return
    this.#watching.stop()
    process.nextTick(() => this.emit(event))
  }
}

/** What `watch()` gives, with the events that inotify would send. */
export class FSWatcher extends Watcher {
  constructor(disk: MemoryDisk, path: string, given: GivenOptions) {
    const options = optionsOf(given)
    const watched = syscall('watch', path, () => {
      disk.trip('watch', path)
      return disk.tree.find(path)
    })
    const queue: [type: string, name: string][] = []
    super(disk, path, options, (type, inode, parent, name) => {
      const inside = parent && (options.recursive ? parent.isWithin(watched) : parent === watched)
      if (!inside && inode !== watched) return
      const filename = inside ? relative(watched.path, `${parent.path}/${name}`) : basename(path)
      // inotify merges an event with an identical one that has not been read yet.
      if (type === 'change' && queue.at(-1)?.[0] === type && queue.at(-1)?.[1] === filename) return
      queue.push([type, filename])
      const announce = (): void => {
        const [eventType, eventName] = queue.shift()!
        if (this.active) this.emit('change', eventType, encodeName(eventName, options))
      }
      const { disturbance } = disk.world
      if (disturbance) disturbance.complete(`an event of the watcher of ${path}`, () => real.setImmediate(announce))
      else real.setImmediate(announce)
    })
    if (options.signal?.aborted) process.nextTick(() => this.close())
    else options.signal?.addEventListener('abort', () => this.close(), { once: true })
  }

  close(): void {
    this.end('close')
  }
}

/** `promises.watch()`. */
export async function* watchEvents(disk: MemoryDisk, path: string, given: GivenOptions): AsyncGenerator<object> {
  const { signal } = optionsOf(given)
  throwIfAborted(signal)
  const watcher = new FSWatcher(disk, path, given)
  try {
    for await (const [eventType, filename] of on(watcher, 'change', { signal })) yield { eventType, filename }
  } finally {
    watcher.close()
  }
}

/** What `watchFile()` gives. It reports a change at its next poll, but sets no timer while nothing changes. */
class StatWatcher extends Watcher {
  constructor(disk: MemoryDisk, path: string, options: Options) {
    const { interval = DEFAULT_POLL_MS, bigint } = options
    const began = disk.world.elapsed()
    const read = () => statsOf(disk.tree.peek(path), bigint)
    let previous = read()
    let writes = disk.tree.peek(path)?.writes
    let pollDue = false
    // Virtual time may not have moved, so a write cannot be told by its timestamp.
    let written = false
    super(disk, path, options, (type, inode, parent) => {
      const watched = disk.tree.peek(path)
      written ||= inode === watched || (type === 'rename' && watched !== undefined && parent === watched)
      if (pollDue || (!written && read().ino === previous.ino)) return
      pollDue = true
      const period = Math.max(1, interval)
      disk.supplies.delay(period - ((disk.world.elapsed() - began) % period), `watchFile ${path}`, () => {
        const inode = disk.tree.peek(path)
        // Pollers compare dates, and a write in the same instant as the last would have no later one.
        if (inode && inode.writes !== writes && !inode.hasSetTimes && inode.mtime === previous.mtime.getTime())
          inode.mtime = inode.ctime = disk.tree.now()
        writes = inode?.writes
        const [before, current] = [previous, read()]
        ;[previous, pollDue, written] = [current, false, false]
        if (this.active) this.emit('change', current, before)
      })
    })
    if (!disk.tree.peek(path)) real.setImmediate(() => this.active && this.emit('change', read(), read()))
  }

  stop(): void {
    this.end('stop')
  }
}

const statWatchers = new WeakMap<MemoryDisk, Map<string, StatWatcher>>()

export function watchFile(disk: MemoryDisk, path: string, options: Options, listener: AnyFunction): EventEmitter {
  const watchers = statWatchers.get(disk) ?? new Map<string, StatWatcher>()
  const absolute = disk.absolute(path)
  if (!watchers.get(absolute)?.active) watchers.set(absolute, new StatWatcher(disk, absolute, options))
  statWatchers.set(disk, watchers)
  return watchers.get(absolute)!.on('change', listener)
}

/** Returns whether the file was being watched on this disk. */
export function unwatchFile(disk: MemoryDisk, path: string, listener?: AnyFunction): boolean {
  const watcher = statWatchers.get(disk)?.get(disk.absolute(path))
  if (!watcher?.active) return false
  if (listener) watcher.off('change', listener)
  if (!listener || watcher.listenerCount('change') === 0) watcher.stop()
  return true
}
