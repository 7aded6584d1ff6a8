import 'snowglobe/vitest/setup'
import dns from 'node:dns'
import { once } from 'node:events'
import http from 'node:http'
import https from 'node:https'
import net from 'node:net'
import { duplexPair } from 'node:stream'
import { setImmediate as turn } from 'node:timers/promises'
import KeepAliveAgent from 'agentkeepalive'
import axios from 'axios'
import got from 'got'
import { HttpProxyAgent } from 'http-proxy-agent'
import { HttpsProxyAgent } from 'https-proxy-agent'
import * as msw from 'msw'
import nodeFetch from 'node-fetch'
import { createTestEnv, currentEnv } from 'snowglobe'
import { SocksProxyAgent } from 'socks-proxy-agent'
import * as undici from 'undici'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { WebSocket } from 'ws'
import { useRemote } from './support/remote.ts'
import { bodyOf, closedPort, errorOf, HOST, listen, lookupOf, ownServer } from './support/servers.ts'

const remote = useRemote()
// As under Node, a connection from the pool needs no lookup.
afterEach(() => http.globalAgent.destroy())
// A label this long cannot be put in a DNS query, so nothing could leave even if the guard failed.
const SHOP = `${'shop'.repeat(16)}.test`
const later = lookupOf([HOST], setImmediate)
const mocked = (url) => msw.http.get(url, () => new Response('mocked'))
const viaUndici = (url, connect) =>
  undici.request(url, { dispatcher: new undici.Agent({ connect }) }).then(({ body }) => body.text())
const agentWith = (members) => Object.assign(new http.Agent(), members)

