import { spawn } from 'node:child_process'
import dgram from 'node:dgram'
import { once } from 'node:events'
import fs from 'node:fs'
import http from 'node:http'
import net from 'node:net'
import { Worker } from 'node:worker_threads'
import { withTestEnv } from 'snowglobe'
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test, vi } from 'vitest'

const server = http.createServer((_, response) => response.end())
beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'))
afterAll(() => server.close().closeAllConnections())
afterEach(() => void vi.restoreAllMocks())

const ready = (emitter, event) => once(emitter, event).then(() => emitter)
const lasting = [
  ['a server on port', () => ready(net.createServer().listen(0, '127.0.0.1'), 'listening'), (opened) => opened.close()],
  [
    'a socket to 127.0.0.1',
    () => ready(net.connect(server.address().port, '127.0.0.1'), 'connect'),
    (socket) => socket.end(),
  ],
  ['a UDP socket', () => dgram.createSocket('udp4'), (socket) => socket.close()],
  [
    'a child process (node)',
    () => spawn(process.execPath, ['-e', 'setTimeout(() => {}, 60_000)']),
    (child) => child.kill(),
  ],
  [
    'a worker thread',
    () => new Worker('setTimeout(() => {}, 60_000)', { eval: true }),
    (worker) => void worker.terminate(),
  ],
  ['the global "cart"', () => (globalThis.cart = []), () => delete globalThis.cart],
]
const undone = [
  ['a setInterval of 5 s', () => setInterval(() => {}, 5000), clearInterval],
  ['the open file /log', () => ready(fs.createWriteStream('/log'), 'open'), (stream) => stream.destroy()],
]

async function leave(leaks, open, close) {
  const warn = vi
    .spyOn(console, 'warn')
    .mockImplementation(() => {})
    .mockClear()
  let opened
  const error = await withTestEnv({ leaks }, async () => void (opened = await open())).catch((thrown) => thrown)
  close(opened)
  return { error, warnings: warn.mock.calls.flat() }
}

test.each([...lasting, ...undone])("%s fails the test under 'fail', with its line", async (what, open, close) => {
  const { error } = await leave('fail', open, close)
  expect(error.code).toBe('SNOWGLOBE_LEAK')
  expect(error.message.split('\n').slice(1, -1)).toEqual([expect.stringContaining(what)])
  expect(error.message).toMatch(/, created at \S+leaks\.test\.ts:(1[7-9]|[23]\d|4[01])\n/)
})

test.each([...lasting, ...undone])('%s is no leak once it is being closed', async (_, open, close) => {
  await expect(withTestEnv({ leaks: 'fail' }, async () => void close(await open()))).resolves.toBeUndefined()
})

test("'warn' reports only what the env cannot undo, and 'ignore' nothing", async () => {
  const [, ...serverCase] = lasting[0]
  expect(await leave(undefined, ...serverCase)).toEqual({
    error: undefined,
    warnings: [expect.stringContaining('a server on port')],
  })
  expect(await leave('warn', ...undone[0].slice(1))).toEqual({ error: undefined, warnings: [] })
  expect(await leave('ignore', ...serverCase)).toEqual({ error: undefined, warnings: [] })
})

test("pooled connections and unref'd timers are no leaks", async () => {
  const url = `http://127.0.0.1:${server.address().port}`
  const { error } = await leave(
    'fail',
    async () => {
      await (await fetch(url)).text()
      const [response] = await once(http.get(url), 'response')
      await once(response.resume(), 'end')
      return setInterval(() => {}, 1000).unref()
    },
    clearInterval,
  )
  expect(error).toBeUndefined()
})

test("the connection of an unfinished fetch is undici's to close", async () => {
  const endless = http.createServer((_, response) => response.write('a')).listen(0, '127.0.0.1')
  await once(endless, 'listening')
  onTestFinished(() => void endless.close().closeAllConnections())
  const open = () => fetch(`http://127.0.0.1:${endless.address().port}`)
  expect(await leave('fail', open, (response) => response.body.cancel())).toEqual({ error: undefined, warnings: [] })
})

test("an unref'd server is no leak, unless it is ref'd again", async () => {
  const [, open, close] = lasting[0]
  expect(await leave('warn', async () => (await open()).unref(), close)).toEqual({ error: undefined, warnings: [] })
  expect((await leave('warn', async () => (await open()).unref().ref(), close)).warnings).toHaveLength(1)
})

test('of two overlapping tests, the one that leaked is blamed', async () => {
  const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
  const results = await Promise.allSettled([
    withTestEnv({ leaks: 'fail' }, () => pause(1)),
    withTestEnv({ leaks: 'fail' }, () => pause(1).then(() => pause(1), (globalThis.basket = 1))),
    withTestEnv({ leaks: 'fail' }, () =>
      pause(1)
        .then(() => pause(1))
        .then(() => pause(1)),
    ),
  ])
  delete globalThis.basket
  expect(results.map((result) => result.status)).toEqual(['fulfilled', 'rejected', 'fulfilled'])
})

test('a fault with a count that matched nothing is reported, though the test passes', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  await withTestEnv({}, (env) => {
    env.fs.fail({ path: '*.json', times: 1 })
    env.fs.fail({ op: 'remove' })
    env.net.fail({ url: 'https://api.test/typo', times: 2 })
    env.net.fail({ url: 'http://127.0.0.1:8080/*', times: 1 })
  })
  expect(warn.mock.calls.flat()).toEqual([
    expect.stringContaining("No request matched net.fail({ url: 'https://api.test/typo' })"),
    expect.stringContaining("A server of this process is matched as 'tcp://host:port'."),
    expect.stringContaining("No call matched fs.fail({ path: '*.json', times: 1 })"),
  ])
})

test('a file is a leak even if the last timer of a test is the first to use the disk', async () => {
  const leaving = withTestEnv({ leaks: 'fail' }, () => void setTimeout(() => fs.openSync('/late.txt', 'w')))
  await expect(leaving).rejects.toThrow(/the open file \S*late\.txt/)
})

test('a socket that connects again as it closes is still followed', async () => {
  const socket = new net.Socket()
  onTestFinished(() => void socket.destroy())
  const connect = () => ready(socket.connect(server.address().port, '127.0.0.1'), 'connect')
  const reconnects = withTestEnv({ leaks: 'fail' }, async () => {
    const again = new Promise((resolve) => socket.once('close', () => resolve(connect())))
    ;(await connect()).destroy()
    await again
  })
  await expect(reconnects).rejects.toThrow('a socket to 127.0.0.1')
})

test("the fakes take one of a socket's ten places for listeners", () =>
  withTestEnv({}, async () => {
    const socket = await ready(net.connect(server.address().port, '127.0.0.1'), 'connect')
    socket.write('GET / HTTP/1.1\r\nHost: a\r\n\r\n')
    await once(socket, 'data')
    const count = socket.listenerCount('close')
    socket.destroy()
    expect(count).toBe(1)
  }))
