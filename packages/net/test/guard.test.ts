import 'snowglobe/vitest/setup'
import dgram from 'node:dgram'
import dns from 'node:dns'
import { once } from 'node:events'
import http from 'node:http'
import http2 from 'node:http2'
import https from 'node:https'
import net from 'node:net'
import { text } from 'node:stream/consumers'
import tls from 'node:tls'
import { promisify } from 'node:util'
import axios from 'axios'
import got from 'got'
import { JSDOM, VirtualConsole } from 'jsdom'
import { createTestEnv, currentEnv } from 'snowglobe'
import * as undici from 'undici'
import { describe, expect, onTestFinished, test } from 'vitest'
import { WebSocket as WsClient } from 'ws'
import certificate from './fixtures/certificate.json' with { type: 'json' }
import { MAJORS } from './support/msw.ts'
import { useRemote } from './support/remote.ts'

const HOST = '127.0.0.1'
const remote = useRemote()
const savedFetch = fetch
const ca = certificate.cert
const bodyOf = (request) => once(request, 'response').then(([response]) => text(response))

async function exchange(socket) {
  onTestFinished(() => void socket.destroy())
  socket.write('hello')
  return String(await once(socket, 'data'))
}

function chat(socket) {
  return new Promise((resolve, reject) => {
    socket.onopen = () => socket.send('hello')
    socket.onmessage = ({ data }) => ((socket.onclose = () => resolve(data)), socket.close())
    socket.onerror = reject
  })
}

function resolver(Resolver, port) {
  const instance = new Resolver()
  instance.setServers([`${HOST}:${port}`])
  return instance
}

/** By name: the server that the client speaks to, and the call, which gives the server's word. */
const MOCKABLE = {
  fetch: ['http', (url) => fetch(url).then((response) => response.text())],
  'a fetch saved at import': ['http', (url) => savedFetch(url).then((response) => response.text())],
  'node:http': ['http', (url) => bodyOf(http.get(url))],
  'node:http with no agent': ['http', (url) => bodyOf(http.get(url, { agent: false }))],
  'node:https': ['https', (url) => bodyOf(https.get(url, { ca }))],
  'undici.request': ['http', (url) => undici.request(url).then(({ body }) => body.text())],
  'undici with its own agent, over TLS': [
    'https',
    (url) => undici.request(url, { dispatcher: new undici.Agent({ connect: { ca } }) }).then(({ body }) => body.text()),
  ],
  axios: ['http', (url) => axios.get(url).then(({ data }) => data)],
  got: ['https', (url) => got(url, { https: { certificateAuthority: ca } }).text()],
  XHR: [
    'http',
    (url) =>
      new Promise((resolve, reject) => {
        const request = new new JSDOM('', { url, virtualConsole: new VirtualConsole() }).window.XMLHttpRequest()
        Object.assign(request, { onload: () => resolve(request.responseText), onerror: reject }).open('GET', url)
        request.send()
      }),
  ],
  ws: ['http', (url) => chat(new WsClient(url.replace('http', 'ws')))],
  WebSocket: ['http', (url) => chat(new WebSocket(url.replace('http', 'ws')))],
}
const RAW = {
  TCP: ['tcp', (_, port) => exchange(net.connect(port, HOST))],
  'a bare Socket': ['tcp', (_, port) => exchange(new net.Socket().connect({ port, host: 'localhost' }))],
  TLS: ['tls', (_, port) => exchange(tls.connect(port, HOST, { ca }))],
  'a Unix socket': ['unix', (_, path) => exchange(net.connect(path))],
  'HTTP over a Unix socket': ['unixHttp', (_, socketPath) => bodyOf(http.get({ socketPath }))],
  'HTTP/2': [
    'http2',
    async (url) => {
      const session = http2.connect(url).on('error', () => {})
      return text(session.request()).finally(() => session.destroy())
    },
  ],
  UDP: [
    'udp',
    async (_, port) => {
      await using socket = dgram.createSocket('udp4')
      await promisify(socket.send).call(socket, 'hello', port, HOST)
      return String((await once(socket, 'message'))[0])
    },
  ],
  'connected UDP': [
    'udp',
    async (_, port) => {
      await using socket = dgram.createSocket('udp4')
      await promisify(socket.connect).call(socket, port, HOST)
      socket.send('hello')
      return String((await once(socket, 'message'))[0])
    },
  ],
  DNS: [
    'dns',
    (_, port) =>
      resolver(dns.promises.Resolver, port)
        .resolve4('api.test')
        .then(([address]) => address === '127.0.0.9' && 'real'),
  ],
  'DNS with a callback': [
    'dns',
    (_, port) => {
      const instance = resolver(dns.Resolver, port)
      return promisify(instance.resolve)
        .call(instance, 'api.test')
        .then(([address]) => address === '127.0.0.9' && 'real')
    },
  ],
}

// A .json URL is what msw's strict mode lets through.
const urlOf = (server) => `${server === 'https' ? 'https' : 'http'}://${HOST}:${remote.ports[server]}/data.json`
const ruleFor = (server) => (server.startsWith('unix') ? remote.ports[server] : `${HOST}:${remote.ports[server]}`)

