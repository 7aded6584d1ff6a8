import type { ServerResponse } from 'node:http'
import type { Exchange } from './exchange.ts'
import { forward, headOf } from './real-requests.ts'

/** Lets the real server answer. Both bodies stream. */
export function passThrough(exchange: Exchange, outgoing: ServerResponse, onContinue?: () => void): void {
  const headers = exchange.incoming.rawHeaders.map((part) =>
    part.replace(/^msw\/passthrough$/, '*/*').replace(', msw/passthrough', ''),
  )
  forward(exchange, headers)
    .on('error', (error) => exchange.fail(error))
    .on('continue', () => onContinue?.())
    .on('information', (head) => head.statusCode !== 100 && outgoing.socket?.write(headOf(head), 'latin1'))
    .on('response', (response) => {
      exchange.noteStatus(response.statusCode!)
      exchange.network?.recorder?.capture(exchange, response)
      outgoing.writeHead(response.statusCode!, response.statusMessage, response.rawHeaders).flushHeaders()
      response.on('error', () => exchange.socket.end())
      response.on('end', () => outgoing.addTrailers(response.trailers)).pipe(outgoing)
    })
}
