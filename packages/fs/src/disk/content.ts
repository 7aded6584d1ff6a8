import { loadPackage, unfaked } from '@snowglobe/core'
import { Errno } from './errno.ts'
import { realFs } from './real.ts'

const EMPTY = Buffer.alloc(0)

type Volume = InstanceType<typeof import('memfs').Volume>

const DEFAULT_CAPACITY = 2 ** 30

/** The bytes of one disk, in a flat memfs volume. memfs is loaded by the first write to a part of a file. */
export class Store {
  capacity: number = DEFAULT_CAPACITY
  used = 0
  /** Whether a write has been refused for lack of space. */
  filled = false
  #volume: Volume | undefined
  #keys = 0

  reserve(bytes: number): void {
    if (bytes > 0 && this.used + bytes > this.capacity) {
      this.filled = true
      throw new Errno('ENOSPC')
    }
    this.used += bytes
  }

  newKey(): string {
    return `/${this.#keys++}`
  }

  // memfs reads the clock and draws random numbers, which must not be the test's.
  use<T>(action: (volume: Volume) => T): T {
    return unfaked(() =>
      action((this.#volume ??= new (loadPackage<typeof import('memfs')>('memfs', import.meta.url).Volume)())),
    )
  }
}

function withDescriptor<T>(
  fs: Pick<Volume, 'openSync' | 'closeSync'>,
  path: string,
  flag: string,
  use: (fd: number) => T,
): T {
  const fd = fs.openSync(path, flag)
  try {
    return use(fd)
  } finally {
    fs.closeSync(fd)
  }
}

/** One file's bytes. They are read from their origin until a part of them changes. */
export class Content {
  size: number
  /** A real file's path, or the bytes that the file was given or that were written to it whole. */
  origin: string | Buffer
  /** Whether it has been written to or truncated. */
  changed = false
  readonly #store: Store
  #key: string | undefined
  #charged = 0
  #syncedSize: number | undefined
  /** Synced bytes that have been overwritten since, oldest first. */
  #overwritten: [position: number, bytes: Buffer][] | undefined

  /** With `isFree`, its first bytes take no capacity. */
  constructor(store: Store, origin: string | Buffer = EMPTY, size: number = origin.length, isFree = false) {
    this.#store = store
    this.origin = origin
    this.size = size
    if (typeof origin !== 'string' && !isFree) this.#charge(size)
  }

  readAll(): Buffer {
    const key = this.#key
    if (key) return this.#store.use((volume) => volume.readFileSync(key) as Buffer)
    return typeof this.origin === 'string' ? realFs.readFileSync(this.origin) : Buffer.from(this.origin)
  }

  read(target: Buffer, position: number): number {
    const [key, { origin }] = [this.#key, this]
    const readFrom = (fs: Volume, path: string): number =>
      withDescriptor(fs, path, 'r', (fd) => fs.readSync(fd, target, 0, target.length, position))
    if (!key && typeof origin === 'string') return readFrom(realFs as unknown as Volume, origin)
    if (position >= this.size) return 0
    return key ? this.#store.use((volume) => readFrom(volume, key)) : (origin as Buffer).copy(target, 0, position)
  }

  write(bytes: Buffer, position: number): void {
    const size = Math.max(this.size, position + bytes.length)
    this.#charge(size)
    const synced = (this.#syncedSize ??= this.size)
    if (position < synced) {
      const old = Buffer.alloc(Math.min(bytes.length, synced - position))
      this.read(old, position)
      ;(this.#overwritten ??= []).push([position, old])
    }
    this.#put(bytes, position)
    this.size = size
  }

  /** The new length survives a crash, as a journal makes it do. */
  truncate(size: number): void {
    this.#charge(size)
    this.#syncedSize = Math.min(this.#syncedSize ?? this.size, size)
    if (size === 0) this.#discard()
    else {
      const key = this.#copyUp()
      this.#store.use((volume) => volume.truncateSync(key, size))
    }
    this.size = size
  }

  sync(): void {
    this.#syncedSize = this.#overwritten = undefined
  }

  dropUnsynced(): void {
    const size = this.#syncedSize
    if (size === undefined) return
    for (const [position, bytes] of this.#overwritten?.reverse() ?? []) this.#put(bytes, position)
    this.truncate(size)
    this.sync()
  }

  /** Frees the space of a file that has no name and no descriptor left. */
  release(): void {
    this.#charge(0)
    this.#syncedSize = undefined
    if (this.#key) this.#discard()
  }

  #charge(size: number): void {
    this.#store.reserve(size - this.#charged)
    this.#charged = size
  }

  #discard(): void {
    const key = this.#key
    if (key) this.#store.use((volume) => volume.unlinkSync(key))
    this.#key = this.#overwritten = undefined
    this.origin = EMPTY
    this.changed = true
  }

  #copyUp(): string {
    if (this.#key) return this.#key
    const [key, first] = [this.#store.newKey(), this.readAll()]
    this.#store.use((volume) => volume.writeFileSync(key, first))
    this.origin = EMPTY
    this.changed = true
    return (this.#key = key)
  }

  #put(bytes: Buffer, position: number): void {
    if (!this.#key && this.size === 0 && position === 0) {
      this.origin = Buffer.from(bytes)
      this.changed = true
      return
    }
    const key = this.#copyUp()
    this.#store.use((volume) =>
      withDescriptor(volume, key, 'r+', (fd) => volume.writeSync(fd, bytes, 0, bytes.length, position)),
    )
  }
}
