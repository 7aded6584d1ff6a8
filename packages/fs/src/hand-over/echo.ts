import { basename, dirname, join } from 'node:path'
import { real } from '@snowglobe/core'
import type { Inode } from '../disk/inode.ts'
import { realStatus } from '../disk/real.ts'
import type { ChangeListener } from '../disk/tree.ts'
import type { MemoryDisk } from '../memory-disk.ts'
import { identityOf, realNames } from './real-entries.ts'

interface Sighting {
  id: string
  state: string
  inode: Inode
}

const POLL_MS = 25

/** Tells the test's watchers what its outsiders do. It compares, since the kernel would report the test's own work too. */
export class Echo {
  readonly #disk: MemoryDisk
  #seen = new Map<string, Sighting>()
  #timer: NodeJS.Timeout | undefined
  #isReporting = false

  constructor(disk: MemoryDisk) {
    this.#disk = disk
  }

  /** Reports what has changed so far, and goes on doing so until `stop()`. Call it for each new outsider. */
  start(): void {
    if (this.#disk.watchers.size === 0) return
    if (this.#timer) this.report()
    this.#seen = this.#look()
    this.#disk.tree.listeners.add(this.#noteOwnChange)
    this.#timer ??= real.setTimeout(() => (this.report(), this.#timer?.refresh()), POLL_MS).unref()
  }

  stop(): void {
    real.clearTimeout(this.#timer)
    this.#timer = undefined
    this.#disk.tree.listeners.delete(this.#noteOwnChange)
  }

  report(): void {
    if (!this.#timer) return
    const { tree } = this.#disk
    const [before, now] = [this.#seen, this.#look()]
    const tell = (type: 'rename' | 'change', path: string, { inode }: Sighting): void =>
      tree.notify(type, inode, tree.peek(dirname(path)), basename(path))
    this.#seen = now
    this.#isReporting = true
    for (const [path, was] of before)
      if (now.get(path)?.id !== was.id && !(now.has(path) && was.inode.folder)) {
        if (now.has(path)) tree.notify('rename', was.inode, undefined, '')
        else if (!realStatus(path)) tell('rename', path, was)
      }
    for (const [path, is] of now) {
      const isNew = before.get(path)?.id !== is.id
      if (isNew) tell('rename', path, is)
      if (isNew ? is.inode.content?.size : before.get(path)!.state !== is.state) tell('change', path, is)
    }
    this.#isReporting = false
  }

  readonly #noteOwnChange: ChangeListener = (type, inode, parent, name) => {
    if (this.#isReporting || !parent) return
    if (inode.folder && type === 'rename') return void (this.#seen = this.#look())
    const path = join(parent.path, name)
    this.#seen.delete(path)
    this.#sight(path, 0, this.#seen)
  }

  #look(): Map<string, Sighting> {
    const found = new Map<string, Sighting>()
    for (const { path, recursive } of this.#disk.watchers) this.#sight(path, recursive ? Infinity : 1, found)
    return found
  }

  #sight(path: string, depth: number, found: Map<string, Sighting>): void {
    const stats = realStatus(path)
    const inode = stats && this.#disk.tree.peek(path, false)
    if (!inode || inode.lower !== path) return
    const state = stats.isDirectory() ? `${stats.mode}` : `${stats.mode} ${stats.size} ${stats.mtimeMs}`
    found.set(path, { id: identityOf(stats), state, inode })
    if (depth > 0 && stats.isDirectory())
      for (const name of realNames(path)) this.#sight(join(path, name), depth - 1, found)
  }
}
