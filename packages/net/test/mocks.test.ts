import 'snowglobe/vitest/setup'
import { once } from 'node:events'
import https from 'node:https'
import net from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import axios from 'axios'
import { EventSource } from 'eventsource'
import express from 'express'
import { createTestEnv, currentEnv } from 'snowglobe'
import supertest from 'supertest'
import { EnvHttpProxyAgent, request } from 'undici'
import { describe, expect, test, vi } from 'vitest'
import { MAJORS } from './support/msw.ts'
import { useRemote } from './support/remote.ts'

const remote = useRemote()
/** A URL of a real server that no test here allows. */
const closed = (path) => `http://127.0.0.1:${remote.ports.http}${path}`
const API = 'https://api.test'
const get = (path, init) => fetch(API + path, init).then((response) => response.text())

function verdictOf(env) {
  try {
    env.restore()
  } catch (error) {
    return error
  }
  return undefined
}

describe.each(MAJORS)('%s', (_, { http, HttpResponse, delay, graphql, ws, sse }) => {
  const answer = (path, body, options) => http.get(API + path, () => HttpResponse.text(body), options)

  test('the latest handler wins, and one that gives nothing falls through', async () => {
    const env = createTestEnv({
      net: {
        handlers: [answer('/a', 'shared'), http.get(`${API}/users/:id`, ({ params }) => HttpResponse.text(params.id))],
      },
    })
    env.net.use(
      http.all('*', () => {}),
      answer('/a', 'once', { once: true }),
    )
    expect([await get('/a'), await get('/a'), await get('/users/7')]).toEqual(['once', 'shared', '7'])
  })

  const shared = [
    answer('/once', 'fresh', { once: true }),
    http.get(`${API}/count`, function* () {
      for (let count = 1; ; count++) yield HttpResponse.text(String(count))
    }),
    http.get(`${API}/login`, () => new HttpResponse(null, { headers: { 'set-cookie': 'sid=1' } })),
    http.get(`${API}/me`, ({ cookies }) => HttpResponse.json(cookies)),
  ]
  test.each([1, 2])('shared handlers and cookies start afresh in each test (%i)', async () => {
    createTestEnv({ net: { handlers: shared } })
    const seen = []
    for (const path of ['/once', '/count', '/count', '/me', '/login', '/me']) seen.push(await get(path))
    expect(seen).toEqual(['fresh', '1', '2', '{}', '', '{"sid":"1"}'])
  })

  test('a delayed response is pending at 29.999 s, and answered at 30 s', async () => {
    const env = createTestEnv({
      clock: { mode: 'manual' },
      net: { handlers: [http.get(`${API}/slow`, () => delay(30_000).then(() => HttpResponse.text('late')))] },
    })
    let body
    void get('/slow').then((text) => (body = text))
    await env.clock.advance(29_999)
    expect([body, env.net.requests[0].status]).toEqual([undefined, undefined])
    await env.clock.advance(1)
    expect([body, env.net.requests[0].status]).toEqual(['late', 200])
  })

  test("delay('infinite') never answers", async () => {
    const env = createTestEnv({
      net: { handlers: [http.get(`${API}/never`, () => delay('infinite').then(() => HttpResponse.text('')))] },
    })
    const settled = vi.fn()
    https.get(`${API}/never`, settled)
    await env.settle()
    await env.clock.runAll()
    expect(settled).not.toHaveBeenCalled()
  })

  test("a request does not move the test's random streams", async () => {
    const draw = () => [Math.random(), crypto.randomUUID()]
    const undisturbed = (createTestEnv({ seed: 1 }), draw())
    createTestEnv({ seed: 1, net: { latency: [1, 50], handlers: [answer('/a', 'a')] } })
    await Promise.all([get('/a'), axios.get(`${API}/a`)])
    expect(draw()).toEqual(undisturbed)
  })

  test('an assertion inside a handler is the verdict', async () => {
    const env = createTestEnv({ net: { handlers: [http.get(`${API}/a`, () => void expect(1).toBe(2))] } })
    await expect(get('/a')).rejects.toThrow('fetch failed')
    expect(verdictOf(env)).toMatchObject({ name: 'AssertionError', expected: 2 })
  })

  test('HttpResponse.error() is a network error', async () => {
    currentEnv().net.use(http.get(`${API}/a`, () => HttpResponse.error()))
    await expect(get('/a')).rejects.toMatchObject({ cause: { code: 'ECONNRESET' } })
  })

  test.each([
    ['GET', '/api/stock/', '/api/stok (the path differs)'],
    ['GET', '/api//stok', '/api/stok (the path differs by a slash)'],
    ['POST', '/users/7', '/users/:id (the method differs)'],
    ['GET', '/elsewhere', 'GET http://127.0.0.1:1/elsewhere (the port differs)'],
  ])('an unmocked %s %s shows the nearest handler', async (method, path, nearest) => {
    const patterns = [closed('/users/:id'), closed('/api/stok'), 'http://127.0.0.1:1/elsewhere']
    const env = createTestEnv({
      net: { handlers: patterns.map((pattern) => http.get(pattern, () => HttpResponse.text(''))) },
    })
    await fetch(closed(path), { method }).catch(() => {})
    expect(verdictOf(env).message).toContain(nearest)
  })

  test('each hop of a redirect is checked', async () => {
    const env = createTestEnv({ net: { handlers: [http.get(`${API}/a`, () => HttpResponse.redirect(closed('/b')))] } })
    await expect(get('/a')).rejects.toThrow()
    expect(env.net.takeUnmocked().map(({ url }) => url)).toEqual([closed('/b')])
  })

  test('supertest reaches an app, whose own request is mocked', async () => {
    const env = createTestEnv({ net: { handlers: [answer('/rate', '1.08')] } })
    const app = express().get('/price', async (_request, response) => response.send(await get('/rate')))
    expect((await supertest(app).get('/price')).text).toBe('1.08')
    expect(env.net.requests.map(({ url }) => url)).toEqual([`${API}/rate`])
    env.net.fail({})
    expect((await supertest(app).get('/price')).status).toBe(500)
  })

  test('mocks match when a proxy is configured', async () => {
    const proxy = closed('')
    createTestEnv({
      vars: { HTTPS_PROXY: proxy, HTTP_PROXY: proxy },
      net: { handlers: [http.get('*://api.test/a', () => HttpResponse.text('a'))] },
    })
    for (const url of [`${API}/a`, 'http://api.test/a']) {
      const viaUndici = await request(url, { dispatcher: new EnvHttpProxyAgent() })
      expect([(await axios.get(url)).data, await viaUndici.body.text()]).toEqual(['a', 'a'])
    }
  })

  test('GraphQL', async () => {
    currentEnv().net.use(
      graphql.link(`${API}/graphql`).query('User', ({ variables }) => HttpResponse.json({ data: variables })),
    )
    const { data } = await axios.post(`${API}/graphql`, {
      query: 'query User($id: ID) { user(id: $id) { id } }',
      variables: { id: 7 },
    })
    expect(data).toEqual({ data: { id: 7 } })
  })

  test('an unmocked GraphQL operation is named', async () => {
    const env = createTestEnv({ net: { handlers: [graphql.link(closed('/graphql')).query('User', () => {})] } })
    await axios.post(closed('/graphql'), { query: '\n  query Usr { id }' }).catch(() => {})
    expect(verdictOf(env).message).toContain('it is the GraphQL query Usr, and there are handlers for: User')
  })

  const streaming = (source) => http.get(`${API}/a`, () => new HttpResponse(new ReadableStream(source)))

  test.each([[[]], [['a']]])('a body that breaks at once after %j rejects', async (chunks) => {
    function start(controller) {
      for (const chunk of chunks) controller.enqueue(Buffer.from(chunk))
      controller.error(new Error('broken'))
    }
    currentEnv().net.use(streaming({ start }))
    await expect(get('/a')).rejects.toThrow('terminated')
  })

  test('an assertion that fails in a body fails the test', async () => {
    const env = createTestEnv({ net: { handlers: [streaming({ pull: () => expect(1).toBe(2) })] } })
    await get('/a').catch(() => {})
    expect(verdictOf(env).message).toContain('expected 1 to be 2')
  })

  test('WebSocket messages, binary data, broadcasts and closes', async () => {
    const room = ws.link('wss://chat.test/:room')
    const closes = []
    const handler = room.addEventListener('connection', ({ client, params }) => {
      client.send(new Blob([`welcome to ${params.room}`]))
      client.addEventListener('message', ({ data }) =>
        data === 'bye' ? client.close(4000, 'done') : room.broadcastExcept(client, data),
      )
      client.addEventListener('close', ({ code }) => closes.push(code))
    })
    const env = createTestEnv({ net: { handlers: [handler] } })
    const [first, second] = [1, 2].map(() => new WebSocket('wss://chat.test/lobby'))
    const [[welcome]] = await Promise.all([once(first, 'message'), once(second, 'message')])
    first.send('hello')
    expect([await welcome.data.text(), (await once(second, 'message'))[0].data]).toEqual(['welcome to lobby', 'hello'])
    first.send('bye')
    expect((await once(first, 'close'))[0]).toMatchObject({ code: 4000, reason: 'done' })
    await env.settle()
    expect([closes, env.net.requests[0].url, env.net.requests[0].status]).toEqual([
      [4000],
      'wss://chat.test/lobby',
      101,
    ])
  })

  test('server-sent events, in virtual time', async () => {
    vi.stubGlobal('EventSource', EventSource)
    currentEnv().net.use(
      sse(
        `${API}/events`,
        ({ client }) => void setInterval(() => client.send({ data: String(Date.now() - start) }), 60_000),
      ),
    )
    vi.unstubAllGlobals()
    const start = Date.now()
    const source = new EventSource(`${API}/events`)
    expect([(await once(source, 'message'))[0].data, (await once(source, 'message'))[0].data]).toEqual([
      '60000',
      '120000',
    ])
    source.close()
  })

  describe('a slow request that a test leaves behind', () => {
    const afterwards = vi.fn()
    test('is cancelled', async () => {
      const env = createTestEnv({ leaks: 'fail', net: { handlers: [http.get(`${API}/slow`, () => delay(1000))] } })
      void get('/slow')
        .catch(() => get('/retry'))
        .finally(afterwards)
      await env.settle()
      expect(verdictOf(env).message).toMatch(
        /:\n {2}the unfinished request GET https:\/\/api.test\/slow, created at \S+mocks.test.ts:\d+\n\S/,
      )
    })
    test('and the next test is not blamed', async () => {
      const env = createTestEnv({
        net: { handlers: [http.get(`${API}/a`, () => delay(200_000).then(() => HttpResponse.text('a')))] },
      })
      await get('/a')
      await get('/a')
      expect([env.net.requests.length, afterwards.mock.calls.length]).toEqual([2, 0])
    })
  })
})

