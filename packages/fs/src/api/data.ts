// The operations on a file's bytes, by path or by descriptor.
import { constants } from 'node:fs'
import { captureSite } from '@snowglobe/core'
import { addDescriptor, closeDescriptor, descriptorOf } from '../descriptors.ts'
import { Errno, syscall } from '../disk/errno.ts'
import { OpenFile } from '../disk/open-file.ts'
import type { FsOperation } from '../faults.ts'
import type { MemoryDisk } from '../memory-disk.ts'
import { bytesOf, flagsOf, modeOf, optionsOf, positionOf, type GivenOptions } from './arguments.ts'

type Target = string | number

function openFile(disk: MemoryDisk, path: string, flags: number, mode?: number): OpenFile {
  const file = syscall('open', path, () => {
    disk.trip('open', path)
    return new OpenFile(disk.tree, path, flags, mode)
  })
  if (file.inode.isSpecial) throw disk.refuse(`${path} is a device, pipe or socket. Add it to fs: { passthrough }.`)
  if (file.writable) disk.world.record('write', disk.absolute(path))
  return file
}

/** One system call on an open file. */
export function onFile<T>(
  disk: MemoryDisk,
  file: OpenFile | number,
  name: string,
  family: FsOperation,
  call: (file: OpenFile) => T,
  path?: string,
): T {
  return syscall(name, path, () => {
    const open = typeof file === 'number' ? descriptorOf(file)?.file : file
    if (!open) throw new Errno('EBADF')
    if (disk.faults.any) disk.trip(family, open.inode.path)
    open.require(name)
    return call(open)
  })
}

function withFile<T>(
  disk: MemoryDisk,
  target: Target,
  flags: number,
  mode: number,
  use: (file: OpenFile | number) => T,
): T {
  if (typeof target === 'number') return use(target)
  const file = openFile(disk, target, flags, mode)
  try {
    const result = use(file)
    onFile(disk, file, 'close', 'close', () => {})
    return result
  } finally {
    file.close()
  }
}

export function open(disk: MemoryDisk, path: string, flag?: string | number, mode?: string | number): number {
  const site = disk.asyncCall?.site ?? captureSite()
  return addDescriptor({ disk, site, file: openFile(disk, path, flagsOf(flag, 'r'), modeOf(mode, 0o666)) }).fd
}

export function close(disk: MemoryDisk, fd: number): void {
  const descriptor = descriptorOf(fd)
  try {
    onFile(disk, fd, 'close', 'close', () => {})
  } finally {
    // Linux frees a descriptor even when its close fails.
    if (descriptor) closeDescriptor(descriptor)
  }
}

const asyncReadsNameTheirPath = (): boolean => isNodeAtLeast(26, 8)

function isNodeAtLeast(major: number, minor: number): boolean {
  const [ownMajor = 0, ownMinor = 0] = process.versions.node.split('.').map(Number)
  return ownMajor > major || (ownMajor === major && ownMinor >= minor)
}

export function readFile(disk: MemoryDisk, target: Target, given?: GivenOptions): string | Buffer {
  const { flag, encoding } = optionsOf(given)
  const path = disk.asyncCall && typeof target === 'string' && asyncReadsNameTheirPath() ? target : undefined
  const bytes = withFile(disk, target, flagsOf(flag, 'r'), 0o666, (file) =>
    onFile(disk, file, 'read', 'read', (open) => open.readRest(), path),
  )
  return encoding && encoding !== 'buffer' ? bytes.toString(encoding) : bytes
}

export function writeFile(
  disk: MemoryDisk,
  target: Target,
  data: string | ArrayBufferView,
  given?: GivenOptions,
  defaultFlag = 'w',
): void {
  const { flag, mode, encoding, flush } = optionsOf(given)
  withFile(disk, target, flagsOf(flag, defaultFlag), modeOf(mode, 0o666), (file) => {
    const bytes = bytesOf(data, encoding)
    if (bytes.length > 0) onFile(disk, file, 'write', 'write', (open) => open.write(bytes))
    if (flush) fsync(disk, file)
  })
}

export function appendFile(
  disk: MemoryDisk,
  target: Target,
  data: string | ArrayBufferView,
  given?: GivenOptions,
): void {
  writeFile(disk, target, data, given, 'a')
}

/** The part of `view` that the arguments of `read()` or `write()` name, and the position in the file. */
function sliceOf(view: ArrayBufferView, [first, ...rest]: unknown[]): [bytes: Buffer, position: number | undefined] {
  const listed = { offset: first, length: rest[0], position: rest[1] }
  const { offset, length, position } = (typeof first === 'object' && first !== null ? first : listed) as Record<
    string,
    number | undefined
  >
  const start = offset ?? 0
  return [bytesOf(view).subarray(start, typeof length === 'number' ? start + length : undefined), positionOf(position)]
}

export function read(disk: MemoryDisk, fd: number, view: ArrayBufferView, ...range: unknown[]): number {
  const [target, position] = sliceOf(view, range)
  return target.length === 0 ? 0 : onFile(disk, fd, 'read', 'read', (file) => file.read(target, position))
}

export function write(disk: MemoryDisk, fd: number, data: string | ArrayBufferView, ...rest: unknown[]): number {
  const [bytes, position] =
    typeof data === 'string' ? [bytesOf(data, rest[1] as BufferEncoding), positionOf(rest[0])] : sliceOf(data, rest)
  return onFile(disk, fd, 'write', 'write', (file) => file.write(bytes, position))
}

export function readv(disk: MemoryDisk, fd: number, views: ArrayBufferView[], position?: number): number {
  const start = positionOf(position)
  return onFile(disk, fd, 'read', 'read', (file) =>
    views.reduce((count, view) => count + file.read(bytesOf(view), start === undefined ? undefined : start + count), 0),
  )
}

export function writev(disk: MemoryDisk, fd: number, views: ArrayBufferView[], position?: number): number {
  return views.length === 0 ? 0 : write(disk, fd, Buffer.concat(views.map((view) => bytesOf(view))), { position })
}

export function ftruncate(disk: MemoryDisk, file: OpenFile | number, length = 0): void {
  onFile(disk, file, 'ftruncate', 'write', (open) => open.truncate(Math.max(0, length)))
}

export function truncate(disk: MemoryDisk, target: Target, length?: number): void {
  withFile(disk, target, constants.O_RDWR, 0o666, (file) => ftruncate(disk, file, length))
}

export function fsync(disk: MemoryDisk, file: OpenFile | number): void {
  onFile(disk, file, 'fsync', 'sync', ({ inode }) => inode.content?.sync())
}

export function fdatasync(disk: MemoryDisk, fd: number): void {
  onFile(disk, fd, 'fdatasync', 'sync', ({ inode }) => inode.content?.sync())
}
