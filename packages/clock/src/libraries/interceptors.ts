import type { Socket } from 'node:net'
import { rawHandle } from '@snowglobe/core'

/** Whether a socket is a real one. msw and nock mock one by disarming its handle, which then never gets a descriptor. */
export function isInKernel(socket: Socket): boolean {
  const handle = rawHandle(socket)
  // Windows has none to show.
  return handle !== undefined && (handle.fd >= 0 || process.platform === 'win32')
}
