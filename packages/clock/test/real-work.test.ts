import 'snowglobe/vitest/setup'
import { execFile, spawn } from 'node:child_process'
import crypto from 'node:crypto'
import dgram from 'node:dgram'
import { once } from 'node:events'
import fs from 'node:fs'
import http from 'node:http'
import http2 from 'node:http2'
import net from 'node:net'
import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { promisify } from 'node:util'
import { Worker } from 'node:worker_threads'
import zlib from 'node:zlib'
import express from 'express'
import { createTestEnv } from 'snowglobe'
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { elapsed, listen, race, realNow, sleep, startRemote } from './support/time.ts'

const noise = crypto.randomBytes(2_000_000)
const node = (code) => [process.execPath, ['-e', code]]
const EMPTY_WASM = new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0])

test.each([
  ['pbkdf2', () => promisify(crypto.pbkdf2)('a', 'b', 100_000, 32, 'sha256')],
  ['scrypt', () => promisify(crypto.scrypt)('a', 'b', 32)],
  [
    'Web Crypto',
    () =>
      crypto.subtle.generateKey(
        { name: 'RSA-PSS', modulusLength: 1024, publicExponent: Uint8Array.of(1, 0, 1), hash: 'SHA-256' },
        true,
        ['sign'],
      ),
  ],
  ['gzip', () => promisify(zlib.gzip)(noise)],
  ['brotli', () => promisify(zlib.brotliCompress)(noise.subarray(0, 100_000))],
  ['a zlib stream', () => text(Readable.from([noise, noise]).pipe(zlib.createGzip()).pipe(zlib.createGunzip()))],
  [
    'CompressionStream',
    () => new Response(new Blob([noise]).stream().pipeThrough(new CompressionStream('gzip'))).bytes(),
  ],
  ['a file through the memory disk', () => fs.promises.readFile(import.meta.filename)],
  [
    'the real disk',
    () => createTestEnv({ fs: false }) && text(fs.createReadStream(import.meta.filename, { highWaterMark: 64 })),
  ],
  ['a subprocess', () => promisify(execFile)(...node('setTimeout(() => {}, 50)'))],
  ['a worker', () => once(new Worker('setTimeout(() => {}, 50)', { eval: true }), 'exit')],
  ['an import through Vitest', () => import('./fixtures/lazy.ts')],
  ['an import of a package', () => import('p-queue')],
  ['a WebAssembly compile', () => WebAssembly.compile(EMPTY_WASM)],
  ['env.real()', () => createTestEnv().real(() => sleep(50))],
  [
    'immediates',
    async () => {
      for (let turn = 0; turn < 500; turn++) await new Promise(setImmediate)
    },
  ],
  [
    'a MessageChannel',
    async () => {
      const { port1, port2 } = new MessageChannel()
      for (let turn = 0; turn < 50; turn++) await Promise.all([once(port1, 'message'), port2.postMessage(turn)])
      port1.close()
    },
  ],
])('%s beats a deadline, at virtual time 0', async (_, work) => {
  expect(await race(work(), 20_000)).toEqual(['work', 0])
})

test('synchronous crypto and zlib do not hold time', async () => {
  crypto.pbkdf2Sync('a', 'b', 1, 8, 'sha1')
  zlib.gzipSync('a')
  await sleep(86_400_000)
  expect(elapsed()).toBe(86_400_000)
})

test('advance() and settle() wait for real work between timers', async () => {
  const env = createTestEnv({ clock: { mode: 'manual' } })
  const log = []
  void (async () => {
    for (;;) {
      await promisify(zlib.gzip)(noise)
      log.push(elapsed())
      await sleep(100)
    }
  })()
  await env.settle()
  expect(log).toEqual([0])
  await env.clock.advance(200)
  expect(log).toEqual([0, 100, 200])
})

describe('work that may never end', () => {
  function start(code) {
    const child = spawn(...node(code))
    onTestFinished(() => child.kill())
    return child
  }

  test('a deadline over a hung subprocess fires after its real duration', async () => {
    const before = realNow()
    expect(await race(once(start('setInterval(() => {}, 1000)'), 'exit'), 200)).toEqual(['deadline', 200])
    expect(realNow() - before).toBeGreaterThanOrEqual(200)
  })

  test('an overall deadline is not hidden by an idle timeout that keeps being refreshed', async () => {
    const child = start('setInterval(() => console.log(1), 10)')
    await once(child.stdout, 'data')
    const idle = setTimeout(() => {}, 990)
    child.stdout.on('data', () => idle.refresh())
    expect(await race(once(child, 'exit'), 1000)).toEqual(['deadline', 1000])
  })

  test("an unref'd child does not slow time down", async () => {
    start('setInterval(() => {}, 1000)').unref()
    await sleep(86_400_000)
    expect(elapsed()).toBe(86_400_000)
  })
})

