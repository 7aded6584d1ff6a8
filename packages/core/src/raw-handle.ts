import type { Socket } from 'node:net'

/** The libuv stream under a socket. */
export interface StreamHandle {
  /** Under TLS, the TCP handle. */
  _parent?: StreamHandle
  fd: number
  bytesRead: number
  bytesWritten: number
  reading?: boolean
  hasRef(): boolean
}

/** The real stream under a socket. A mocked socket has none. */
export function rawHandle(socket: Socket): StreamHandle | undefined {
  const { _handle: outer } = socket as { _handle?: StreamHandle | null }
  const handle = outer?._parent ?? outer
  const type = handle?.constructor.name
  return type === 'TCP' || type === 'Pipe' ? (handle ?? undefined) : undefined
}

/** Whether msw or nock has disarmed a socket. If they let it through, it takes the handle of one that they open. */
export function isStandIn(socket: Socket): boolean {
  return Object.hasOwn(socket, 'connect')
}
