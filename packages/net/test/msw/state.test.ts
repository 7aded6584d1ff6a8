// What msw leaves to the process, an env keeps for each test.
import { once } from 'node:events'
import https from 'node:https'
import { setTimeout as sleep } from 'node:timers/promises'
import { withTestEnv } from 'snowglobe'
import { describe, expect, test } from 'vitest'
import { WebSocket as NodeSocket } from 'ws'
import { runVitest, vitestProject } from '../../../e2e/test/support/project.ts'
import { MAJORS } from '../support/msw.ts'
import { inTurn, signal } from '../support/msw-steps.ts'
import { connect } from './socket-scenarios.ts'

const API = 'https://api.test'
const get = (path, init) => fetch(API + path, init).then((response) => response.text())
const using = (handlers, body, options) => withTestEnv({ ...options, net: { handlers } }, body)

describe.each(MAJORS)('%s', (_, { http, HttpResponse, ws }) => {
  test('isUsed starts false in each test, and stays as the last one left it', async () => {
    const handler = http.get(`${API}/a`, () => new Response('a'))
    const visit = async () => [handler.isUsed, await get('/a'), handler.isUsed]
    expect(await inTurn([1, 2], () => using([handler], visit))).toEqual([
      [false, 'a', true],
      [false, 'a', true],
    ])
    expect(handler.isUsed).toBe(true)
    await using([handler], () => {})
    expect(handler.isUsed).toBe(false)
  })

  test('tests that overlap each have their own once, generator and isUsed', async () => {
    const single = http.get(`${API}/once`, () => new Response('once'), { once: true })
    const counter = http.get(`${API}/count`, function* () {
      for (let count = 1; ; count++) yield new Response(String(count))
    })
    const [firstHasUsed, secondIsDone] = [signal(), signal()]
    const first = using([single, counter], async () => {
      const seen = await inTurn(['/once', '/count'], get)
      firstHasUsed.resolve()
      await secondIsDone
      return [...seen, await get('/count')]
    })
    const second = using([single, counter], async () => {
      await firstHasUsed
      return [single.isUsed, ...(await inTurn(['/once', '/count', '/count', '/count'], get))]
    }).finally(secondIsDone.resolve)
    expect(await Promise.all([first, second])).toEqual([
      ['once', '1', '2'],
      [false, 'once', '1', '2', '3'],
    ])
  })

  test('a generator that is half way is ended with its test', async () => {
    const ended = signal()
    const handler = http.get(`${API}/a`, function* () {
      try {
        for (;;) yield new Response('a')
      } finally {
        ended.resolve('ended')
      }
    })
    await using([handler], () => get('/a'))
    expect(await ended).toBe('ended')
  })

  test('a handler that is added twice runs once', async () => {
    let calls = 0
    const spy = http.get(`${API}/a`, () => void calls++)
    await using([spy, http.get(`${API}/a`, () => new Response('a'))], (env) => (env.net.use(spy), get('/a')))
    expect(calls).toBe(1)
  })

  test('a handler reads and answers a body that has not ended', async () => {
    const echo = http.post(
      `${API}/a`,
      async ({ request }) => new Response((await request.body.getReader().read()).value),
    )
    await using([echo], async () => {
      const request = https.request(`${API}/a`, { method: 'POST' })
      request.write('first')
      const [response] = await once(request, 'response')
      expect(String((await once(response, 'data'))[0])).toBe('first')
      request.end()
    })
  })

  const jar = [
    http.get('*/set', ({ request }) => {
      const cookies = new URL(request.url).searchParams.getAll('cookie')
      return new HttpResponse(null, { headers: cookies.map((cookie) => ['set-cookie', cookie]) })
    }),
    http.get('*/me', ({ request }) => new Response(request.headers.get('cookie'))),
  ]
  const set = (...cookies) => get(`/set?${new URLSearchParams(cookies.map((cookie) => ['cookie', cookie]))}`)

  test.each([
    ['1999', 'a=1; Max-Age=60'],
    ['1999', 'a=1; Expires=Fri, 01 Jan 1999 00:01:00 GMT'],
    ['2999', 'a=1; Expires=Tue, 01 Jan 2999 00:01:00 GMT'],
    ['2999', 'a=1; Max-Age=60; Expires=Fri, 01 Jan 1999 00:00:00 GMT'],
  ])("in %s, %s lasts a minute on the env's clock, however often it is used", async (year, cookie) => {
    const visits = async () => (
      await set(cookie),
      inTurn([30_000, 29_999, 1], (ms) => sleep(ms).then(() => get('/me')))
    )
    expect(await using(jar, visits, { now: `${year}-01-01T00:00:00Z` })).toEqual(['a=1', 'a=1', ''])
  })

  test('cookies are kept as a browser keeps them, and those of the client win', async () => {
    await using(jar, async () => {
      await set(
        'a=1',
        'deep=1; Path=/x',
        'safe=1; Secure',
        'foreign=1; Domain=other.test',
        'long=1; Max-Age=99999999999999',
        'broken',
      )
      expect(await get('/x/me', { headers: { cookie: 'a=mine' } })).toBe('a=mine; deep=1; safe=1; long=1')
      expect(await (await fetch('http://api.test/me')).text()).toBe('a=1; long=1')
      expect(await (await fetch('https://other.test/me')).text()).toBe('')
    })
  })

  test.each(['localhost', '127.0.0.1', '[::1]', 'backend'])('%s can set a cookie', async (host) => {
    const visit = (path) => fetch(`http://${host}${path}`).then((response) => response.text())
    expect(await using(jar, () => visit('/set?cookie=a%3D1').then(() => visit('/me')))).toBe('a=1')
  })

  test.each([
    ['on connection', () => expect(1).toBe(2)],
    ['in a listener', ({ client }) => client.addEventListener('open', async () => expect(1).toBe(2))],
  ])('an assertion that fails %s fails the test', async (_when, listener) => {
    const handler = ws.link('wss://api.test').addEventListener('connection', listener)
    const visit = () =>
      new Promise((resolve) => new NodeSocket('wss://api.test').on('error', () => {}).on('close', resolve))
    await expect(using([handler], visit)).rejects.toThrow('expected 1 to be 2')
  })

  test('a malformed handshake is turned down, and no handler hears of it', async () => {
    const handler = ws.link('wss://api.test').addEventListener('connection', () => expect.unreachable())
    const visit = () => once(https.get(API, { headers: { connection: 'upgrade', upgrade: 'websocket' } }), 'response')
    expect((await using([handler], visit))[0].statusCode).toBe(400)
  })

  test('a catch-all HTTP handler does not hide an unmocked WebSocket', async () => {
    const visit = () => once(new NodeSocket('wss://api.test'), 'error')
    await expect(using([http.all('*', () => new Response('ok'))], visit)).rejects.toThrow('Unmocked request: GET wss:')
  })
})

