import 'snowglobe/vitest/setup'
import { once } from 'node:events'
import http from 'node:http'
import http2 from 'node:http2'
import https from 'node:https'
import net from 'node:net'
import { text } from 'node:stream/consumers'
import tls from 'node:tls'
import { createTestEnv, currentEnv } from 'snowglobe'
import { describe, expect, onTestFinished, test } from 'vitest'
import { elapsed, listen, sleep } from './support/time.ts'

// A shared key needs no certificate.
const PSK = { ciphers: 'PSK+HIGH', maxVersion: 'TLSv1.2', checkServerIdentity: () => {} }
const KEY = Buffer.alloc(16, 1)
const SLOW_BODY = 'POST / HTTP/1.1\r\nHost: a\r\nContent-Length: 5\r\n\r\nab'
const LIMITS = { headersTimeout: 6000, requestTimeout: 9000, connectionsCheckingInterval: 500 }

describe.each([
  ['HTTP', http.createServer, (port) => net.connect(port, '127.0.0.1')],
  [
    'HTTPS',
    (options, handler) => https.createServer({ ...options, ...PSK, pskCallback: () => KEY }, handler),
    (port) => tls.connect(port, '127.0.0.1', { ...PSK, pskCallback: () => ({ psk: KEY, identity: 'test' }) }),
  ],
])('an %s server', (_, createServer, connect) => {
  async function open(options = {}) {
    const server = createServer(options, (request, response) => request.resume().on('end', () => response.end('ok')))
    server.on('upgrade', (_request, socket) => socket.write('upgraded'))
    const socket = connect(await listen(server))
    onTestFinished(() => (socket.destroy(), server.close().closeAllConnections()))
    return { server, socket }
  }

  test('answers 408 to slow headers, at its next check', async () => {
    const { socket } = await open()
    socket.write('GET / HTTP/1.1\r\n')
    expect([await text(socket), elapsed()]).toEqual([expect.stringContaining('408 Request Timeout'), 90_000])
  })

  test('reports a slow body as a client error, timed from the start of its request', async () => {
    const { server, socket } = await open(LIMITS)
    socket.write('GET / HTTP/1.1\r\nHost: a\r\n\r\n')
    await once(socket, 'data')
    await sleep(2000)
    socket.write(SLOW_BODY)
    const [error] = await once(server, 'clientError')
    expect([error.code, elapsed()]).toEqual(['ERR_HTTP_REQUEST_TIMEOUT', 11_500])
  })

  test('keeps the deadline when the first timer of the test comes after the request began', async () => {
    const { server, socket } = await open(LIMITS)
    socket.write(SLOW_BODY)
    await once(server, 'request')
    const timedOut = once(server, 'clientError').then(elapsed)
    await sleep(60_000)
    expect(await timedOut).toBe(9500)
  })

  // Node gives the body the longer of the two timeouts.
  test.each([
    [{ requestTimeout: 15_000 }, 15_500],
    [{ requestTimeout: 7000 }, 7500],
    [{ requestTimeout: 2000 }, 6500],
    [{ headersTimeout: 15_000 }, 15_500],
    [{ headersTimeout: 1000, requestTimeout: 1000 }, 3500],
    [{ requestTimeout: 0 }, 'never'],
  ])('heeds %j when it is set 3 s into a request', async (change, expected) => {
    const { server, socket } = await open(LIMITS)
    socket.write(SLOW_BODY)
    await sleep(3000)
    Object.assign(server, change)
    expect(await Promise.race([once(server, 'clientError').then(elapsed), sleep(60_000).then(() => 'never')])).toBe(
      expected,
    )
  })

  test('heeds a timeout that a handler switches on', async () => {
    const { server, socket } = await open({ ...LIMITS, headersTimeout: 0, requestTimeout: 0 })
    server.on('request', () => (server.requestTimeout = 2000))
    socket.write(SLOW_BODY)
    await once(server, 'clientError')
    expect(elapsed()).toBe(2500)
  })

  test('has its timeouts as plain values again, once the request has gone', async () => {
    const { server, socket } = await open(LIMITS)
    socket.write(SLOW_BODY)
    const [request] = await once(server, 'request')
    await sleep(1000)
    server.requestTimeout = 7000
    await new Promise((resolve) => request.socket.on('close', resolve))
    expect(Object.getOwnPropertyDescriptor(server, 'requestTimeout')).toEqual({
      value: 7000,
      writable: true,
      enumerable: true,
      configurable: true,
    })
  })

  test.each([
    ['a whole request', 'POST / HTTP/1.1\r\nHost: a\r\nContent-Length: 2\r\n\r\nab'],
    ['an upgrade', 'GET / HTTP/1.1\r\nHost: a\r\nConnection: upgrade\r\nUpgrade: x\r\n\r\n'],
  ])('leaves a connection alone after %s', async (_name, request) => {
    const { socket } = await open({ keepAliveTimeout: 0 })
    socket.write(request)
    await once(socket, 'data')
    await sleep(3_600_000)
    expect([socket.readableLength, socket.readyState]).toEqual([0, 'open'])
  })

  test('does not time out in real time while the clock stands still', async () => {
    const env = createTestEnv({ clock: { mode: 'manual' } })
    const { socket } = await open({ requestTimeout: 20, connectionsCheckingInterval: 5 })
    socket.write('GET / HTTP/1.1\r\n')
    await env.real(() => sleep(100))
    expect(socket.readableLength).toBe(0)
    const reply = text(socket)
    await env.clock.advance(25)
    expect(await reply).toContain('408')
  })
})

test('a server with no port of its own times out the sockets that it is handed', async () => {
  const server = http.createServer(LIMITS)
  server.emit('listening')
  const front = net.createServer((accepted) => server.emit('connection', accepted))
  onTestFinished(() => (front.close(), server.close()))
  const socket = net.connect(await listen(front), '127.0.0.1')
  socket.write('GET / HTTP/1.1\r\n')
  expect([await text(socket), elapsed()]).toEqual([expect.stringContaining('408 Request Timeout'), 6500])
})

describe('HTTP/2', () => {
  async function open(prepare = () => {}) {
    const server = http2.createServer((_, response) => response.write('open'))
    prepare(server)
    const session = http2.connect(`http://127.0.0.1:${await listen(server)}`)
    onTestFinished(() => (session.destroy(), server.close()))
    return { server, session }
  }

  test("a session's timeout is virtual, and traffic restarts it", async () => {
    const { session } = await open()
    session.setTimeout(60_000)
    await sleep(30_000)
    await once(session.request(), 'response')
    await once(session, 'timeout')
    expect(elapsed()).toBe(90_000)
  })

  test("so is a stream's, which 0 switches off", async () => {
    const { session } = await open()
    const stream = session.request().resume()
    await new Promise((resolve) => stream.setTimeout(45_000, resolve))
    stream.setTimeout(1000).setTimeout(0)
    expect([elapsed(), currentEnv().clock.pending()]).toEqual([45_000, []])
  })

  test("so is a server's", async () => {
    const { session } = await open((server) => server.setTimeout(120_000))
    await new Promise((resolve) => session.on('close', resolve).on('error', () => {}))
    expect(elapsed()).toBe(120_000)
  })
})
