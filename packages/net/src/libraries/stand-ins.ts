// Under msw and nock a client holds a stand-in for the real socket, and only that knows what the client is doing.
import type { Socket } from 'node:net'
import { rawHandle, shared, whenClosed } from '@snowglobe/core'

const { open, byHandle } = shared('stand-in sockets', () => ({
  open: new Set<WeakRef<Socket>>(),
  byHandle: new WeakMap<object, Socket>(),
}))

/** Notes a stand-in of msw 3 or nock 15 as it connects. It gets its real handle later. */
export function noteStandIn(socket: Socket): void {
  const reference = new WeakRef(socket)
  open.add(reference)
  whenClosed(socket, () => open.delete(reference))
}

/** Notes a stand-in of msw 2 or nock 14 as its response comes. It drops its handle before the real socket does. */
export function noteResponseOn(socket: Socket | null | undefined): void {
  const handle = socket?.constructor.name === 'MockHttpSocket' && rawHandle(socket)
  if (handle) byHandle.set(handle, socket)
}

/** The socket that the client of a real connection holds. */
export function clientsSocketOf(socket: Socket): Socket {
  const handle = rawHandle(socket)
  if (!handle) return socket
  const standIns = [...open].map((reference) => reference.deref())
  return byHandle.get(handle) ?? standIns.find((standIn) => standIn && rawHandle(standIn) === handle) ?? socket
}
