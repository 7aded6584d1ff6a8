import type { Socket } from 'node:net'

/** Whether a socket is a real one. msw and nock mock one by disarming its handle, which then never gets a descriptor. */
export function isInKernel(socket: Socket): boolean {
  const { _handle: outer } = socket as { _handle?: { fd?: number; _parent?: { fd?: number } } }
  const { fd } = outer?._parent ?? outer ?? {}
  // Windows has none to show.
  return fd !== undefined && (fd >= 0 || process.platform === 'win32')
}
