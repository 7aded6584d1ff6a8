import 'snowglobe/vitest/setup'
import { spawn } from 'node:child_process'
import dgram from 'node:dgram'
import { once } from 'node:events'
import http from 'node:http'
import http2 from 'node:http2'
import net from 'node:net'
import { join } from 'node:path'
import tls from 'node:tls'
import { promisify } from 'node:util'
import * as msw from 'msw'
import { createTestEnv, currentEnv } from 'snowglobe'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import { WebSocket } from 'ws'
import { tempFolder } from '../../e2e/test/support/project.ts'
import { useRemote } from './support/remote.ts'
import { closedPort, errorOf, HOST, verdictOf } from './support/servers.ts'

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
  'HTTP/2': (host, port) => errorOf(http2.connect(`http://${host}:${port}`)),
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

test('so does a Unix socket that has closed', async () => {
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
