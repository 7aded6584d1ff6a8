import { EventEmitter } from 'node:events'
import fs from 'node:fs'
import type { Interface } from 'node:readline'
import type { AnyFunction, Site } from '@snowglobe/core'
import type { MemoryDisk } from '../memory-disk.ts'
import { nodeError } from './arguments.ts'
import { promised, withReadBuffer, writeAll } from './async-calls.ts'
import { callbackForm } from './forms.ts'
import { OPERATIONS } from './operations.ts'

const BRAND = Symbol.for('snowglobe.FileHandle')

/** The functions that a stream needs, tied to one disk so that it stays there when the env has gone. */
export function streamFunctions(disk: MemoryDisk, site?: Site): Record<string, AnyFunction> {
  const names = ['open', 'close', 'read', 'write', 'writev', 'fsync'] as const
  return Object.fromEntries(
    names.map((name) => [name, callbackForm(name, { ...OPERATIONS[name]!, site }, fs[name], disk)]),
  )
}

/** What `promises.open()` gives. Node does not export its own class. */
export class FileHandle extends EventEmitter {
  readonly #disk: MemoryDisk
  readonly #inFlight = new Set<Promise<unknown>>()
  #fd: number
  #closing: Promise<void> | undefined

  constructor(disk: MemoryDisk, fd: number) {
    super()
    this.#disk = disk
    this.#fd = fd
  }

  /** `value`, if it is a handle of any copy of this package. */
  static from(value: unknown): FileHandle | undefined {
    return Reflect.has(Object(value), BRAND) ? (value as FileHandle) : undefined
  }

  static {
    Object.defineProperty(this.prototype, BRAND, { value: true })
    const methods = {
      readFile: 'readFile',
      writeFile: 'writeFile',
      appendFile: 'appendFile',
      stat: 'fstat',
      chmod: 'fchmod',
      chown: 'fchown',
      utimes: 'futimes',
      truncate: 'ftruncate',
      sync: 'fsync',
      datasync: 'fdatasync',
    }
    for (const [method, name] of Object.entries(methods)) {
      const value = function (this: FileHandle, ...args: unknown[]): Promise<unknown> {
        return this.#call(name, [this.#fd, ...args])
      }
      Object.defineProperty(this.prototype, method, { value, writable: true, configurable: true })
    }
    // Newer versions of Node add methods. One that is missing here must say so.
    for (const method of ['pull', 'pullSync', 'writer']) {
      const value = function (this: FileHandle): never {
        throw this.#disk.refuse(`The memory disk has no FileHandle.${method}(). Add the file to fs: { passthrough }.`)
      }
      Object.defineProperty(this.prototype, method, { value, writable: true, configurable: true })
    }
  }

  get fd(): number {
    return this.#fd
  }

  get streamFunctions(): Record<string, AnyFunction> {
    const close = (_: number, done: AnyFunction): void => void this.close().then(() => done(), done)
    return { ...streamFunctions(this.#disk), close }
  }

  getAsyncId(): number {
    return this.#fd
  }

  async read(...given: unknown[]): Promise<{ bytesRead: number; buffer: unknown }> {
    const args = withReadBuffer([this.#fd, ...given])
    return { bytesRead: await this.#call('read', args), buffer: args[1] }
  }

  async readv(buffers: unknown, position?: number): Promise<object> {
    return { bytesRead: await this.#call('readv', [this.#fd, buffers, position]), buffers }
  }

  async write(buffer: unknown, ...rest: unknown[]): Promise<object> {
    return { bytesWritten: await this.#call('write', [this.#fd, buffer, ...rest]), buffer }
  }

  async writev(buffers: unknown, position?: number): Promise<object> {
    return { bytesWritten: await this.#call('writev', [this.#fd, buffers, position]), buffers }
  }

  createReadStream(options?: object): fs.ReadStream {
    return fs.createReadStream('', { ...options, fd: this.#fd, fs: this.streamFunctions as never })
  }

  createWriteStream(options?: object): fs.WriteStream {
    return fs.createWriteStream('', { ...options, fd: this.#fd, fs: this.streamFunctions as never })
  }

  readLines(options?: object): Interface {
    return process
      .getBuiltinModule('node:readline')
      .createInterface({ input: this.createReadStream(options), crlfDelay: Infinity })
  }

  readableWebStream({ autoClose = false }: { autoClose?: boolean } = {}): ReadableStream {
    if (this.#fd === -1) throw nodeError('ERR_INVALID_STATE', 'Invalid state: The FileHandle is closed')
    const finish = (): Promise<void> | undefined => (autoClose ? this.close() : undefined)
    return new ReadableStream({
      type: 'bytes',
      autoAllocateChunkSize: 16_384,
      pull: async (controller) => {
        const request = controller.byobRequest as unknown as { view: ArrayBufferView; respond(count: number): void }
        const { bytesRead } = await this.read(request.view, 0, request.view.byteLength)
        if (bytesRead === 0) controller.close()
        request.respond(bytesRead)
        if (bytesRead === 0) await finish()
      },
      cancel: finish,
    })
  }

  close = (): Promise<void> => {
    if (this.#closing) return this.#closing.catch(() => {})
    const fd = this.#fd
    this.#fd = -1
    this.#closing = Promise.allSettled(this.#inFlight).then(
      () => promised(this.#disk, 'close', OPERATIONS.close!, [fd]) as Promise<void>,
    )
    this.emit('close')
    return this.#closing
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.close()
  }

  async #call(name: string, args: unknown[]): Promise<number> {
    if (this.#fd === -1)
      throw Object.assign(nodeError('EBADF', 'file closed'), { syscall: name === 'appendFile' ? 'writeFile' : name })
    const call = (name.endsWith('File') && name !== 'readFile' ? writeAll : promised)(
      this.#disk,
      name,
      OPERATIONS[name]!,
      args,
    )
    this.#inFlight.add(call)
    try {
      return (await call) as number
    } finally {
      this.#inFlight.delete(call)
    }
  }
}
