import { loadPackage } from '@snowglobe/core'
import type { WebSocket } from 'ws'
import type { SocketHandler } from '../handlers.ts'
import type { Exchange } from '../http/exchange.ts'
import { resolutionContext, runHandlers } from '../http/mock.ts'
import { asOwnRequest } from '../http/real-requests.ts'
import { isFromDom } from '../libraries/doms.ts'
import { checkExtensions } from '../msw/extensions.ts'
import { createConnection } from './connection.ts'

function loadWs(): typeof import('ws') {
  return loadPackage<typeof import('ws')>('ws', import.meta.url)
}

/** Gives the function that accepts a handshake, or nothing if ws has turned it down as malformed. */
function checkHandshake(exchange: Exchange, head: Buffer): (() => WebSocket) | undefined {
  let accept: ((isAccepted: boolean) => void) | undefined
  let socket: WebSocket | undefined
  const verifyClient = (_info: unknown, done: typeof accept): void => void (accept = done)
  const server = new (loadWs().WebSocketServer)({ noServer: true, clientTracking: false, verifyClient })
  server.handleUpgrade(exchange.incoming, exchange.socket, head, (opened) => (socket = opened))
  if (!accept) return undefined
  return () => {
    accept!(true)
    if (!socket) throw new DOMException('The client left before the handshake.', 'AbortError')
    exchange.noteStatus(101)
    // Every handler hears of the connection before the first message can arrive.
    socket.pause()
    return socket
  }
}

async function runSocketHandlers(exchange: Exchange, head: Buffer, handlers: SocketHandler[]): Promise<boolean> {
  handlers.forEach(checkExtensions)
  const shakeHands = checkHandshake(exchange, head)
  if (!shakeHands) return true
  const connection = createConnection(exchange, shakeHands, (protocols) =>
    asOwnRequest(() => new (loadWs().WebSocket)(exchange.href, protocols)),
  )
  let isTaken = false
  for (const handler of handlers) {
    const result = await exchange.network!.handlers.states.run(() => handler.run(connection, resolutionContext()))
    isTaken ||= result !== null && result !== false
  }
  if (exchange.signal.aborted) return true
  if (!isTaken && !connection.client.isAccepted) return false
  connection.client.open()
  return true
}

/** To msw, the handshake of any client but the global `WebSocket` is a request, which an HTTP handler may turn down. */
async function runRequestHandlers(exchange: Exchange): Promise<boolean> {
  const { incoming } = exchange
  const isGlobalClient = incoming.headers['sec-fetch-mode'] === 'websocket' || isFromDom(incoming)
  if (isGlobalClient || exchange.isAllowed) return false
  const response = await runHandlers(exchange.network!, exchange)
  // One that succeeds is a catch-all, which must not hide an unmocked connection.
  if (typeof response !== 'object' || response.ok) return false
  const body = Buffer.from(await response.arrayBuffer())
  await exchange.waitOutLatency()
  if (response.type === 'error') exchange.failWith('ECONNRESET')
  if (exchange.signal.aborted) return true
  exchange.noteStatus(response.status)
  const lines = [...response.headers].map(([name, value]) => `${name}: ${value}\r\n`)
  exchange.socket.write(`HTTP/1.1 ${response.status} ${response.statusText}\r\n${lines.join('')}\r\n`, 'latin1')
  exchange.socket.end(body)
  return true
}

/** Offers a WebSocket handshake to the handlers. Returns false, with nothing sent, if none takes it. */
export async function serveWithHandlers(exchange: Exchange, head: Buffer): Promise<boolean> {
  const { network, href: url } = exchange
  if (!network || !exchange.isWebSocket) return false
  const handlers = network.handlers.socketHandlers().filter((handler) => {
    return handler.predicate({ url, parsedResult: handler.parse({ url, resolutionContext: resolutionContext() }) })
  })
  if (handlers.length === 0) return runRequestHandlers(exchange)
  await exchange.waitOutLatency()
  return runSocketHandlers(exchange, head, handlers)
}
