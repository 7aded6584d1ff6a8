import type { ClientRequest, IncomingMessage, InformationEvent, RequestOptions } from 'node:http'
import net from 'node:net'
import { shared } from '@snowglobe/core'
import { runEscorted } from '../guard/departures.ts'
import { urlTarget } from '../target.ts'
import type { Route } from './caller.ts'
import type { Exchange } from './exchange.ts'
import { http, https, tls } from './node-modules.ts'

/** True while we make a real request of our own, which the client hooks must leave alone. The guard still applies. */
export const ownRequest: { making: boolean } = shared('own request', () => ({ making: false }))

/** Runs `make`, whose request is then real. */
export function asOwnRequest<T>(make: () => T): T {
  ownRequest.making = true
  try {
    return runEscorted(undefined, make)
  } finally {
    ownRequest.making = false
  }
}

const ownRequests = new WeakSet<ClientRequest>()

/** Whether we made that request. An agent may hand it to another long after `asOwnRequest()` has returned. */
export function isOwnRequest(request: ClientRequest): boolean {
  return ownRequests.has(request)
}

/** A real request, with no header that the client did not send. */
export function requestForReal(options: RequestOptions, secure = false): ClientRequest {
  const request = asOwnRequest(() => (secure ? https : http).request({ ...options, setHost: false }))
  ownRequests.add(request)
  return request
}

/** A route whose real requests each take a new connection from `connect`. */
export function routeOver(target: Route['target'], secure: boolean, connect: () => net.Socket): Route {
  function createConnection(): net.Socket {
    const socket = connect()
    // The client has asked to keep it alive, but no pool holds it. Left open, it would keep the process running.
    return socket.once('free', () => socket.destroy())
  }
  return { target, secure, send: (options) => requestForReal({ ...options, createConnection }) }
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

function begin({ incoming, url, route, isViaProxy }: Exchange): ClientRequest {
  const { method, url: path } = incoming
  const { early } = route
  route.early = undefined
  if (early?.error) process.nextTick(() => early.request.emit('error', early.error))
  if (early) return Object.assign(early.request, { method, path })
  if (!isViaProxy || route.hasOwnLine?.()) return route.send({ method, path })
  // A request to a proxy goes straight to its own host, which is the one that was allowed.
  return tunnelRoute(url.host, url.protocol === 'https:').send({ method, path: url.pathname + url.search })
}

function sendBody({ upload, incoming }: Exchange, request: ClientRequest): void {
  let release: (() => void) | undefined
  const resume = (): void => {
    release?.()
    release = undefined
  }
  const write = (chunk: Buffer): void => {
    if (!request.destroyed && !request.write(chunk)) release ??= upload.holdBack()
  }
  request.on('drain', resume).on('close', resume)
  if (upload.state === 'open' && upload.size === 0) request.flushHeaders()
  upload.read(write, (isWhole) => {
    if (!isWhole) return void request.on('error', () => {}).destroy()
    request.addTrailers(incoming.trailers)
    request.end()
  })
}

/** Sends an exchange's request on to the real server, as the client writes it. */
export function forward(exchange: Exchange, headers: string[] = exchange.incoming.rawHeaders): ClientRequest {
  const request = begin(exchange)
  request.removeHeader('host')
  const seen = new Set<string>()
  for (let index = 0; index < headers.length; index += 2) {
    const [name, value] = [headers[index]!, headers[index + 1]!]
    if (seen.has(name.toLowerCase())) request.appendHeader(name, value)
    else request.setHeader(name, value)
    seen.add(name.toLowerCase())
  }
  exchange.signal.addEventListener('abort', () => request.on('error', () => {}).destroy(), { once: true })
  sendBody(exchange, request)
  return request
}

/** Marks a socket as an HTTP client's, as Node does, so that it is not taken for a leak of the test's. */
export function markAsHttp(socket: net.Socket): void {
  if (Reflect.get(socket, '_httpMessage') === undefined) Reflect.set(socket, '_httpMessage', null)
}

/** The head of a response, as it goes over the wire. */
export function headOf({ statusCode, statusMessage, rawHeaders }: IncomingMessage | InformationEvent): string {
  const lines = rawHeaders.map((part, index) => (index % 2 === 0 ? `${part}: ` : `${part}\r\n`))
  return `HTTP/1.1 ${statusCode} ${statusMessage}\r\n${lines.join('')}\r\n`
}
