// Under msw 3 and nock 15 a client holds a stand-in for the real socket, and only that knows what the client is doing.
import type { Socket } from 'node:net'
import { rawHandle, shared } from '@snowglobe/core'

const standIns = shared('stand-in sockets', () => new Set<WeakRef<Socket>>())

/** Notes a stand-in, until it closes. */
export function noteStandIn(socket: Socket): void {
  const reference = new WeakRef(socket)
  standIns.add(reference)
  socket.once('close', () => standIns.delete(reference))
}

/** The socket that the client of a real connection holds. */
export function clientsSocketOf(socket: Socket): Socket {
  const handle = rawHandle(socket)
  const sockets = [...standIns].map((reference) => reference.deref())
  return sockets.find((standIn) => standIn && handle && rawHandle(standIn) === handle) ?? socket
}
