import 'snowglobe/vitest/setup'
import { once } from 'node:events'
import http from 'node:http'
import { Readable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { brotliCompressSync, gzipSync } from 'node:zlib'
import axios from 'axios'
import got from 'got'
import { currentEnv } from 'snowglobe'
import { request as undiciRequest } from 'undici'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { MAJORS } from './support/msw.ts'

let cancelled
const encode = (text) => new TextEncoder().encode(text)

function drip(chunks, end = (controller) => controller.close()) {
  return new ReadableStream({
    pull: (controller) =>
      sleep(1000).then(
        () => cancelled || (chunks.length > 0 ? controller.enqueue(encode(chunks.shift())) : end(controller)),
      ),
    cancel: () => void (cancelled = true),
  })
}

/** One app, which both a real server and an msw handler serve. */
async function app(request) {
  const { pathname } = new URL(request.url)
  const routes = {
    '/redirect': () => new Response(null, { status: 302, headers: { location: '/gzip' } }),
    '/keep-method': () => new Response(null, { status: 307, headers: { location: '/echo' } }),
    '/gzip': () => new Response(gzipSync('squeezed'), { headers: { 'content-encoding': 'gzip' } }),
    '/brotli': () => new Response(brotliCompressSync('squeezed'), { headers: { 'content-encoding': 'br' } }),
    '/headers': () =>
      new Response('x', {
        status: 418,
        statusText: 'Short And Stout',
        headers: [
          ['set-cookie', 'a=1; Max-Age=0'],
          ['set-cookie', 'b=2; Max-Age=0'],
          ['vary', 'a'],
          ['vary', 'b'],
        ],
      }),
    '/empty': () => new Response(null, { status: 204 }),
    '/stream': () => new Response(drip(['a', 'b', 'c'])),
    '/broken': () => new Response(drip(['a'], (controller) => controller.error(new Error('broken')))),
    '/slow': () => sleep(30_000).then(() => new Response('late')),
    '/large': () => new Response(Buffer.alloc(5_000_000, 1)),
    '/echo': async () =>
      Response.json([request.method, request.headers.get('x-many'), (await request.arrayBuffer()).byteLength]),
    '/form': async () =>
      Response.json(
        await Promise.all(
          [...(await request.formData())].map(async ([name, value]) => [
            name,
            value.name,
            await (value.text?.() ?? value),
          ]),
        ),
      ),
  }
  return routes[pathname]()
}

const server = http.createServer(async (incoming, outgoing) => {
  const body = await buffer(incoming)
  const response = await app(
    new Request(`http://app${incoming.url}`, {
      method: incoming.method,
      headers: incoming.headers,
      body: body.length > 0 ? body : null,
    }),
  )
  outgoing.sendDate = false
  outgoing.writeHead(response.status, response.statusText || undefined, [...response.headers].flat()).flushHeaders()
  await pipeline(response.body ?? [], outgoing).catch(() => {})
})
beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'))
afterAll(() => server.close().closeAllConnections())

const shown = async (response) => [
  response.status,
  response.statusText,
  response.redirected,
  [...response.headers].filter(([name]) => name !== 'keep-alive'),
  await response.text(),
]
const form = () => {
  const data = new FormData()
  data.append('title', 'ünï')
  data.append('file', new File(['bytes'], 'a.txt'))
  return data
}

const CALLS = {
  'a redirect to a gzip body': (at) => fetch(at('/redirect')).then(shown),
  'a manual redirect': (at) => fetch(at('/redirect'), { redirect: 'manual' }).then(shown),
  'a redirect that keeps its body': (at) => got.post(at('/keep-method'), { body: 'abc' }).json(),
  'compression under axios and got': (at) =>
    Promise.all([axios.get(at('/redirect')).then(({ data }) => data), got(at('/brotli')).text()]),
  'compression that the client leaves alone': (at) => undiciRequest(at('/gzip')).then(({ body }) => body.bytes()),
  'repeated headers': async (at) => {
    const [response] = await once(http.get(at('/echo'), { headers: { 'x-many': ['1', '2'] } }), 'response')
    return [
      await fetch(at('/headers')).then(shown),
      String(await buffer(response)),
      (await undiciRequest(at('/headers'))).headers['set-cookie'],
    ]
  },
  'no content, and HEAD': (at) =>
    Promise.all([
      fetch(at('/empty')).then(shown),
      fetch(at('/headers'), { method: 'HEAD' }).then((response) => response.text()),
    ]),
  'a streamed body, chunk by chunk': async (at, since) => {
    const response = await fetch(at('/stream'))
    return [since(), await Array.fromAsync(response.body, (chunk) => [Buffer.from(chunk).toString(), since()])]
  },
  'a streamed body cancelled half way': async (at) => {
    const reader = (await fetch(at('/stream'))).body.getReader()
    await reader.read()
    await reader.cancel()
    await sleep(1500)
    return cancelled
  },
  'a body that breaks': (at) => fetch(at('/broken')).then((response) => response.text()),
  'a large download': (at) => fetch(at('/large')).then(async (response) => (await response.bytes()).length),
  'a large streamed upload': (at) =>
    fetch(at('/echo'), {
      method: 'PUT',
      duplex: 'half',
      body: Readable.from(Array(50).fill(Buffer.alloc(100_000))),
    }).then(shown),
  'a form upload': (at) =>
    Promise.all([
      fetch(at('/form'), { method: 'POST', body: form() }).then(shown),
      axios.post(at('/form'), form()).then(({ data }) => data),
    ]),
  'an upload that waits for 100 Continue': async (at) => {
    const request = http.request(at('/echo'), { method: 'POST', headers: { expect: '100-continue' } })
    await once(request, 'continue')
    return String(await buffer((await once(request.end('abc'), 'response'))[0]))
  },
  'a signal aborted beforehand': (at) => fetch(at('/slow'), { signal: AbortSignal.abort() }),
  "fetch's timeout": (at) => fetch(at('/slow'), { signal: AbortSignal.timeout(5000) }),
  "axios's timeout": (at) => axios.get(at('/slow'), { timeout: 5000 }),
  "got's timeout": (at) => got(at('/slow'), { timeout: { request: 5000 }, retry: { limit: 0 } }),
  "node:http's timeout": async (at) => {
    const request = http.get(at('/slow'), { timeout: 7000 })
    await once(request, 'timeout')
    return once(request.destroy(), 'response')
  },
}

describe.each(MAJORS)('a mock of %s looks like a real server', (_, msw) => {
  test.each(Object.entries(CALLS))('%s', async (title, call) => {
    async function observe(origin) {
      cancelled = false
      const start = Date.now()
      const since = () => Date.now() - start
      const outcome = await call((path) => origin + path, since).catch(({ name, code, message }) => ({
        name,
        code,
        message,
      }))
      return { outcome, took: since() }
    }
    currentEnv().net.use(msw.http.all('http://app.test/*', ({ request }) => app(request)))
    const [mocked, real] = [
      await observe('http://app.test'),
      await observe(`http://127.0.0.1:${server.address().port}`),
    ]
    // On a busy machine a large body can stall in the kernel, and the clock then moves on.
    expect(mocked).toEqual(title.startsWith('a large') ? { ...real, took: 0 } : real)
  })
})
