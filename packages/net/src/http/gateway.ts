import type { IncomingMessage, Server, ServerResponse } from 'node:http'
import { real, unfaked } from '@snowglobe/core'
import type { Network } from '../network.ts'
import { answerUpgrade } from '../websocket/upgrade.ts'
import { currentCaller, hasStarted, urlOf, type Caller, type Route } from './caller.ts'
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
  close(): void
}

const connections = new WeakMap<object, Connection>()
let server: Server | undefined

function begin(incoming: IncomingMessage, answer: (exchange: Exchange) => Promise<void>): void {
  const socket = incoming.socket as MemorySocket
  const { route, callers } = connections.get(socket)!
  const caller = callers.shift() ?? currentCaller()
  hasStarted(caller)
  caller.context.runInAsyncScope(() => {
    const exchange = new Exchange(caller, route, incoming, urlOf(incoming.url!, incoming.headers.host, route))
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
    .on('checkContinue', (incoming, outgoing) => begin(incoming, (exchange) => respond(exchange, outgoing, true)))
    .on('upgrade', (incoming, _socket, head) => begin(incoming, (exchange) => answerUpgrade(exchange, head)))
    .on('connect', (incoming, socket) => openTunnel(incoming, socket as MemorySocket))
}

/** Puts an HTTP server in memory at the other end of a client's socket. Node's own parser reads what it sends. */
export function serveInMemory(client: MemorySocket, route: Route): void {
  function close(): void {
    // A request whose head has not come would hear of a hang-up after its test, perhaps with no listener for it.
    if (connection.callers.length > 0) client.silence()
    client.destroy()
    client.peer.destroy()
  }
  const connection: Connection = { route, callers: [], close }
  connections.set(client.peer, connection)
  client.once('close', () => {
    connection.owner?.connections.delete(connection)
    connection.callers.forEach(hasStarted)
  })
  server ??= unfaked(createServer)
  server.emit('connection', client.peer)
  // After the ticks in which a client attaches its listeners. It is the work of no test in particular, since a pool
  // may open it for one test in the context of another.
  unfaked(() => real.setImmediate(() => client.open()))
}

/** Gives a client a connection to the mocks. */
export function connectInMemory(route: Route): MemorySocket {
  const client = MemorySocket.pair(route.target.port ?? 0, route.secure)
  serveInMemory(client, route)
  return client
}

/** Says who makes the next request on a client's socket, if that is one of ours. */
export function announceCaller(client: object, caller: Caller): void {
  const connection = client instanceof MemorySocket && connections.get(client.peer)
  if (!connection) return hasStarted(caller)
  connection.callers.push(caller)
  // The test that used it last closes it. An earlier one must not, while this request is in flight.
  connection.owner?.connections.delete(connection)
  connection.owner = caller.network
  connection.owner?.connections.add(connection)
}
