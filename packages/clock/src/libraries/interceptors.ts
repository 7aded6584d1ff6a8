import type { StreamHandle } from '../work/node-socket.ts'

/** msw and nock mock a socket by disarming its handle, which never gets a descriptor. Windows has none to show. */
export function isOpenInKernel(handle: StreamHandle | undefined): boolean {
  return handle !== undefined && (handle.fd >= 0 || process.platform === 'win32')
}
