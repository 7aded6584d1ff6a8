import 'snowglobe/vitest/setup'
import { once } from 'node:events'
import { MessageChannel, Worker } from 'node:worker_threads'
import { Piscina } from 'piscina'
import { createTestEnv } from 'snowglobe'
import { afterAll, describe, expect, test } from 'vitest'
import { elapsed, race, sleep } from '../support/time.ts'

const DAY = 86_400_000

async function expectAwaited(work) {
  expect(await race(work, 30_000)).toEqual(['work', 0])
  await sleep(DAY)
  expect(elapsed()).toBe(DAY)
}

function startWorker(code, options) {
  const prelude = `
    const { parentPort, workerData, MessageChannel } = require('node:worker_threads')
    const echo = (port) => port.on('message', (ms) => setTimeout(() => port.postMessage(ms), ms))`
  const worker = new Worker(`${prelude}\n${code}`, { eval: true, ...options })
  afterAll(() => worker.terminate())
  return worker
}

const PORTS = {
  'sent to the worker'() {
    const { port1, port2 } = new MessageChannel()
    const worker = startWorker("parentPort.once('message', (port) => parentPort.postMessage(!!echo(port)))")
    worker.postMessage(port2, [port2])
    return once(worker, 'message').then(() => port1)
  },
  'given at its start'() {
    const { port1, port2 } = new MessageChannel()
    startWorker('echo(workerData)', { workerData: port1, transferList: [port1] })
    return port2
  },
  async 'made by the worker'() {
    const code = 'const { port1, port2 } = new MessageChannel(); echo(port1); parentPort.postMessage(port2, [port2])'
    return (await once(startWorker(code), 'message'))[0]
  },
}

describe.each(Object.keys(PORTS))('a port that was %s', async (name) => {
  const port = await PORTS[name]()

  test('holds time until each message has its reply', async () => {
    const replies = new Promise((resolve) => (port.onmessage = ({ data }) => data === 200 && resolve()))
    for (const ms of [50, 200]) port.postMessage(ms)
    await expectAwaited(replies)
  })
})

test('a port of this thread that gets no reply holds nothing, though workers run', async () => {
  const { port1, port2 } = new MessageChannel()
  port1.on('message', () => {}).postMessage('unanswered')
  await expectAwaited(once(port2, 'message'))
  port1.close()
})

describe.each([{ minThreads: 1 }, { minThreads: 0, idleTimeout: 2 * DAY }, { concurrentTasksPerWorker: 3 }])(
  'Piscina with %o',
  (options) => {
    const pool = new Piscina({
      filename: new URL('fixtures/task.mjs', import.meta.url).href,
      maxThreads: 1,
      ...options,
    })
    afterAll(() => pool.destroy())

    test('tasks beat their deadline', () => expectAwaited(Promise.all([60, 120, 180].map((ms) => pool.run(ms)))))

    test.concurrent.each([1, 2, 3])('a test that is queued for the worker is not idle (%i)', async () => {
      expect(await race(pool.run(100), 30_000)).toEqual(['work', 0])
    })
  },
)

describe('Atomics.waitAsync', () => {
  const cells = new Int32Array(new SharedArrayBuffer(8))
  startWorker('setInterval(() => Atomics.notify(workerData, 0), 100)', { workerData: cells })

  test('is awaited until a worker notifies', () => expectAwaited(Atomics.waitAsync(cells, 0, 0).value))

  test('holds nothing if the value differs', () => expectAwaited(Atomics.waitAsync(cells, 0, 1).value))

  test('a deadline over a wait that nobody ends still strikes', async () => {
    expect(await race(Atomics.waitAsync(cells, 1, 0).value, 100)).toEqual(['deadline', 100])
  })
})

test('sqlite.backup beats a deadline, though the module loads in the test', async ({ skip }) => {
  createTestEnv({ fs: false })
  const sqlite = process.getBuiltinModule('node:sqlite')
  if (!sqlite?.backup) skip()
  const database = new sqlite.DatabaseSync(':memory:')
  database.exec('create table pages as select randomblob(5000000)')
  await expectAwaited(sqlite.backup(database, ':memory:', { rate: 1 }))
})

test("the test's own unref'd worker is awaited when it is woken through shared memory", { retry: 3 }, async () => {
  const cells = new Int32Array(new SharedArrayBuffer(8))
  const code = `const { parentPort, workerData: cells } = require('node:worker_threads')
    Atomics.waitAsync(cells, 0, 0).value.then(() => setTimeout(() => Atomics.store(cells, 1, 7), 20))
    parentPort.on('message', () => {}).postMessage('ready')`
  const worker = new Worker(code, { eval: true, workerData: cells })
  await once(worker, 'message')
  worker.unref()
  Atomics.store(cells, 0, 1)
  Atomics.notify(cells, 0)
  await sleep(DAY)
  const seen = Atomics.load(cells, 1)
  await worker.terminate()
  expect(seen).toBe(7)
})

test("a worker that was woken before it started is awaited once it is unref'd", { retry: 3 }, async () => {
  const cells = new Int32Array(new SharedArrayBuffer(8))
  const code = `const { parentPort, workerData: cells } = require('node:worker_threads')
    parentPort.on('message', () => {})
    setTimeout(() => (parentPort.postMessage('ready'), setTimeout(() => Atomics.store(cells, 1, 7), 50)), 500)`
  const worker = new Worker(code, { eval: true, workerData: cells })
  Atomics.notify(cells, 0)
  const polling = setInterval(() => {}, 10)
  await once(worker, 'message')
  clearInterval(polling)
  worker.unref()
  await sleep(DAY)
  const seen = Atomics.load(cells, 1)
  await worker.terminate()
  expect(seen).toBe(7)
})
