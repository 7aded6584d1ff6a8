import { real, shared, type Site } from '@snowglobe/core'
import type { OpenFile } from './disk/open-file.ts'
import type { MemoryDisk } from './memory-disk.ts'

/** What a descriptor of the memory disk stands for. */
export interface Descriptor {
  readonly fd: number
  readonly disk: MemoryDisk
  readonly file: OpenFile
  readonly site: Site
}

// Far above any real descriptor, so one that reaches the kernel by mistake gets EBADF and harms nothing.
const table = shared('memory descriptors', () => ({ next: 2 ** 30, open: new Map<number, Descriptor>() }))

/** The open descriptor of any memory disk with that number. */
export function descriptorOf(fd: unknown): Descriptor | undefined {
  return table.open.get(fd as number)
}

export function addDescriptor(fields: Omit<Descriptor, 'fd'>): Descriptor {
  const descriptor = { ...fields, fd: table.next++ }
  table.open.set(descriptor.fd, descriptor)
  fields.disk.descriptors.add(descriptor)
  return descriptor
}

export function closeDescriptor(descriptor: Descriptor): void {
  if (!table.open.delete(descriptor.fd)) return
  descriptor.disk.descriptors.delete(descriptor)
  descriptor.file.close()
}

const GRACE_MS = 10_000

/** Closes a descriptor some time after its test, so that one which is never closed does not keep its disk alive. */
export function retire(descriptor: Descriptor): void {
  real.setTimeout(closeDescriptor, GRACE_MS, descriptor).unref()
}
