// Node connects at once, but sends no head until the first write. What needs no head must not wait for one.
import type { ClientRequest } from 'node:http'
import { real } from '@snowglobe/core'
import { mayBeMocked } from '../reach.ts'
import { judgedTarget, urlOf, type Caller, type Route } from './caller.ts'
import { onLull } from './lull.ts'
import type { MemorySocket } from './memory-socket.ts'

/** Tells the gateway of a request that can only fail, in a head that is written for it. */
function speakFor(request: ClientRequest, socket: MemorySocket): void {
  const lines = request
    .getRawHeaderNames()
    .filter((name) => !/^(content-length|transfer-encoding|expect)$/i.test(name))
    .flatMap((name) => [request.getHeader(name)].flat().map((value) => `${name}: ${value}\r\n`))
  socket.sayLast(Buffer.from(`${request.method} ${request.path} HTTP/1.1\r\n${lines.join('')}\r\n`, 'latin1'))
}

/** Gives a request that has written nothing its fault, its refusal, or the error of its real connection. */
export function watchForHead(request: ClientRequest, socket: MemorySocket, route: Route, caller: Caller): void {
  const { network, site } = caller
  const isWaiting = (): boolean => !socket.hasWritten && !socket.destroyed && !socket.peer.destroyed
  const speak = (): unknown => isWaiting() && speakFor(request, socket)

  function decide(): void {
    if (!network || !isWaiting() || request.method === 'CONNECT') return
    const url = urlOf(request.path, String(request.getHeader('host') ?? ''), route)
    if (network.faults.has(url.href)) return void speak()
    if (mayBeMocked(network, url)) return
    const isViaProxy = !request.path.startsWith('/')
    if (!network.allows(judgedTarget(url, route)) && !route.isSafe?.(isViaProxy)) return void speak()
    if (isViaProxy) return
    const early = route.send({ method: request.method, path: request.path })
    route.early = { request: early }
    early.on('error', (error) => {
      if (route.early) route.early.error = error
      speak()
    })
    socket.peer.once('close', () => route.early?.request.destroy())
  }

  socket.once('connect', () => {
    if (socket.hasWritten || !network) return
    real.setImmediate(() => {
      if (!isWaiting()) return
      caller.context.runInAsyncScope(() => {
        const cancel = onLull(network, `the head of a request to ${request.host}`, site, decide)
        socket.peer.once('close', cancel)
      })
    })
  })
}
