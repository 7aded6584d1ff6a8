import fs from 'node:fs'
import type { AnyFunction } from '@snowglobe/core'
import type { MemoryDisk } from '../memory-disk.ts'
import { nodeError, optionsOf, type GivenOptions } from './arguments.ts'
import { readdir } from './folders.ts'

/** What `opendir()` gives. It is an `fs.Dir`, with every method replaced. */
class Dir {
  readonly #disk: MemoryDisk
  readonly #path: string
  #entries: Iterator<fs.Dirent> | undefined

  constructor(disk: MemoryDisk, path: string, given: GivenOptions) {
    this.#disk = disk
    this.#path = path
    this.#entries = (
      readdir(disk, path, { ...optionsOf(given), withFileTypes: true }, 'opendir') as fs.Dirent[]
    ).values()
  }

  get path(): string {
    return this.#path
  }

  readSync(): fs.Dirent | null {
    return this.#open().next().value ?? null
  }

  closeSync(): void {
    this.#open()
    this.#entries = undefined
  }

  read(callback?: AnyFunction): Promise<fs.Dirent | null> | undefined {
    return this.#later(() => this.readSync(), callback)
  }

  close(callback?: AnyFunction): Promise<void> | undefined {
    return this.#later(() => this.closeSync(), callback)
  }

  async *entries(): AsyncGenerator<fs.Dirent> {
    try {
      for (let entry = await this.read(); entry; entry = await this.read()) yield entry
    } finally {
      await this.close()
    }
  }

  [Symbol.asyncIterator](): AsyncGenerator<fs.Dirent> {
    return this.entries()
  }

  [Symbol.dispose](): void {
    this.#entries = undefined
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#entries = undefined
  }

  #open(): Iterator<fs.Dirent> {
    if (!this.#entries) throw nodeError('ERR_DIR_CLOSED', 'Directory handle was closed')
    return this.#entries
  }

  // Node queues the calls on one Dir, so the step is taken at once and only its answer waits.
  #later<T>(step: () => T, callback?: AnyFunction): Promise<T> | undefined {
    const answer = new Promise<T>((resolve) => {
      const result = step()
      this.#disk.later(`read ${this.#path}`, () => resolve(result))
    })
    if (!callback) return answer
    answer.then(
      (result) => process.nextTick(callback, null, result),
      (error) => process.nextTick(callback, error),
    )
    return undefined
  }
}

export function opendir(disk: MemoryDisk, path: string, options: GivenOptions): object {
  // Linked on first use, since Node loads `fs.Dir` lazily.
  Object.setPrototypeOf(Dir.prototype, fs.Dir.prototype)
  return new Dir(disk, path, options)
}
