import { once } from 'node:events'
import http from 'node:http'
import https from 'node:https'
import net from 'node:net'
import { text } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'
import certificate from '../fixtures/certificate.json' with { type: 'json' }

export const HOST = '127.0.0.1'

export const bodyOf = (request) => once(request, 'response').then(([response]) => text(response))
export const errorOf = (emitter) => once(emitter, 'error').then(([error]) => error)

/** Starts a server of this process for one test, and gives its port. */
export async function listen(server) {
  const sockets = new Set<net.Socket>()
  server.on('connection', (socket) => sockets.add(socket.on('error', () => {})))
  onTestFinished(() => sockets.forEach((socket) => socket.destroy()))
  onTestFinished(() => void server.close())
  await once(server.listen(0, HOST).unref(), 'listening')
  return server.address().port
}

/** The port of an HTTP or HTTPS server that answers `own` and the Host header. */
export function ownServer(protocol = 'http') {
  const answer = (request, response) => response.end(`own ${request.headers.host.split(':')[0]}`)
  return listen(protocol === 'https' ? https.createServer(certificate, answer) : http.createServer(answer))
}

/** A port that this process has listened on and closed. */
export async function closedPort() {
  const server = net.createServer()
  await once(server.listen(0, HOST), 'listening')
  const { port } = server.address() as net.AddressInfo
  await once(server.close(), 'close')
  return port
}

/** A `lookup` that answers every name with these addresses, at once or a turn later. */
export function lookupOf(addresses = [HOST], when = (answer) => answer()) {
  const list = addresses.map((address) => ({ address, family: net.isIP(address) }))
  return (_host, { all }, done) => void when(() => (all ? done(null, list) : done(null, addresses[0], list[0].family)))
}

/** The error that ends an env, if any. */
export function verdictOf(env) {
  try {
    env.restore()
  } catch (error) {
    return error
  }
  return undefined
}
