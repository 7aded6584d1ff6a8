import 'snowglobe/vitest/setup'
import { once } from 'node:events'
import fs from 'node:fs'
import http from 'node:http'
import { join } from 'node:path'
import { PassThrough, Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import * as msw from 'msw'
import { createTestEnv, currentEnv } from 'snowglobe'
import * as undici from 'undici'
import { describe, expect, test } from 'vitest'
import { tempFolder } from '../../e2e/test/support/project.ts'
import { useRemote } from './support/remote.ts'
import { bodyOf, closedPort, errorOf, HOST } from './support/servers.ts'

const remote = useRemote()
const at = (path) => `http://${HOST}:${remote.ports.http}${path}`
const post = (url, options = {}) => http.request(url, { method: 'POST', ...options })

/** Each sends `body`, which is still open, and gives the response as a Node stream. */
const CLIENTS = {
  'node:http': (url, body) => once(body.pipe(post(url)), 'response').then(([response]) => response),
  undici: (url, body) => undici.request(url, { method: 'POST', body }).then((response) => response.body),
  fetch: (url, body) =>
    fetch(url, { method: 'POST', body, duplex: 'half' }).then(
      (response) => Readable.fromWeb(response.body),
      ({ cause }) => Promise.reject(cause),
    ),
}

describe.each(Object.entries(CLIENTS))('%s, with its body still open', (_, client) => {
  function upload(path) {
    const body = new PassThrough().on('error', () => {})
    body.write('ping')
    return { body, response: client(at(path), body) }
  }

  async function converse() {
    const { body, response } = upload('/stream')
    const chunks = (await response)[Symbol.asyncIterator]()
    expect(String((await chunks.next()).value)).toBe('ping')
    const logged = currentEnv().net.requests[0].text()
    body.end('pong')
    expect([await text(chunks), await logged]).toEqual(['pong', 'pingpong'])
  }

  test('is refused, and nothing reaches the server', async () => {
    const before = await remote.arrivals()
    await expect(upload('/').response).rejects.toMatchObject({ code: 'SNOWGLOBE_UNMOCKED_REQUEST' })
    expect([await currentEnv().net.takeUnmocked()[0].text(), await remote.arrivals()]).toEqual(['ping', before])
  })

  test.each(['auto', 'manual'])('meets a fault under the %s clock', async (mode) => {
    createTestEnv({ clock: { mode } }).net.fail({ code: 'EHOSTUNREACH' })
    await expect(upload('/').response).rejects.toMatchObject({ code: 'EHOSTUNREACH' })
  })

  test('is answered by a handler that does not read it', async () => {
    currentEnv().net.use(msw.http.post('*', () => new Response('too large', { status: 413 })))
    expect(await text(await upload('/').response)).toBe('too large')
  })

  test('converses with a handler', () => {
    currentEnv().net.use(msw.http.post('*', ({ request }) => new Response(request.body)))
    return converse()
  })

  test('converses with an allowed server', () => {
    createTestEnv({ net: { allow: 'localhost', handlers: [msw.http.post('*/other', () => {})] } })
    return converse()
  })

  test.each([
    ['a handler', 'auto'],
    ['a fault', 'manual'],
    ['a refusal', 'real'],
  ])('has all of a file in the log, though %s does not wait for it (%s clock)', async (what, mode) => {
    const env = createTestEnv({ fs: false, clock: { mode } })
    if (what === 'a handler') env.net.use(msw.http.post('*', () => new Response('ok')))
    if (what === 'a fault') env.net.fail()
    const file = fs.createReadStream(import.meta.filename, { highWaterMark: 500 })
    await client(at('/'), file).then(text, () => env.net.takeUnmocked())
    expect(await env.net.requests[0].text()).toBe(fs.readFileSync(import.meta.filename, 'utf8'))
  })
})

describe('fetch stops sending once it is answered', () => {
  const send = (body, url = at('/')) => fetch(url, { method: 'POST', body, duplex: 'half' }).then((r) => r.text())
  const answerAtOnce = () => currentEnv().net.use(msw.http.post('*', () => new Response('ok')))
  async function* slowly(parts) {
    for (const part of parts) {
      yield Buffer.from(part)
      await sleep(10)
    }
  }

  test('and the log has the rest of a body that comes slowly', async () => {
    answerAtOnce()
    expect(await send(slowly(['a', 'b', 'c']))).toBe('ok')
    const [logged] = currentEnv().net.requests
    expect(await Promise.all([logged.text(), logged.text()])).toEqual(['abc', 'abc'])
  })

  test('and the log has what is written after the answer', async () => {
    answerAtOnce()
    const body = new PassThrough()
    body.write('a')
    await send(body)
    body.write('b')
    await sleep(10)
    body.end('c')
    expect(await currentEnv().net.requests[0].text()).toBe('abc')
  })

  test('and so has a recording, which then replays', async () => {
    const path = join(tempFolder({}), 'a.har')
    const call = () => send(slowly(['a', 'b', 'c']), at('/port'))
    const env = createTestEnv({ net: { allow: 'localhost', har: { path, mode: 'record' } } })
    const answer = await call()
    await sleep(100)
    env.restore()
    createTestEnv({ net: { har: { path } } })
    expect(await call()).toBe(answer)
  })

  test('and a source with no end is read only as far as the log would hold it', async () => {
    answerAtOnce()
    const body = new PassThrough()
    body.write('a')
    await send(body)
    for (let count = 0; count < 5; count++) body.write(Buffer.alloc(2 ** 24))
    await expect(currentEnv().net.requests[0].text()).rejects.toMatchObject({ code: 'SNOWGLOBE_UNSUPPORTED' })
  })
})

test("an allowed server's early hints reach the client", async () => {
  createTestEnv({ net: { allow: 'localhost' } })
  const request = http.get(at('/hints'))
  const [[hints], body] = await Promise.all([once(request, 'information'), bodyOf(request)])
  expect([hints.statusCode, hints.headers.link, body]).toEqual([103, '</a.css>; rel=preload', 'real'])
})

describe('a request that has written nothing', () => {
  test('is refused, and nothing reaches the server', async () => {
    currentEnv().net.use(msw.http.post('https://api.test/a', () => {}))
    const before = await remote.arrivals()
    expect(await errorOf(post(at('/a'), { headers: { 'x-id': 7 } }))).toMatchObject({
      code: 'SNOWGLOBE_UNMOCKED_REQUEST',
    })
    expect(currentEnv().net.takeUnmocked()).toMatchObject([{ method: 'POST', url: at('/a'), headers: { 'x-id': '7' } }])
    expect(await remote.arrivals()).toBe(before)
  })

  test('meets a fault', async () => {
    currentEnv().net.fail({ url: at('/a'), code: 'ECONNREFUSED', times: 1 })
    expect(await errorOf(post(at('/a')))).toMatchObject({ code: 'ECONNREFUSED' })
  })

  test('hears that an allowed server is down', async () => {
    createTestEnv({ net: { allow: 'localhost' } })
    expect(await errorOf(post(`http://${HOST}:${await closedPort()}/`))).toMatchObject({ code: 'ECONNREFUSED' })
  })

  test('can still set its headers, over the one connection that it has opened', async () => {
    createTestEnv({ net: { allow: 'localhost' } })
    const before = await remote.arrivals()
    const request = post(at('/head'), { agent: false })
    while ((await remote.arrivals()) === before) await sleep(1)
    expect(await bodyOf(request.setHeader('X-Late', '1').end())).toContain('"X-Late","1"')
    expect(await remote.arrivals()).toBe(before + 2)
  })
})

test('an allowed server gets the head and the trailers that the client sent', async () => {
  const env = createTestEnv({ net: { allow: 'localhost' } })
  function send() {
    const request = post(at('/head'), { headers: { 'X-Many': ['1', '2'], trailer: 'x-sum' } })
    request.write('a')
    request.addTrailers({ 'x-sum': '97' })
    return bodyOf(request.end())
  }
  expect(await send()).toBe(await env.real(send))
})

test('an allowed server decides whether it wants the body', async () => {
  createTestEnv({ net: { allow: 'localhost' } })
  const ask = (path) => {
    const request = post(at(path), { agent: false, headers: { expect: '100-continue' } })
    return once(
      request.on('continue', () => request.end('body')),
      'response',
    ).then(([response]) => [response.resume().statusCode, request.writableEnded])
  }
  expect([await ask('/full'), await ask('/')]).toEqual([
    [417, false],
    [200, true],
  ])
})

test('a handler that is reading hears that the client has left, and that is no fault', async () => {
  const { promise: reading, resolve } = Promise.withResolvers()
  currentEnv().net.use(
    msw.http.post('*', ({ request }) => {
      const body = request.text()
      resolve({ body })
      return body
    }),
  )
  const request = post(at('/')).on('error', () => {})
  request.write('half')
  const { body } = await reading
  request.destroy()
  await expect(body).rejects.toMatchObject({ name: 'AbortError' })
  expect(await currentEnv().net.requests[0].text()).toBe('half')
})

test('an upload with no end is refused, and lets the event loop turn', async () => {
  const chunk = Buffer.alloc(2 ** 20)
  const endless = new Readable({
    read() {
      this.push(chunk)
    },
  })
  await expect(CLIENTS['node:http'](at('/'), endless)).rejects.toMatchObject({ code: 'SNOWGLOBE_UNMOCKED_REQUEST' })
  await expect(currentEnv().net.takeUnmocked()[0].text()).rejects.toMatchObject({ code: 'SNOWGLOBE_UNSUPPORTED' })
})
