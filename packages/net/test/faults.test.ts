import 'snowglobe/vitest/setup'
import { once } from 'node:events'
import http from 'node:http'
import net from 'node:net'
import tls from 'node:tls'
import * as msw from 'msw'
import { ws } from 'msw/ws'
import { createTestEnv, currentEnv } from 'snowglobe'
import { describe, expect, test } from 'vitest'
import { WebSocket } from 'ws'
import certificate from './fixtures/certificate.json' with { type: 'json' }
import { useRemote } from './support/remote.ts'
import { bodyOf, errorOf, HOST, listen, ownServer, verdictOf } from './support/servers.ts'

const remote = useRemote()
const at = (path) => `http://${HOST}:${remote.ports.http}${path}`
const opened = (socket, event = 'connect') => once(socket, event).then(() => socket)
const echoPort = () => listen(net.createServer((socket) => socket.pipe(socket)))
const echoes = (socket) => (socket.write('a'), once(socket, 'data').then(String))

describe('fail() on what is already open', () => {
  test.each([
    ['ECONNRESET', 'read'],
    ['ETIMEDOUT', 'read'],
    ['EPIPE', 'write'],
  ])('breaks a socket with %s, once, and the next one works', async (code, syscall) => {
    const port = await echoPort()
    const socket = await opened(net.connect(port, HOST))
    currentEnv().net.fail({ url: `tcp://${HOST}:${port}`, code, times: 1, open: true })
    expect(await errorOf(socket)).toMatchObject({ code, syscall, message: `${syscall} ${code}` })
    const next = net.connect(port, HOST)
    expect(await echoes(next)).toBe('a')
    next.destroy()
  })

  test('breaks TLS to an allowed server', async () => {
    const env = createTestEnv({ net: { allow: 'localhost' } })
    const socket = await opened(tls.connect(remote.ports.tls, HOST, { ca: certificate.cert }), 'secureConnect')
    env.net.fail({ url: 'tcp://*', open: true })
    expect(await errorOf(socket)).toMatchObject({ code: 'ECONNRESET' })
  })

  test('breaks a connection that is idle in a pool when it is next used', async () => {
    const [port, agent] = [await ownServer(), new http.Agent({ keepAlive: true })]
    await bodyOf(http.get({ host: HOST, port, agent }))
    await currentEnv().settle()
    currentEnv().net.fail({ url: `tcp://${HOST}:${port}`, times: 1, open: true })
    const request = http.get({ host: HOST, port, agent })
    expect([(await errorOf(request)).code, request.reusedSocket]).toEqual(['ECONNRESET', true])
  })

  test.each([
    ['fetch', async (url) => (await fetch(url)).text()],
    ['http.get', (url) => bodyOf(http.get(url, { agent: false }))],
  ])('is not used up by a connection that %s has only just finished with', async (_, get) => {
    const [first, second] = [await ownServer(), await ownServer()]
    await get(`http://${HOST}:${first}`)
    currentEnv().net.fail({ url: 'tcp://*', times: 1, open: true })
    await expect(fetch(`http://${HOST}:${second}`)).rejects.toMatchObject({ cause: { code: 'ECONNRESET' } })
  })

  test.each([[{}], [{ open: false }], [{ url: 'tcp://other.test:*', open: true }]])(
    'leaves it alone for %j',
    async (fault) => {
      const socket = await opened(net.connect(await echoPort(), HOST))
      currentEnv().net.fail({ url: 'tcp://*', ...fault })
      expect(await echoes(socket)).toBe('a')
      socket.destroy()
    },
  )

  test.each(['mocked', 'real'])('drops a %s WebSocket, which can then reconnect', async (kind) => {
    const url = at('/').replace('http', 'ws')
    const handlers = kind === 'mocked' ? [ws.link(url).addEventListener('connection', () => {})] : []
    const env = createTestEnv({ net: { allow: 'localhost', handlers } })
    const socket = await opened(new WebSocket(url), 'open')
    env.net.fail({ url, times: 1, open: true })
    expect((await once(socket, 'close'))[0]).toBe(1006)
    ;(await opened(new WebSocket(url), 'open')).terminate()
  })

  test('breaks a response half way', async () => {
    const env = createTestEnv({ net: { allow: 'localhost' } })
    const reader = (await fetch(at('/events'))).body.getReader()
    await reader.read()
    env.net.fail({ open: true })
    await expect(reader.read()).rejects.toMatchObject({ message: 'terminated', cause: { code: 'ECONNRESET' } })
  })

  test('breaks a request that waits for its answer only with open: true', async () => {
    const env = createTestEnv({
      clock: { mode: 'manual' },
      net: { latency: '1s', handlers: [msw.http.get('*', () => new Response('ok'))] },
    })
    const [spared, broken] = ['/a', '/b'].map((path) => bodyOf(http.get(at(path))).catch(({ code }) => code))
    await env.settle()
    env.net.fail({ url: at('/a') })
    env.net.fail({ url: at('/b'), open: true })
    await env.clock.advance('1s')
    expect([await spared, await broken]).toEqual(['ok', 'ECONNRESET'])
  })

  test('checks its option', () => {
    expect(() => currentEnv().net.fail({ open: 'yes' })).toThrow('Invalid net.fail.open')
  })
})

