import { constants, type Stats } from 'node:fs'
import { codeOf, Errno, systemCodes } from './errno.ts'
import { realFs } from './real.ts'

const CHUNK = 65_536

/** Runs real system calls, and fails as the memory disk's own do. */
export function asSystemCall<T>(call: () => T): T {
  try {
    return call()
  } catch (error) {
    throw systemCodes().has(codeOf(error) ?? '') ? new Errno(codeOf(error)!) : error
  }
}

/** The real descriptor behind an open file that has been handed over. */
export class RealFile {
  readonly fd: number
  readonly #flags: number
  /** `null` once a child has the descriptor, since the kernel then keeps one position for both. */
  position: number | null

  constructor(fd: number, flags: number, position: number) {
    this.fd = fd
    this.#flags = flags
    this.position = position
  }

  status(): Stats {
    return asSystemCall(() => realFs.fstatSync(this.fd))
  }

  read(target: Buffer, at?: number): number {
    const count = asSystemCall(() => realFs.readSync(this.fd, target, 0, target.length, at ?? this.position))
    if (at === undefined && this.position !== null) this.position += count
    return count
  }

  readRest(): Buffer {
    const chunks: Buffer[] = []
    for (let chunk = Buffer.allocUnsafe(this.status().size + 1); ; chunk = Buffer.allocUnsafe(CHUNK)) {
      const count = this.read(chunk)
      chunks.push(chunk.subarray(0, count))
      if (count < chunk.length) return Buffer.concat(chunks)
    }
  }

  write(bytes: Buffer, at?: number): void {
    const start = at ?? this.position
    for (let done = 0; done < bytes.length;) {
      const position = start === null ? null : start + done
      done += asSystemCall(() => realFs.writeSync(this.fd, bytes, done, bytes.length - done, position))
    }
    if (at !== undefined || this.position === null) return
    this.position = this.#flags & constants.O_APPEND ? this.status().size : this.position + bytes.length
  }

  truncate(size: number): void {
    asSystemCall(() => realFs.ftruncateSync(this.fd, size))
  }

  /** Gives the descriptor, at this file's position. `contents` reads the file, which a descriptor for writing cannot. */
  lend(contents: () => Buffer): number {
    const { position } = this
    this.position = null
    if (!position || this.#flags & constants.O_APPEND) return this.fd
    // Node cannot seek, so the bytes before the position are read, or written over themselves.
    if (this.#flags & constants.O_WRONLY) this.write(contents().subarray(0, position))
    else this.read(Buffer.allocUnsafe(position))
    return this.fd
  }

  close(): void {
    realFs.closeSync(this.fd)
  }
}
