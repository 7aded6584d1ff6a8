import type { ClientRequest, IncomingMessage } from 'node:http'
import type { Socket } from 'node:net'
import { ownSymbol, requirePrivate } from '@snowglobe/core'

/** The libuv stream under a socket. */
interface StreamHandle {
  /** Under TLS, the TCP handle. */
  _parent?: StreamHandle
  fd: number
  bytesRead: number
  bytesWritten: number
  reading?: boolean
  hasRef(): boolean
}

/** A socket, with the parts of Node's internals that say what it is doing. */
export interface NodeSocket extends Socket {
  _handle?: StreamHandle | null
  _httpMessage?: (ClientRequest & { res?: IncomingMessage | null }) | null
  _paused?: boolean
  _readableState: { ended: boolean }
  secureConnecting?: boolean
  /** Set on the sockets that a server accepted. */
  server?: { address(): unknown } | null
}

/** The real stream under a socket. A mocked socket has none. */
export function rawHandle(socket: NodeSocket): StreamHandle | undefined {
  const handle = socket._handle?._parent ?? socket._handle
  const type = handle?.constructor.name
  return type === 'TCP' || type === 'Pipe' ? (handle ?? undefined) : undefined
}

/** Throws if a socket is connecting through a handle of Node's that `rawHandle()` would take for a mock. */
export function checkHandle(socket: NodeSocket): void {
  if (!socket._handle || !('getAsyncId' in socket._handle) || !('connect' in socket._handle)) return
  const handle = rawHandle(socket)
  requirePrivate(
    handle?.hasRef && 'bytesRead' in handle && 'bytesWritten' in handle,
    'the TCP or Pipe handle under a socket',
  )
}

/** Shows `tap` the bytes of a socket with the `onread` option, which bypass its stream. Returns the undo. */
export function tapOnread(socket: Socket, tap: (bytes: Uint8Array) => void): () => void {
  const key = ownSymbol(socket, 'kBufferCb')
  requirePrivate(key, "the callback behind a socket's onread option")
  const callback: unknown = Reflect.get(socket, key)
  if (typeof callback !== 'function') return () => {}
  Reflect.set(socket, key, (count: number, buffer: Uint8Array) => {
    tap(buffer.subarray(0, count))
    return callback.call(socket, count, buffer)
  })
  return () => void Reflect.set(socket, key, callback)
}
