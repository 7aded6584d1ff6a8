import type { ClientRequest, IncomingMessage, RequestOptions } from 'node:http'
import net from 'node:net'
import { shared } from '@snowglobe/core'
import { urlTarget } from '../target.ts'
import type { Route } from './caller.ts'
import type { Exchange } from './exchange.ts'
import { http, https, tls } from './node-modules.ts'

/** True while we make a real request of our own, which the client hooks must leave alone. The guard still applies. */
export const ownRequest: { making: boolean } = shared('own request', () => ({ making: false }))

export function asOwnRequest<T>(make: () => T): T {
  ownRequest.making = true
  try {
    return make()
  } finally {
    ownRequest.making = false
  }
}

export function requestForReal(options: RequestOptions, secure = false): ClientRequest {
  return asOwnRequest(() => (secure ? https : http).request(options))
}

/** A route whose real requests each take a new connection from `connect`. */
export function routeOver(target: Route['target'], secure: boolean, connect: () => net.Socket): Route {
  return { target, secure, send: (options) => requestForReal({ ...options, createConnection: connect }) }
}

/** The direct route to `host:port`, for a client that meant to tunnel there. */
export function tunnelRoute(authority: string, secure: boolean): Route {
  const target = urlTarget(new URL(`${secure ? 'https' : 'http'}://${authority}`))
  const options = { host: target.host, port: target.port! }
  return routeOver(target, secure, () =>
    secure
      ? tls.connect({ ...options, servername: net.isIP(options.host!) ? undefined : options.host })
      : net.connect(options),
  )
}

/** Sends an exchange's request on to the real server, as the client wrote it. */
export function forward(exchange: Exchange, headers: string[] = exchange.incoming.rawHeaders): ClientRequest {
  const { incoming, url, route, signal } = exchange
  // A request to a proxy goes straight to its own host, which is the one that was allowed.
  const viaProxy = incoming.url !== url.pathname + url.search && /^https?:/i.test(incoming.url!)
  const { send } = viaProxy ? tunnelRoute(url.host, url.protocol === 'https:') : route
  const request = send({ method: incoming.method, path: viaProxy ? url.pathname + url.search : incoming.url, headers })
  signal.addEventListener('abort', () => request.on('error', () => {}).destroy(), { once: true })
  return request.end(exchange.body)
}

/** The head of a response, as it goes over the wire. */
export function headOf({ statusCode, statusMessage, rawHeaders }: IncomingMessage): string {
  const lines = rawHeaders.map((part, index) => (index % 2 === 0 ? `${part}: ` : `${part}\r\n`))
  return `HTTP/1.1 ${statusCode} ${statusMessage}\r\n${lines.join('')}\r\n`
}
