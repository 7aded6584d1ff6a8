import 'snowglobe/vitest/setup'
import { spawn } from 'node:child_process'
import dgram from 'node:dgram'
import { once } from 'node:events'
import http from 'node:http'
import http2 from 'node:http2'
import net from 'node:net'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import tls from 'node:tls'
import { promisify } from 'node:util'
import * as msw from 'msw'
import { createTestEnv, currentEnv } from 'snowglobe'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import { WebSocket } from 'ws'
import { tempFolder } from '../../e2e/test/support/project.ts'
import { useRemote } from './support/remote.ts'
import { bodyOf, closedPort, errorOf, HOST, verdictOf } from './support/servers.ts'

const remote = useRemote()
const folder = tempFolder({}, afterAll)
const shapeOf = (error) => ({ ...error, name: error.name, message: error.message, errors: error.errors?.map(shapeOf) })

const CLIENTS = {
  fetch: (host, port) => fetch(`http://${host}:${port}`).catch(({ cause }) => cause),
  'node:http': (host, port) => errorOf(http.get({ host, port })),
  'a request that has written nothing': (host, port) => errorOf(http.request({ host, port, method: 'POST' })),
  ws: (host, port) => errorOf(new WebSocket(`ws://${host}:${port}`)),
  TCP: (host, port) => errorOf(net.connect(port, host, () => expect.unreachable())),
  TLS: (host, port) => errorOf(tls.connect(port, host)),
  'HTTP/2': (host, port) => errorOf(http2.connect(`http://${host}:${port}`, () => expect.unreachable())),
  'a request for a tunnel': (host, port) =>
    errorOf(http.request({ host, port, method: 'CONNECT', path: 'shop.test:443' }).end()),
}

test.each(Object.entries(CLIENTS))(
  "%s gets the system's own error from a closed port, with no verdict",
  async (_, call) => {
    const port = await closedPort()
    for (const host of [HOST, 'localhost']) {
      const real = await currentEnv().real(() => call(host, port))
      expect(shapeOf(await call(host, port))).toEqual(shapeOf(real))
      expect(real.code).toBe('ECONNREFUSED')
    }
  },
)

test('one socket is refused each time that it tries again, and connects once the server is back', async () => {
  const [port, socket, heard] = [await closedPort(), new net.Socket(), []]
  socket.on('error', ({ code }) => heard.push(code))
  for (const attempt of [1, 2, 3])
    await new Promise((resolve) => socket.connect(port, HOST, () => heard.push(attempt)).once('close', resolve))
  await using server = net.createServer((peer) => peer.end())
  await once(server.listen(port, HOST), 'listening')
  await once(socket.connect(port, HOST).resume(), 'close')
  expect(heard).toEqual(['ECONNREFUSED', 'ECONNREFUSED', 'ECONNREFUSED', 1, 2, 3])
})

test('one socket meets a fault as often as it says, and a refusal reaches no server', async () => {
  const [env, socket, before] = [createTestEnv(), new net.Socket(), await remote.arrivals()]
  env.net.fail({ url: 'tcp://*', code: 'ETIMEDOUT', times: 2 })
  const codes = []
  socket.on('error', ({ code }) => codes.push(code))
  while (codes.length < 4) await new Promise((resolve) => socket.connect(remote.ports.tcp, HOST).once('close', resolve))
  expect(codes).toEqual(['ETIMEDOUT', 'ETIMEDOUT', 'SNOWGLOBE_UNMOCKED_REQUEST', 'SNOWGLOBE_UNMOCKED_REQUEST'])
  expect([env.net.takeUnmocked().length, await remote.arrivals()]).toEqual([2, before])
})

test.each([HOST, 'localhost'])('a server on %s is reached in the turn in which it begins to listen', async (host) => {
  const port = await closedPort()
  await using server = http.createServer((_, response) => response.setHeader('connection', 'close').end('up'))
  const answers = [
    () => bodyOf(http.get({ host, port })),
    () => fetch(`http://${host}:${port}`).then((response) => response.text()),
    () => text(net.connect(port, host).end('GET / HTTP/1.0\r\n\r\n')).then((all) => all.slice(-2)),
  ]
  server.listen(port, host)
  expect(await Promise.all(answers.map((answer) => answer()))).toEqual(['up', 'up', 'up'])
})

test.each(['fetch', 'node:http', 'ws', 'TCP', 'TLS'])(
  '%s reaches no other process on a port that a server fails to take',
  async (name) => {
    const [before, port] = [await remote.arrivals(), remote.ports.http]
    const failure = errorOf(net.createServer().listen(port, HOST))
    expect(await CLIENTS[name](HOST, port)).toMatchObject({ code: 'SNOWGLOBE_UNMOCKED_REQUEST' })
    expect(await failure).toMatchObject({ code: 'EADDRINUSE' })
    expect([currentEnv().net.takeUnmocked().length, await remote.arrivals()]).toEqual([1, before])
  },
)

test('a Unix socket that has closed gives the same error as the system', async () => {
  const path = join(folder, 'closed.sock')
  const server = net.createServer().listen(path)
  await once(server, 'listening')
  await once(server.close(), 'close')
  const call = () => errorOf(net.connect(path)).then(shapeOf)
  expect(await call()).toEqual(await currentEnv().real(call))
})

test('a datagram to a closed port is lost', async () => {
  const [server, client] = [dgram.createSocket('udp4'), dgram.createSocket('udp4')]
  await once(server.bind(0, HOST), 'listening')
  const { port } = server.address()
  server.close()
  expect(await promisify(client.send).call(client, 'hello', port, HOST)).toBe(5)
  client.close()
})

test('a handler still answers for a closed port, and what it leaves is down', async () => {
  const origin = `http://${HOST}:${await closedPort()}`
  currentEnv().net.use(
    msw.http.get(`${origin}/a`, () => new Response('mocked')),
    msw.http.get('*', () => {}),
  )
  expect(await (await fetch(`${origin}/a`)).text()).toBe('mocked')
  await expect(fetch(`${origin}/b`)).rejects.toMatchObject({ cause: { code: 'ECONNREFUSED' } })
})

test('another process that has taken the port gets no connection, until it is allowed', async () => {
  const port = await closedPort()
  const source = `let count = 0; require('http').createServer((_, response) => response.end(String(count))).on('connection', () => count++).listen(${port}, '${HOST}', () => console.log('up'))`
  const child = spawn(process.execPath, ['-e', source])
  onTestFinished(() => void child.kill())
  const env = createTestEnv({ leaks: 'ignore' })
  await once(child.stdout, 'data')
  for (const call of Object.values(CLIENTS)) expect(await call(HOST, port)).toMatchObject({ code: 'ECONNREFUSED' })
  env.net.allow('localhost')
  expect(await (await fetch(`http://${HOST}:${port}`)).text()).toBe('1')
})

test.each(['fetch', 'TCP', 'ws'])(
  'another local port is unmocked, and the advice for %s works and has no number',
  async (name) => {
    const call = () => CLIENTS[name](HOST, remote.ports.http)
    const env = createTestEnv()
    await call()
    const advice = verdictOf(env).message.split('\n').slice(-2).join('\n')
    expect(advice).toContain("allow: ['localhost']")
    expect(advice).not.toContain(remote.ports.http)
    createTestEnv().net.fail({ url: /url: '(.*?)'/.exec(advice)[1], code: 'ECONNREFUSED' })
    expect(await call()).toMatchObject({ code: 'ECONNREFUSED' })
  },
)
