import type { ClientRequest, IncomingMessage } from 'node:http'
import type { Socket } from 'node:net'
import { ownSymbol, rawHandle, requirePrivate, type StreamHandle } from '@snowglobe/core'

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