const [, { http }] = MAJORS[1]
const echo = http.all(`${API}/*`, () => new Response('ok'))

test('the error of a caught, unmocked request, with its secrets masked', async () => {
  const env = createTestEnv({ net: { handlers: [http.get(closed('/api/stok'), () => {})] } })
  await sleep(2500)
  await axios.get(closed('/api/stock/?page=2&api_key=hunter2').replace('//', '//me:hunter2@')).catch(() => {})
  const error = verdictOf(env)
  expect(error.code).toBe('SNOWGLOBE_UNMOCKED_REQUEST')
  expect(error.message.replace(/\S+mocks.test.ts:\d+/, 'HERE').replaceAll(remote.ports.http, 'PORT'))
    .toMatchInlineSnapshot(`
    "Unmocked request: GET http://127.0.0.1:PORT/api/stock/?page=2&api_key=REDACTED
      made at HERE, 2.5 s into the test
      nearest handler: GET http://127.0.0.1:PORT/api/stok (the path differs)
    Add a handler with env.net.use(), or let it through with net: { allow: ['localhost'] }.
    To test a server that is down, call env.net.fail({ url: 'http://127.0.0.1:*', code: 'ECONNREFUSED' })."
  `)
})

test('requests can be read again and again', async () => {
  const env = createTestEnv({ now: 5000, net: { handlers: [echo], latency: '2s' } })
  await get('/a?b=1', { method: 'POST', headers: { 'X-Id': '7' }, body: '{"a":1}' })
  const [logged] = env.net.requests
  expect(logged).toMatchObject({ method: 'POST', url: `${API}/a?b=1`, at: 5000, status: 200, headers: { 'x-id': '7' } })
  expect([await logged.json(), await logged.text(), logged.headers.get('X-ID'), Date.now()]).toEqual([
    { a: 1 },
    '{"a":1}',
    '7',
    7000,
  ])
})

