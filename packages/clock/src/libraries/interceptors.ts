import type { Socket } from 'node:net'
import { rawHandle, type NodeSocket } from '../work/node-socket.ts'

/** Whether a socket is a real one. msw and nock mock one by disarming its handle, which then never gets a descriptor. */
export function isInKernel(socket: Socket): boolean {
  const handle = rawHandle(socket as NodeSocket)
  // Windows has none to show.
  return handle !== undefined && (handle.fd >= 0 || process.platform === 'win32')
}
