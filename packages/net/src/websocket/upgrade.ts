import type { Exchange } from '../http/exchange.ts'
import { forward, headOf } from '../http/real-requests.ts'
import { serveWithHandlers } from './serve.ts'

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
  exchange.socket.on('error', () => {})
  if (!(await exchange.admit())) return
  if (await serveWithHandlers(exchange, head)) return
  return exchange.isAllowed ? tunnelToRealServer(exchange, head) : exchange.refuse()
}