test('the log lets go of the oldest bodies past 64 MiB, and says so', async () => {
  const env = createTestEnv({ net: { handlers: [echo] } })
  for (const fill of 'abc') await get('/upload', { method: 'PUT', body: Buffer.alloc(22 * 2 ** 20, fill) })
  await expect(env.net.requests[0].text()).rejects.toMatchObject({ code: 'SNOWGLOBE_UNSUPPORTED' })
  expect((await env.net.requests[1].text()).at(-1)).toBe('b')
})

test.each([
  ['ECONNREFUSED', { syscall: 'connect', port: 443, message: 'connect ECONNREFUSED 127.0.0.1:443' }],
  ['ECONNRESET', { syscall: 'read', message: 'read ECONNRESET' }],
  ['ETIMEDOUT', { syscall: 'connect', address: '127.0.0.1' }],
  ['ENOTFOUND', { syscall: 'getaddrinfo', hostname: 'api.test', errno: -3008 }],
])('fail() gives each client its %s, as often as was asked', async (code, shape) => {
  const env = createTestEnv({ net: { handlers: [echo] } })
  env.net.fail({ url: `${API}/a`, code, times: 3 })
  expect(await get('/ab')).toBe('ok')
  await expect(get('/a?x=1')).rejects.toMatchObject({ message: 'fetch failed', cause: { code, ...shape } })
  await expect(once(https.get(`${API}/a`), 'response')).rejects.toMatchObject({ code, ...shape })
  await expect(axios.get(`${API}/a`)).rejects.toMatchObject({ code })
  expect(await get('/a')).toBe('ok')
})