describe('subscriptions', () => {
  const [, { graphql }] = MAJORS[1]
  const handler = graphql.link(API).subscription('A', ({ subscription }) => subscription.complete(), { once: true })

  test.each([1, 2])('one for a single use is fresh in each test (%i)', () =>
    using([handler], async () => {
      const client = await connect('wss://api.test', 'graphql-transport-ws')
      expect(handler.isUsed).toBe(false)
      client.socket.send('{"id":"1","type":"subscribe","payload":{"query":"subscription A { a }"}}')
      expect([await client.next(), handler.isUsed]).toEqual(['{"id":"1","type":"complete"}', true])
      await client.close()
    }),
  )

  test('a connection in another protocol is unmocked', async () => {
    const visit = () => once(new NodeSocket('wss://api.test', 'chat'), 'error')
    await expect(using([handler], visit)).rejects.toMatchObject({ code: 'SNOWGLOBE_UNMOCKED_REQUEST' })
  })
})

test('hooks see isUsed, and tough-cookie loads with the first cookie', async () => {
  const project = vitestProject({
    'vitest.config.js': 'export default {}',
    'a.test.js': `
      import { createRequire } from 'node:module'
      import { http } from 'msw'
      import { setupTestEnv } from 'snowglobe/vitest'
      import { afterAll, afterEach, expect, test } from 'vitest'
      const respond = ({ params }) => new Response('', { headers: { [params.header]: 'a=1' } })
      const [used, unused] = ['used', 'unused'].map((host) => http.get('https://' + host + '.test/:header', respond))
      setupTestEnv({ net: { handlers: [used, unused] } })
      const isLoaded = () => Object.keys(createRequire(import.meta.url).cache).some((file) => file.includes('tough-cookie'))
      let seen
      afterEach(() => void (seen = used.isUsed))
      afterAll(() => expect([seen, used.isUsed, unused.isUsed]).toEqual([false, true, false]))
      test('uses it', async () => {
        await fetch('https://used.test/other')
        expect(isLoaded()).toBe(false)
        await fetch('https://used.test/set-cookie')
        expect(isLoaded()).toBe(true)
      })
      test('does not', () => expect([seen, used.isUsed]).toEqual([true, false]))`,
  })
  const { code, output } = await runVitest(project)
  expect(code, output).toBe(0)
})
