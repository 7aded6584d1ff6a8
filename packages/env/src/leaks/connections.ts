import { Socket } from 'node:net'
import { checkHttpSockets, checkSocket, connectOptionsOf, isForHttpAgent, whenClosed } from '@snowglobe/core'
import type { Patcher } from '@snowglobe/core'
import { onUndiciConnection } from '../libraries/undici.ts'
import { Connection, type NodeSocket } from './connection.ts'

/** Follows the connections that this process opens. `open` holds them until they close. */
export function watchConnections(patcher: Patcher, open: Set<Connection>, onOpen: (it: Connection) => void): void {
  const bySocket = new WeakMap<object, Connection>()
  // After an upgrade to TLS, another socket does the writing.
  const find = (socket: NodeSocket): Connection | undefined => bySocket.get(socket._parent ?? socket)
  patcher.onUndo(() => open.clear())
  checkHttpSockets(patcher)

  patcher.wrap(Socket.prototype, 'connect', (original) => {
    return function (this: Socket, ...args: unknown[]) {
      checkSocket(this)
      const result = original.apply(this, args)
      const connection = new Connection(this, isForHttpAgent(connectOptionsOf(args)))
      bySocket.set(this, connection)
      open.add(connection)
      whenClosed(this, () => open.delete(connection))
      onOpen(connection)
      return result
    }
  })
  patcher.wrap(Socket.prototype, 'write', (original) => {
    return function (this: NodeSocket, ...args: unknown[]) {
      find(this)?.noteWrite(this, args[0])
      return original.apply(this, args)
    }
  })
  patcher.wrap(Socket.prototype, 'end', (original) => {
    return function (this: NodeSocket, ...args: unknown[]) {
      const connection = find(this)
      if (connection) connection.isClosing = true
      return original.apply(this, args)
    }
  })
  onUndiciConnection(patcher, (socket) => {
    const connection = find(socket)
    if (connection) connection.isHttp = true
  })
}