test("fail() takes msw's path parameters", async () => {
  createTestEnv({ net: { handlers: [echo] } }).net.fail({ url: `${API}/users/:id` })
  await expect(get('/users/7?full')).rejects.toMatchObject({ cause: { code: 'ECONNRESET' } })
  expect(await get('/users/7/posts')).toBe('ok')
})

test("fail() on a raw socket has the very shape of the system's own error", async () => {
  const server = net.createServer()
  const { port } = (await once(server.listen(0, '127.0.0.1'), 'listening'), server.address())
  await once(server.close(), 'close')
  const env = currentEnv()
  const attempt = () =>
    once(net.connect(port, '127.0.0.1'), 'error').then(([error]) => ({ ...error, message: error.message }))
  env.net.fail({ url: 'tcp://127.0.0.1:*', code: 'ECONNREFUSED' })
  expect(await attempt()).toEqual(await env.real(attempt))
})

test.each([
  [(env) => env.net.use({}), 'Give msw handlers'],
  [(env) => env.net.fail({ code: 'ECONNRESTE' }), "Did you mean 'ECONNRESET'?"],
  [(env) => env.net.fail({ url: 'api.test' }), 'Invalid net.fail.url'],
  [() => createTestEnv({ net: { latency: [5, 1] } }), 'Put the shorter duration first'],
])('bad input is refused: %s', (call, message) => {
  expect(() => call(currentEnv())).toThrow(message)
})
