import type { Socket } from 'node:net'
import type { AnyFunction } from '@snowglobe/core'
import type { MemorySocket } from './memory-socket.ts'
import { markAsHttp } from './real-requests.ts'

const TRAITS = [
  'address',
  'localAddress',
  'localPort',
  'remoteAddress',
  'remoteFamily',
  'remotePort',
  'ref',
  'unref',
  'alpnProtocol',
  'authorized',
  'authorizationError',
  'servername',
  'getCipher',
  'getPeerCertificate',
  'getPeerX509Certificate',
  'getProtocol',
  'getSession',
  'isSessionReused',
]

/**
 * Makes `client` pass for `socket`, whose lookup has yet to say where it goes. Until that socket connects, the
 * returned function parts the two, so that a mock can take its place.
 */
export function standIn(client: MemorySocket, socket: Socket): () => void {
  const lookedUp = (...args: unknown[]): boolean => client.emit('lookup', ...args)
  const failed = (error: Error): unknown => client.destroy(error)
  const ready = 'encrypted' in socket ? 'secureConnect' : 'connect'
  const closed = (): unknown => (socket.writableFinished || client.errored ? socket.destroy() : socket.destroySoon())
  const giveUp = (): unknown => socket.destroy()
  function join(): void {
    for (const name of TRAITS.filter((trait) => trait in socket)) {
      const value: unknown = Reflect.get(socket, name)
      const own = typeof value === 'function' ? (value as AnyFunction).bind(socket) : value
      Object.defineProperty(client, name, { value: own, configurable: true, writable: true })
    }
    client.off('close', giveUp).once('close', closed)
    socket.once('close', () => client.peer.end())
    client.peer.pipe(socket).pipe(client.peer)
    client.open()
  }
  markAsHttp(socket)
  socket.on('lookup', lookedUp).on('error', failed).once(ready, join)
  client.once('close', giveUp)
  return () => {
    socket.off('lookup', lookedUp).off('error', failed).off(ready, join)
    client.off('close', giveUp)
  }
}