class Rerouting extends http.Agent {
  #port
  constructor(port) {
    super()
    this.#port = port
  }
  addRequest(request, options) {
    super.addRequest(request, { ...options, host: HOST, port: this.#port })
  }
}

/** Ways to send a request for `url` to `port` of this machine. Each calls `ran` from the client's own code. */
const WAYS = {
  createConnection: (url, port, ran) =>
    bodyOf(http.get(url, { createConnection: () => (ran(), net.connect(port, HOST)) })),
  'a createConnection that calls back': (url, port, ran) => {
    function createConnection(_, done) {
      ran()
      void turn().then(() => {
        const socket = net.connect(port, HOST, () => done(null, socket)).on('error', done)
      })
    }
    return bodyOf(http.get(url, { createConnection }))
  },
  "an agent's createConnection": (url, port, ran) =>
    bodyOf(http.get(url, { agent: agentWith({ createConnection: () => (ran(), net.connect(port, HOST)) }) })),
  addRequest: (url, port, ran) => (ran(), bodyOf(http.get(url, { agent: new Rerouting(port) }))),
  'an agent that is no http.Agent': (url, port, ran) =>
    bodyOf(http.get(url, { agent: { addRequest: (request) => (ran(), request.onSocket(net.connect(port, HOST))) } })),
  lookup: (url, _, ran) => bodyOf(http.get(url, { lookup: (...args) => (ran(), lookupOf()(...args)) })),
  'a lookup that answers later': (url, _, ran) =>
    bodyOf(http.get(url, { family: 4, lookup: (...args) => (ran(), later(...args)) })),
  "axios's lookup": (url, _, ran) =>
    axios.get(url, { lookup: async () => (ran(), [HOST, 4]) }).then(({ data }) => data),
  "got's dnsLookup": (url, _, ran) =>
    got(url, { dnsLookup: (...args) => (ran(), later(...args)), retry: { limit: 0 } }).text(),
  "node-fetch with agentkeepalive's lookup": (url, _, ran) =>
    nodeFetch(url, { agent: new KeepAliveAgent({ lookup: (...args) => (ran(), later(...args)) }) }).then((response) =>
      response.text(),
    ),
  "undici's lookup": (url, _, ran) => viaUndici(url, { lookup: (...args) => (ran(), later(...args)) }),
  "undici's lookup, answering at once": (url, _, ran) =>
    viaUndici(url, { lookup: (...args) => (ran(), lookupOf()(...args)) }),
  "undici's connector": (url, _, ran) =>
    viaUndici(
      url,
      (options, done) => (
        ran(),
        undici.buildConnector({})({ ...options, hostname: HOST, servername: undefined }, done)
      ),
    ),
  "undici's connector, connecting later": (url, _, ran) =>
    viaUndici(
      url,
      (options, done) => void turn().then(() => (ran(), undici.buildConnector({ lookup: later })(options, done))),
    ),
}

describe.each(Object.entries(WAYS))('%s', (name, way) => {
  async function call(port) {
    const ran = vi.fn()
    const outcome = await way(`http://${SHOP}:${port}/a`, port, ran).catch(({ code }) => code)
    expect(ran).toHaveBeenCalledOnce()
    return outcome
  }

  test('reaches a server of this process, which is neither mocked nor logged', async () => {
    const env = createTestEnv({ net: { handlers: [mocked('*')] } })
    expect([await call(await ownServer()), env.net.requests]).toEqual([`own ${SHOP}`, []])
  })

  test('finds a stopped server down', async () => {
    expect(await call(await closedPort())).toBe('ECONNREFUSED')
  })

  test('is refused where it leads out, and nothing reaches the server', async () => {
    const before = await remote.arrivals()
    expect(await call(remote.ports.http)).toBe('SNOWGLOBE_UNMOCKED_REQUEST')
    expect(currentEnv().net.takeUnmocked()).toMatchObject([{ method: 'GET', url: expect.stringMatching(/\/a$/) }])
    expect(await remote.arrivals()).toBe(before)
  })

  test('is answered by a handler, ahead of an allowed server', async () => {
    createTestEnv({ net: { handlers: [mocked('*/a')], allow: 'localhost' } })
    const before = await remote.arrivals()
    expect([await call(remote.ports.http), await remote.arrivals()]).toEqual(['mocked', before])
  })

  test('reaches an allowed server that no handler stands in for', async () => {
    // Code that waits for its connection may be about to open a tunnel, so the URL's own host has to be allowed.
    const host = name.includes('calls back') ? SHOP : 'localhost'
    const allow = [`${host}:${remote.ports.http}`, `localhost:${remote.ports.http}`]
    const env = createTestEnv({ net: { handlers: [mocked('*/b')], allow } })
    expect([await call(remote.ports.http), env.net.requests]).toMatchObject(['real', [{ status: 200 }]])
  })
})

describe('connection code that leads to nothing', () => {
  test('a stub agent is called at once, as itself, with readable headers', () => {
    const agent = agentWith({ addRequest: vi.fn() })
    const { addRequest } = agent
    const request = http.get(`http://${SHOP}/a`, { agent, headers: { 'x-id': '7' } })
    const [[seen, options]] = addRequest.mock.calls
    expect([seen === request, seen.getHeader('x-id'), options.host, options.port]).toEqual([true, '7', SHOP, 80])
    expect([addRequest.mock.contexts[0] === agent, request.agent === agent, agent.addRequest]).toEqual([
      true,
      true,
      addRequest,
    ])
  })

  test('a lookup that never answers can be timed out and aborted', async () => {
    createTestEnv({ leaks: 'fail' })
    const request = https.get(`https://${SHOP}/`, { lookup() {}, timeout: 5000 })
    await once(request, 'timeout')
    expect(await errorOf(request.destroy())).toMatchObject({ code: 'ECONNRESET' })
    expect(new WebSocket(`ws://${SHOP}`, { lookup() {} }).readyState).toBe(WebSocket.CONNECTING)
  })

  test.each([(answer) => answer(), setImmediate])("a lookup's own error reaches the client (%#)", async (when) => {
    const error = new Error('no such host')
    expect(await errorOf(http.get(`http://${SHOP}/`, { lookup: (_, __, done) => when(() => done(error)) }))).toBe(error)
  })

  test('a stream that is wired to a server needs no port', async () => {
    const [client, socket] = duplexPair()
    http.createServer((_, response) => response.end('wired')).emit('connection', socket)
    const request = http.get(`http://${SHOP}/`, { createConnection: () => client })
    expect([await bodyOf(request), request.socket]).toEqual(['wired', client])
  })
})

test('a handler sees the header that an agent adds', async () => {
  class Signing extends https.Agent {
    addRequest(request, options) {
      super.addRequest(request.setHeader('x-signed', 'yes'), options)
    }
  }
  currentEnv().net.use(msw.http.get('*', ({ request }) => new Response(request.headers.get('x-signed'))))
  expect(await bodyOf(https.get(`https://${SHOP}/`, { agent: new Signing() }))).toBe('yes')
})

test('a virtual host over TLS shows its real certificate', async () => {
  const options = { lookup: later, rejectUnauthorized: false }
  const [response] = await once(https.get(`https://${SHOP}:${await ownServer('https')}/`, options), 'response')
  expect(response.socket.getPeerCertificate().fingerprint).toMatch(/^\w\w:/)
  response.resume()
})

test('a handler that names the host goes before a server of this process, which gets the rest', async () => {
  const origin = `http://${SHOP}:${await ownServer()}`
  currentEnv().net.use(
    mocked(`${origin}/a`),
    msw.http.get(`${origin}/b`, () => {}),
  )
  const get = (path) => bodyOf(http.get(origin + path, { lookup: later }))
  expect([await get('/a'), await get('/b')]).toEqual(['mocked', `own ${SHOP}`])
})

test('a lookup that asks DNS is answered by a handler, even where requests share its query', async () => {
  const resolver = new dns.promises.Resolver()
  resolver.setServers([`${HOST}:${remote.ports.dns}`])
  let query
  const lookup = (_, options, done) =>
    (query ??= resolver.resolve4('shop.test')).then((found) => lookupOf(found)(_, options, done), done)
  currentEnv().net.use(mocked('*/a'))
  const before = await remote.arrivals()
  const get = (path) => bodyOf(http.get(`http://${SHOP}${path}`, { lookup })).catch(({ code }) => code)
  expect(await Promise.all(['/a', '/a', '/b'].map(get))).toEqual(['mocked', 'mocked', 'SNOWGLOBE_UNMOCKED_REQUEST'])
  expect([currentEnv().net.takeUnmocked().length, await remote.arrivals()]).toEqual([1, before])
})

describe('a raw socket with a lookup', () => {
  test('reaches this process by any name, and skips the addresses that lead out', async () => {
    const port = await listen(net.createServer((socket) => socket.end('own')))
    const socket = net.connect({ host: SHOP, port, lookup: lookupOf(['127.0.0.9', HOST], setImmediate) })
    const attempts = []
    socket.on('connectionAttempt', (address) => attempts.push(address))
    expect([String(await once(socket, 'data')), attempts]).toEqual(['own', [HOST]])
    socket.destroy()
  })

  test('cannot leave under the name and port of a server of this process', async () => {
    const port = await listen(net.createServer())
    const error = await errorOf(net.connect({ host: 'localhost', port, lookup: lookupOf(['127.0.0.9']) }))
    expect([error.code, currentEnv().net.takeUnmocked().length]).toEqual(['SNOWGLOBE_UNMOCKED_REQUEST', 1])
  })

  test('is refused where it leads out, and nothing reaches the server', async () => {
    const before = await remote.arrivals()
    const error = await errorOf(net.connect({ host: SHOP, port: remote.ports.tcp, lookup: later }))
    expect([error.code, currentEnv().net.takeUnmocked().length]).toEqual(['SNOWGLOBE_UNMOCKED_REQUEST', 1])
    expect(await remote.arrivals()).toBe(before)
  })
})

const PROXIES = {
  'https-proxy-agent': (at) => ['https', new HttpsProxyAgent(`http://${at}`)],
  'http-proxy-agent': (at) => ['http', new HttpProxyAgent(`http://${at}`)],
  'socks-proxy-agent': (at) => ['https', new SocksProxyAgent(`socks5h://${at}`)],
  'socks-proxy-agent, which asks DNS first': (at) => ['http', new SocksProxyAgent(`socks5://${at}`)],
  "Node's own proxyEnv": (at) => ['https', new https.Agent({ proxyEnv: { HTTPS_PROXY: `http://${at}` } })],
}

describe.each(Object.entries(PROXIES))('%s', (_, make) => {
  function get(port, path) {
    const [protocol, agent] = make(`${HOST}:${port}`)
    return nodeFetch(`${protocol}://${SHOP}${path}`, { agent }).then(
      (response) => response.text(),
      ({ code }) => code,
    )
  }

  test.each([[[]], [['localhost']]])(
    'hides no request from the handlers or the guard, with %j allowed',
    async (allow) => {
      const env = createTestEnv({ leaks: 'fail', net: { allow, handlers: [mocked('*/a')] } })
      const before = await remote.arrivals()
      expect([await get(remote.ports.http, '/a'), await get(remote.ports.http, '/b')]).toEqual([
        'mocked',
        'SNOWGLOBE_UNMOCKED_REQUEST',
      ])
      expect(env.net.takeUnmocked()).toMatchObject([{ url: expect.stringContaining(`${SHOP}/b`) }])
      await env.clock.advance('5m')
      expect(await remote.arrivals()).toBe(before)
    },
  )
})

test("a proxy agent reaches the test's own proxy", async () => {
  const port = await ownServer('https')
  const proxy = http.createServer((request, response) => response.end(`proxied ${request.url}`))
  proxy.on('connect', (_, socket) => {
    socket.write('HTTP/1.1 200 OK\r\n\r\n')
    socket
      .pipe(
        net
          .connect(port, HOST)
          .unref()
          .on('error', () => {}),
      )
      .pipe(socket)
  })
  const at = `http://${HOST}:${await listen(proxy)}`
  expect([
    await bodyOf(https.get(`https://${SHOP}/`, { agent: new HttpsProxyAgent(at), rejectUnauthorized: false })),
    await bodyOf(http.get(`http://${SHOP}/a`, { agent: new HttpProxyAgent(at) })),
    await undici
      .request(`https://${SHOP}/`, {
        dispatcher: new undici.ProxyAgent({ uri: at, requestTls: { rejectUnauthorized: false } }),
      })
      .then(({ body }) => body.text()),
  ]).toEqual([`own ${SHOP}`, `proxied http://${SHOP}/a`, `own ${SHOP}`])

  // axios tunnels with an agent that finds the protocol in a stack trace, and Vitest has made those longer.
  const { stackTraceLimit } = Error
  onTestFinished(() => void (Error.stackTraceLimit = stackTraceLimit))
  Error.stackTraceLimit = 10
  const httpsAgent = new https.Agent({ rejectUnauthorized: false })
  const viaAxios = await axios.get(`https://${SHOP}/`, {
    httpsAgent,
    proxy: { protocol: 'http', host: HOST, port: new URL(at).port },
  })
  expect(viaAxios.data).toBe(`own ${SHOP}`)
})

describe('a keep-alive agent with connection code of its own', () => {
  test.each([[[]], [[SHOP]]])('has its queue answered by handlers, with %j allowed', async (allow) => {
    createTestEnv({ net: { allow, latency: '1s', handlers: [mocked('*')] } })
    const agent = new KeepAliveAgent({ maxSockets: 2, lookup: later })
    const get = () => bodyOf(http.get(`http://${SHOP}:${remote.ports.http}/`, { agent }))
    expect(await Promise.all(Array.from({ length: 5 }, get))).toEqual(Array(5).fill('mocked'))
  })

  const agent = new KeepAliveAgent()
  const get = (path) => bodyOf(http.get(`http://${HOST}:${remote.ports.http}${path}`, { agent }))
  test('keeps its real connection', async () => {
    createTestEnv({ net: { allow: 'localhost' } })
    const first = await get('/port')
    await turn()
    expect(await get('/port')).toBe(first)
  })
  test('which hides nothing from the next test', async () => {
    currentEnv().net.use(mocked('*/a'))
    const before = await remote.arrivals()
    expect([await get('/a'), await get('/b').catch(({ code }) => code)]).toEqual([
      'mocked',
      'SNOWGLOBE_UNMOCKED_REQUEST',
    ])
    expect([currentEnv().net.takeUnmocked().length, await remote.arrivals()]).toEqual([1, before])
  })
})

test.each([
  ['fetch', (url) => fetch(url).then((response) => response.text())],
  ['undici', (url) => undici.request(url).then(({ body }) => body.text())],
])('a connection that %s keeps from env.real() does not carry a request past the handlers', async (_, get) => {
  const url = `http://${HOST}:${remote.ports.http}/a`
  const env = createTestEnv({ net: { allow: 'localhost', handlers: [mocked(url)] } })
  const seen = []
  for (let round = 0; round < 3; round++) seen.push(await env.real(() => get(url)), await turn().then(() => get(url)))
  expect(seen).toEqual(['real', 'mocked', 'real', 'mocked', 'real', 'mocked'])
})
