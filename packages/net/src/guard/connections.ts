import type { Socket } from 'node:net'
import { rawHandle, shared, whenClosed } from '@snowglobe/core'
import type { Fault } from '../faults.ts'
import { clientsSocketOf } from '../libraries/stand-ins.ts'
import { isIdleInUndici } from '../libraries/undici-parts.ts'
import type { Network } from '../network.ts'
import { connectionError } from '../system-errors.ts'
import { describeTarget, type Target } from '../target.ts'

/** A real connection that this process has opened. */
export interface Connection {
  target: Target
  /** Whether its other end is in this process. */
  isOwn: boolean
  /** The outermost socket: the TLS one, once that has been written to. */
  socket: Socket
  /** The network that last opened it or wrote to it. */
  user: Network | undefined
}

const { bySocket, open } = shared('outgoing connections', () => ({
  bySocket: new WeakMap<object, Connection>(),
  open: new Set<WeakRef<Connection>>(),
}))

/** Notes where a socket goes. */
export function noteConnection(connection: Connection): Connection {
  const reference = new WeakRef(connection)
  bySocket.set(connection.socket, connection)
  open.add(reference)
  whenClosed(connection.socket, () => open.delete(reference))
  return connection
}

/** Where a socket goes, or the one under it if it is TLS. */
export function knownConnection(socket: object): Connection | undefined {
  return bySocket.get(socket) ?? bySocket.get(Reflect.get(socket, '_parent') ?? socket)
}

/** What `net.fail()` matches a socket by. */
export function faultUrl(target: Target): string {
  return `tcp://${describeTarget(target)}`
}

// An idle connection is unref'd by its pool, but not at once. It breaks when it is next written to, where the test can see that.
function isInUse({ socket }: Connection): boolean {
  const held = clientsSocketOf(socket)
  const request = Reflect.get(held, '_httpMessage') as { res?: { complete: boolean } | null } | null | undefined
  const isIdle = rawHandle(socket)?.hasRef() === false || request?.res?.complete || isIdleInUndici(held)
  return !socket.destroyed && !socket.connecting && !isIdle
}

/** Breaks the open connections that a new fault matches, but not those of another running test. */
export function breakConnections(network: Network, fault: Fault): void {
  for (const reference of open) {
    const connection = reference.deref()
    if (!connection) open.delete(reference)
    if (!connection || !isInUse(connection)) continue
    const { user, target, socket } = connection
    if (user && user !== network && user.world.live && !user.world.outsideTests) continue
    if (!fault.strikes(faultUrl(target), 'open')) continue
    network.world.record('request', `${faultUrl(target)} ${fault.code}`)
    socket.destroy(connectionError(fault.code, target, 'open'))
  }
}