describe('two tests at once', () => {
  const [connected, failed] = [Promise.withResolvers(), Promise.withResolvers()]
  test.concurrent('one keeps its connection', async () => {
    createTestEnv({ net: { allow: 'localhost' } })
    const socket = await opened(net.connect(remote.ports.tcp, HOST))
    connected.resolve()
    await failed.promise
    expect(await echoes(socket)).toBe('real')
    socket.destroy()
  })
  test.concurrent('while the other breaks its own', async () => {
    await connected.promise
    const env = createTestEnv({ net: { allow: 'localhost' } })
    const socket = await opened(net.connect(remote.ports.tcp, HOST))
    env.net.fail({ url: 'tcp://*', open: true })
    failed.resolve()
    expect(await errorOf(socket)).toMatchObject({ code: 'ECONNRESET' })
  })
})

describe('repeats of a refusal', () => {
  const attempt = (path) => fetch(at(path)).catch(({ cause }) => cause.message)

  test('are reported once, with a count', async () => {
    const env = createTestEnv()
    const heard = [await attempt('/a'), await attempt('/b'), await attempt('/a'), await attempt('/a')]
    const { errors } = verdictOf(env)
    const firstLines = [`Unmocked request: GET ${at('/a')} (3 times)`, `Unmocked request: GET ${at('/b')}`]
    expect(errors.map(({ message }) => message.split('\n')[0])).toEqual(firstLines)
    expect([errors[0].stack.includes('(3 times)'), heard[3]]).toEqual([true, heard[0]])
  })

  test('are each taken, and one that comes later counts again', async () => {
    const env = createTestEnv()
    await Promise.all([attempt('/a'), attempt('/a')])
    expect(env.net.takeUnmocked()).toHaveLength(2)
    await attempt('/a')
    expect(verdictOf(env).message).toContain(`GET ${at('/a')}\n`)
  })
})

test('logged headers can be given to Headers, and are still a plain object', async () => {
  const env = createTestEnv({ net: { handlers: [msw.http.get('*', () => new Response())] } })
  await bodyOf(http.get(at('/'), { headers: { 'X-Id': '7' } }))
  const { headers } = env.net.requests[0]
  const plain = { 'x-id': '7', host: new URL(at('/')).host, connection: 'keep-alive' }
  expect(Object.fromEntries(new Headers(headers))).toEqual(plain)
  expect(headers).toStrictEqual(plain)
})

describe('a worker that an earlier test has started', () => {
  const job = Promise.withResolvers()
  let outcome
  test('is started', () => {
    outcome = job.promise.then(() => errorOf(http.get(at('/'))))
  })
  test('meets the faults of the running test', async () => {
    currentEnv().net.fail({ code: 'EHOSTUNREACH' })
    job.resolve()
    expect(await outcome).toMatchObject({ code: 'EHOSTUNREACH' })
  })
})

test("a bad port gets Node's own error, and a host that no URL can have is refused", async () => {
  expect(() => http.get({ host: HOST, port: 70_000 })).toThrow(expect.objectContaining({ code: 'ERR_SOCKET_BAD_PORT' }))
  const host = `${'x'.repeat(64)} b`
  expect(await errorOf(http.get({ host, setHost: false }))).toMatchObject({ code: 'SNOWGLOBE_UNMOCKED_REQUEST' })
  expect(currentEnv().net.takeUnmocked()).toHaveLength(1)
})

describe('the option fail', () => {
  test('fails what it matches with no fault, and is not missed where nothing does', async () => {
    const fail = [
      { url: at('/*'), code: 'ENOTFOUND' },
      { url: 'tcp://never:1', times: 1 },
    ]
    using env = createTestEnv({ net: { fail } })
    await expect(fetch(at('/events'))).rejects.toMatchObject({ cause: { code: 'ENOTFOUND' } })
    expect(env.net.requests).toHaveLength(1)
  })

  test('is checked like the method', () => {
    expect(() => createTestEnv({ net: { fail: { code: 'EBAD' } } })).toThrow(/net.fail.code.*EBAD/)
  })
})
