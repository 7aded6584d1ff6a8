import type { Socket } from 'node:dgram'
import { captureSite, listen, type Patcher } from '@snowglobe/core'
import { clockForTimers } from '../current.ts'

function portOf(socket: Socket, end: 'address' | 'remoteAddress'): number | undefined {
  try {
    return socket[end]().port
  } catch {
    return undefined // Not bound, or not connected.
  }
}

/** Watches UDP. A socket that listens for messages and sends to another process is taken to await a reply. */
export function watchDatagrams(patcher: Patcher): void {
  const open = new Set<Socket>()
  let patched = false

  function noteSend(socket: Socket, args: unknown[]): void {
    const clock = clockForTimers()
    if (!clock) return
    clock.workload.activity++
    const port = portOf(socket, 'remoteAddress') ?? args.findLast((arg) => typeof arg === 'number')
    if (socket.listenerCount('message') === 0 || [...open].some((own) => portOf(own, 'address') === port)) return
    const work = { what: `a UDP reply from port ${port}`, site: captureSite(), openEnded: true }
    let answered = false
    socket.prependOnceListener('message', () => (answered = true))
    clock.workload.add({ poll: () => (answered || !open.has(socket) ? 'over' : work) })
  }

  listen<{ socket: Socket }>(patcher, 'udp.socket', ({ socket }) => {
    open.add(socket)
    socket.once('close', () => open.delete(socket))
    if (patched) return
    patched = true
    patcher.wrap(Object.getPrototypeOf(socket), 'send', (original) => {
      return function (this: Socket, ...args: unknown[]) {
        const result = original.apply(this, args)
        // A send from an unbound socket is queued, and comes here again.
        if (portOf(this, 'address') === undefined) clockForTimers()?.driver.wake()
        else noteSend(this, args)
        return result
      }
    })
  })
}