describe.each(Object.entries({ ...MOCKABLE, ...RAW }))('%s', (_, [server, call]) => {
  const attempt = () => call(urlOf(server), remote.ports[server])

  test('is refused, and nothing reaches the server', async () => {
    const before = await remote.arrivals()
    await expect(attempt()).rejects.toBeDefined()
    expect(currentEnv().net.takeUnmocked()).toHaveLength(1)
    expect(await remote.arrivals()).toBe(before)
  })

  test('reaches the server when it is allowed', async () => {
    createTestEnv({ net: { allow: [ruleFor(server)] }, leaks: 'ignore' })
    const before = await remote.arrivals()
    expect(await attempt()).toBe('real')
    expect(await remote.arrivals()).toBeGreaterThan(before)
  })
})

describe.each(MAJORS)('%s', (_, msw) => {
  test.each(Object.entries(MOCKABLE))('answers %s, ahead of an allowed server', async (_name, [server, call]) => {
    const url = urlOf(server)
    const socketHandler = msw.ws
      .link(url.replace('http', 'ws'))
      .addEventListener('connection', ({ client }) => client.addEventListener('message', () => client.send('mocked')))
    createTestEnv({
      net: { allow: HOST, handlers: [msw.http.get(url, () => msw.HttpResponse.text('mocked')), socketHandler] },
    })
    const before = await remote.arrivals()
    expect(await call(url)).toBe('mocked')
    expect(await remote.arrivals()).toBe(before)
  })

  test('passthrough(), bypass() and server.connect() need the host to be allowed', async () => {
    const env = currentEnv()
    const url = urlOf('http')
    env.net.use(
      msw.http.get(url, () => msw.passthrough()),
      msw.http.post(url, async () => new Response(`patched ${await (await fetch(msw.bypass(url))).text()}`)),
      msw.ws.link(url.replace('http', 'ws')).addEventListener('connection', ({ server }) => server.connect()),
    )
    await expect(fetch(url)).rejects.toThrow()
    await expect(MOCKABLE.ws[1](url)).rejects.toBeDefined()
    expect(env.net.takeUnmocked()).toHaveLength(2)
    env.net.allow(/^127\./)
    expect([
      await (await fetch(url)).text(),
      await (await fetch(url, { method: 'POST' })).text(),
      await MOCKABLE.ws[1](url),
    ]).toEqual(['real', 'patched real', 'real'])
  })
})

describe('a connection that an earlier test was allowed to open', () => {
  const agent = new http.Agent({ keepAlive: true })
  const kept = {}
  const USES = {
    'keep-alive': () => bodyOf(http.get(urlOf('http'), { agent })),
    fetch: () => fetch(urlOf('http')).then((response) => response.text()),
    TCP: () => (
      (kept.socket ??= net.connect(remote.ports.tcp, HOST)).write('hello'),
      once(kept.socket, 'data').then(String)
    ),
    'HTTP/2': () => text((kept.session ??= http2.connect(urlOf('http2')).on('error', () => {})).request()),
  }
  test('is opened', async () => {
    createTestEnv({ net: { allow: ['localhost'] }, leaks: 'ignore' })
    for (const use of Object.values(USES)) expect(await use()).toBe('real')
  })
  test.each(Object.entries(USES))('is refused to the next: %s', async (_, use) => {
    const before = await remote.arrivals()
    await expect(use()).rejects.toBeDefined()
    expect([currentEnv().net.takeUnmocked().length, await remote.arrivals()]).toEqual([1, before])
  })
})

test('a rule for one port leaves the others closed, and env.real() is open', async () => {
  const env = createTestEnv({ net: { allow: [ruleFor('tcp')] } })
  await expect(MOCKABLE.fetch[1](urlOf('http'))).rejects.toMatchObject({
    cause: { code: 'SNOWGLOBE_UNMOCKED_REQUEST' },
  })
  expect(env.net.takeUnmocked()).toMatchObject([{ method: 'GET', url: urlOf('http') }])
  expect(await env.real(() => MOCKABLE.fetch[1](urlOf('http')))).toBe('real')
})

test("lookups pass only for this machine's own names", async () => {
  // A label this long cannot be put in a query, so nothing could leave even if the guard failed.
  await expect(dns.promises.lookup(`${'x'.repeat(64)}.test`)).rejects.toMatchObject({
    code: 'SNOWGLOBE_UNMOCKED_REQUEST',
  })
  expect(currentEnv().net.takeUnmocked()).toMatchObject([{ method: 'DNS' }])
  expect(await promisify(dns.lookup)('localhost', 4)).toEqual({ address: HOST, family: 4 })
})

test.each([['https://api.test/path'], [''], ['a b'], ['host:99999'], [42]])('the rule %o is refused', (rule) => {
  expect(() => createTestEnv({ net: { allow: [rule] } })).toThrow('Invalid net.allow')
})