describe("the test's own servers", () => {
  async function serve(handler) {
    const server = http.createServer(handler)
    onTestFinished(() => server.close().closeAllConnections())
    return `http://127.0.0.1:${await listen(server)}`
  }

  test('an Express app answers with no advance, in manual mode too', async () => {
    createTestEnv({ clock: { mode: 'manual' } })
    const url = await serve(
      express()
        .use(express.raw({ type: () => true, limit: '9mb' }))
        .use((req, res) => res.send(req.body)),
    )
    const response = await fetch(url, { method: 'POST', body: noise })
    expect(Buffer.from(await response.arrayBuffer()).equals(noise)).toBe(true)
  })

  test('a large exchange takes no virtual time, and a slow handler takes no real time', async () => {
    const url = await serve((req, res) => (req.url === '/slow' ? setTimeout(() => res.end(), 120_000) : req.pipe(res)))
    const body = Buffer.concat([noise, noise, noise])
    expect(
      await race(
        fetch(url, { method: 'POST', body }).then((res) => res.bytes()),
        20_000,
      ),
    ).toEqual(['work', 0])
    expect(await race(fetch(`${url}/slow`), 121_000)).toEqual(['work', 120_000])
  })

  test('a retry loop makes the same attempts at the same instants', async () => {
    const attempts = []
    const url = await serve((_, res) => res.writeHead(attempts.push(elapsed()) < 5 ? 503 : 200).end())
    for (let wait = 1000; !(await fetch(url, { signal: AbortSignal.timeout(20_000) })).ok; wait *= 2) await sleep(wait)
    expect(attempts).toEqual([0, 1000, 3000, 7000, 15_000])
  })

  test('a body that nobody reads does not hold time', async () => {
    const url = await serve((_, res) => res.end(Buffer.alloc(50_000_000)))
    const [response] = await once(http.get(url), 'response')
    response.on('error', () => {})
    await sleep(86_400_000)
    expect(elapsed()).toBe(86_400_000)
  })

  test('HTTP/2 and Unix sockets', async () => {
    const h2 = http2.createServer((_, res) => setTimeout(() => res.end('ok'), 120_000))
    const session = http2.connect(`http://127.0.0.1:${await listen(h2)}`)
    expect(await race(text(session.request()), 121_000)).toEqual(['work', 120_000])
    session.close()
    h2.close()

    const path = `${process.env.TMPDIR ?? '/tmp'}/snowglobe-${process.pid}.sock`
    const unix = net.createServer((socket) => setTimeout(() => socket.end('ok'), 120_000)).listen(path)
    expect(await race(text(net.connect(path)), 121_000)).toEqual(['work', 240_000])
    unix.close()
  })
})

describe('a server in another process', () => {
  let remote
  let worker
  beforeAll(async () => {
    remote = await startRemote()
    const code =
      "const { parentPort: port } = require('worker_threads'); port.on('message', (m) => setTimeout(() => port.postMessage(m), 50))"
    worker = new Worker(code, { eval: true })
  })
  beforeEach(() => void createTestEnv({ net: { allow: ['127.0.0.1'] } }))
  afterAll(() => Promise.all([remote.child.kill(), worker.terminate()]))

  const url = (protocol, path = '') => `http://127.0.0.1:${remote.ports[protocol]}${path}`
  function closing(socket, method) {
    onTestFinished(() => Promise.all([once(socket, 'close'), socket[method]()]))
    return socket
  }
  function ask(target, send, event) {
    send(target)
    return once(target, event)
  }

  test.each([
    ['fetch', () => fetch(url('http')).then((response) => response.text())],
    [
      "undici's own socket",
      () => (createTestEnv({ net: false }), fetch(url('http')).then((response) => response.text())),
    ],
    ['node:http', () => once(http.get(url('http')), 'response').then(([response]) => text(response))],
    ['HTTP/2', () => text(closing(http2.connect(url('http2')), 'close').request())],
    [
      'TCP',
      () => ask(closing(net.connect(remote.ports.tcp, '127.0.0.1'), 'destroy'), (socket) => socket.write('a'), 'data'),
    ],
    [
      'UDP',
      () =>
        ask(
          closing(dgram.createSocket('udp4'), 'close'),
          (socket) => socket.send('a', remote.ports.udp, '127.0.0.1'),
          'message',
        ),
    ],
    ["a child's standard input", () => ask(remote.child.stdout, () => remote.child.stdin.write('a'), 'data')],
    ["a worker's message", () => ask(worker, () => worker.postMessage('a'), 'message')],
  ])('a reply over %s is awaited, and the idle connection then lets time jump', async (_, work) => {
    expect(await race(work(), 20_000)).toEqual(['work', 0])
    await sleep(86_400_000)
    expect(elapsed()).toBe(86_400_000)
  })

  test('a reply that never comes times out after its real duration', async () => {
    const before = realNow()
    await expect(fetch(url('http', '/hang'), { signal: AbortSignal.timeout(200) })).rejects.toMatchObject({
      name: 'TimeoutError',
    })
    expect(realNow() - before).toBeGreaterThanOrEqual(200)
  })
})
