// Node warns of a leak at an emitter's eleventh listener, so the fakes share one on each socket.
import type { Socket } from 'node:net'

const waiting = new WeakMap<Socket, Set<() => void>>()

function onClose(this: Socket): void {
  const callbacks = waiting.get(this)
  waiting.delete(this)
  this.off('close', onClose)
  callbacks?.forEach((callback) => callback())
}

/** Calls back when the socket next closes. Returns a function that cancels that. */
export function whenClosed(socket: Socket, callback: () => void): () => void {
  const callbacks = waiting.get(socket) ?? new Set()
  waiting.set(socket, callbacks.add(callback))
  // A library may have removed all listeners. Ours goes first, since another may connect the socket again.
  if (socket.listenerCount('close', onClose) === 0) socket.prependListener('close', onClose)
  return () => {
    if (callbacks.delete(callback) && waiting.get(socket)?.size === 0) socket.off('close', onClose)
  }
}
