import { constants } from 'node:fs'
import { platform } from '../platform/index.ts'
import { Errno, failWith } from './errno.ts'
import { READ, WRITE, type Inode } from './inode.ts'
import { masked, requireChangeable } from './names.ts'
import { RealFile } from './real-file.ts'
import { existing, isDots, type Tree } from './tree.ts'

const { O_APPEND, O_CREAT, O_DSYNC, O_EXCL, O_NOFOLLOW, O_RDONLY, O_RDWR, O_SYNC, O_TRUNC, O_WRONLY } = constants
const ACCESS_MODE = 3

function findOrCreate(tree: Tree, path: string, flags: number, mode: number): [inode: Inode, created: boolean] {
  if (!(flags & O_CREAT)) return [tree.find(path, !(flags & O_NOFOLLOW)), false]
  const place = flags & (O_EXCL | O_NOFOLLOW) ? tree.locate(path) : tree.resolve(path, true)
  if (place.endsInSlash && !isDots(place.name)) throw new Errno('EISDIR')
  if (place.inode) {
    if (flags & O_EXCL) throw new Errno('EEXIST')
    return [existing(place), false]
  }
  requireChangeable(place.parent)
  const inode = tree.create(constants.S_IFREG | masked(mode))
  tree.bind(place, inode)
  return [inode, true]
}

/** An open file: what a descriptor refers to. */
export class OpenFile {
  readonly inode: Inode
  /** Its descriptor on the real disk, once its file has been handed over. */
  real: RealFile | undefined
  readonly #tree: Tree
  readonly #flags: number
  #position = 0

  constructor(tree: Tree, path: string, flags: number, mode = 0o666) {
    this.#tree = tree
    this.#flags = flags
    const [inode, created] = findOrCreate(tree, path, flags, mode)
    this.inode = inode
    if (!created) {
      failWith(platform.openError(flags, !!inode.folder))
      if (inode.target !== undefined) throw new Errno('ELOOP')
      inode.require((this.#readable ? READ : 0) | (this.changes ? WRITE : 0))
    }
    tree.mirror?.opened(this)
    inode.openCount++
    tree.openFiles.add(this)
    if (!created && flags & O_TRUNC && inode.content) this.#resize(0)
  }

  /** Whether it has changed its file, or may. */
  get changes(): boolean {
    return this.writable || (this.#flags & O_TRUNC) !== 0
  }

  get writable(): boolean {
    return (this.#flags & ACCESS_MODE) !== O_RDONLY
  }

  get #readable(): boolean {
    return (this.#flags & ACCESS_MODE) !== O_WRONLY
  }

  /** Fails unless the way in which it was opened allows that system call. */
  require(call: string): void {
    const opened = { readable: this.#readable, writable: this.writable, appends: !!(this.#flags & O_APPEND) }
    failWith(platform.descriptorError(call, { ...opened, isFolder: !!this.inode.folder }))
  }

  /** Goes on with a real descriptor, which `open` makes for these flags. */
  attach(open: (flags: number) => number): void {
    // Only a descriptor that can write is able to truncate.
    const flags = this.changes && !this.writable ? this.#flags | O_RDWR : this.#flags
    this.real ??= new RealFile(open(flags), flags, this.#position)
  }

  /** Goes on in memory. */
  detach(): void {
    if (!this.real) return
    this.#position = this.real.position ?? this.inode.size
    this.real.close()
    this.real = undefined
  }

  /** Brings its inode up to date with what outsiders have done. */
  refresh(): void {
    if (this.real && this.inode.shared) this.inode.follow(this.real.status(), this.#tree.dates)
  }

  /** With no `position`, reads at the file's own, and moves it. */
  read(target: Buffer, position?: number): number {
    this.require('read')
    if (this.real) return this.real.read(target, position)
    const count = this.inode.content!.read(target, position ?? this.#position)
    if (position === undefined) this.#position += count
    return count
  }

  readRest(): Buffer {
    this.require('read')
    if (this.real) return this.real.readRest()
    const rest = this.inode.content!.readAll().subarray(this.#position)
    this.#position += rest.length
    return rest
  }

  write(bytes: Buffer, position?: number): number {
    this.require('write')
    if (bytes.length === 0) return 0
    if (this.real) this.real.write(bytes, position)
    else this.#writeInMemory(bytes, position)
    this.#noteWrite()
    return bytes.length
  }

  truncate(size: number): void {
    this.require('ftruncate')
    this.#resize(size)
  }

  close(): void {
    this.detach()
    this.#tree.openFiles.delete(this)
    this.inode.openCount--
    this.#tree.collect(this.inode)
  }

  #writeInMemory(bytes: Buffer, position: number | undefined): void {
    const content = this.inode.content!
    const start = this.#flags & O_APPEND ? content.size : (position ?? this.#position)
    content.write(bytes, start)
    if (this.#flags & (O_SYNC | O_DSYNC)) content.sync()
    if (position === undefined) this.#position = start + bytes.length
  }

  #resize(size: number): void {
    ;(this.real ?? this.inode.content!).truncate(size)
    this.#noteWrite()
  }

  #noteWrite(): void {
    const { inode, real } = this
    if (real) inode.content!.size = (inode.seen = real.status()).size
    this.#tree.touch(inode, true)
  }
}
