import type { IncomingMessage, Server, ServerResponse } from 'node:http'
import { unfaked } from '@snowglobe/core'
import type { Network } from '../network.ts'
import { describeTarget } from '../target.ts'
import { answerUpgrade } from '../websocket/upgrade.ts'
import { currentCaller, hasStarted, type Caller, type Route } from './caller.ts'
import { Exchange } from './exchange.ts'
import { MemorySocket } from './memory-socket.ts'
import { tunnelRoute } from './real-requests.ts'
import { http } from './node-modules.ts'
import { respond } from './respond.ts'

interface Connection {
  route: Route
  /** The callers of requests that are written and not yet parsed, oldest first. */
  callers: Caller[]
  owner?: Network | undefined
}

const connections = new WeakMap<object, Connection>()
let server: Server | undefined

function urlOf({ url = '/', headers }: IncomingMessage, { target, secure }: Route): URL {
  // A client that speaks to a proxy gives the whole URL.
  if (/^https?:\/\//i.test(url)) return new URL(url)
  const host = target.path === undefined ? describeTarget(target) : (headers.host ?? 'localhost')
  return new URL(`${secure ? 'https' : 'http'}://${host}${url.startsWith('/') ? url : '/'}`)
}

function begin(incoming: IncomingMessage, answer: (exchange: Exchange) => Promise<void>): void {
  const socket = incoming.socket as MemorySocket
  const { route, callers } = connections.get(socket)!
  const caller = callers.shift() ?? currentCaller()
  hasStarted(caller)
  caller.context.runInAsyncScope(() => {
    const exchange = new Exchange(caller, route, incoming, urlOf(incoming, route))
    answer(exchange).catch((error: unknown) => exchange.crash(error))
  })
}

// A client that tunnels through a proxy is told that the tunnel is open. What it sends next is mocked as usual.
function openTunnel({ url = '' }: IncomingMessage, socket: MemorySocket): void {
  const connection = connections.get(socket)!
  hasStarted(connection.callers.shift())
  connection.route = tunnelRoute(url, false)
  socket.write('HTTP/1.1 200 Connection Established\r\n\r\n')
  server!.emit('connection', socket)
}

function createServer(): Server {
  const options = { keepAliveTimeout: 0, requireHostHeader: false, maxHeaderSize: 2 ** 20 }
  const onRequest = (incoming: IncomingMessage, outgoing: ServerResponse): void =>
    begin(incoming, (exchange) => respond(exchange, outgoing))
  return http
    .createServer(options, onRequest)
    .on('upgrade', (incoming, _socket, head) => begin(incoming, (exchange) => answerUpgrade(exchange, head)))
    .on('connect', (incoming, socket) => openTunnel(incoming, socket as MemorySocket))
}

/** Gives a client a connection to an HTTP server in memory. Node's own parser reads what it sends. */
export function connectInMemory(route: Route): MemorySocket {
  const [client, socket] = MemorySocket.pair(route.target.port ?? 0, route.secure)
  const connection: Connection = { route, callers: [] }
  connections.set(socket, connection)
  client.once('close', () => {
    connection.owner?.connections.delete(client)
    connection.callers.forEach(hasStarted)
  })
  server ??= unfaked(createServer)
  server.emit('connection', socket)
  return client
}

/** Says who makes the next request on a client's socket, if that is one of ours. */
export function announceCaller(client: object, caller: Caller): void {
  if (!(client instanceof MemorySocket)) return hasStarted(caller)
  const connection = connections.get(client.peer)!
  connection.callers.push(caller)
  // The test that used it last closes it. An earlier one must not, while this request is in flight.
  connection.owner?.connections.delete(client)
  connection.owner = caller.network
  connection.owner?.connections.add(client)
}
