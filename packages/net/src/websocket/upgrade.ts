import { createRequire } from 'node:module'
import { unfaked } from '@snowglobe/core'
import type { WebSocket } from 'ws'
import type { SocketHandler } from '../handlers.ts'
import type { Exchange } from '../http/exchange.ts'
import { resolutionContext } from '../http/mock.ts'
import { asOwnRequest, forward, headOf } from '../http/real-requests.ts'
import { ClientHalf, dataOf, ServerHalf } from './connection.ts'

const require = createRequire(import.meta.url)

async function serveWithHandlers(exchange: Exchange, head: Buffer, handlers: SocketHandler[]): Promise<void> {
  const ws = unfaked(() => require('ws') as typeof import('ws'))
  const { incoming, href } = exchange
  const socket = await new Promise<WebSocket>((resolve) => {
    new ws.WebSocketServer({ noServer: true, clientTracking: false }).handleUpgrade(
      incoming,
      exchange.socket,
      head,
      resolve,
    )
  })
  exchange.noteStatus(101)
  const protocols = incoming.headers['sec-websocket-protocol']?.split(/\s*,\s*/)
  const client = new ClientHalf(exchange, socket)
  const server = new ServerHalf(exchange, client, () => asOwnRequest(() => new ws.WebSocket(href, protocols)))
  socket.on('error', () => {})
  socket.on('message', (bytes: Buffer, isBinary) => {
    const data = dataOf(bytes, isBinary)
    if (client.emit('message', { data }) && server.connected) server.send(data)
  })
  socket.on('close', (code, reason) => client.emit('close', { code, reason: String(reason), wasClean: code !== 1006 }))
  // Every matching handler hears of the connection before the first message can arrive.
  await Promise.all(
    handlers.map((handler) => handler.run({ client, server, info: { protocols } }, resolutionContext())),
  )
}

function tunnelToRealServer(exchange: Exchange, head: Buffer): void {
  const { socket } = exchange
  forward(exchange)
    .on('error', (error) => exchange.fail(error))
    .on('response', (response) => {
      exchange.noteStatus(response.statusCode!)
      // The body below is already decoded, and ends with the connection.
      socket.write(headOf(response).replace(/^transfer-encoding:.*\r\n/im, ''))
      response.pipe(socket)
    })
    .on('upgrade', (response, upstream, upstreamHead) => {
      exchange.noteStatus(101)
      socket.write(Buffer.concat([Buffer.from(headOf(response), 'latin1'), upstreamHead]))
      if (head.length > 0) upstream.write(head)
      exchange.signal.addEventListener('abort', () => upstream.destroy(), { once: true })
      upstream.on('error', (error) => exchange.fail(error))
      socket.pipe(upstream).pipe(socket)
    })
}

/** Answers a request to switch protocols from WebSocket handlers or the real server, or refuses it. */
export async function answerUpgrade(exchange: Exchange, head: Buffer): Promise<void> {
  const { network, href: url } = exchange
  exchange.socket.on('error', () => {})
  if (!(await exchange.admit())) return
  const candidates = exchange.isWebSocket ? (network?.handlers.socketHandlers() ?? []) : []
  const handlers = candidates.filter(
    (handler) => handler.parse({ url, resolutionContext: resolutionContext() }).match.matches,
  )
  if (handlers.length === 0) return exchange.isAllowed ? tunnelToRealServer(exchange, head) : exchange.refuse()
  await exchange.waitOutLatency()
  return serveWithHandlers(exchange, head, handlers)
}
