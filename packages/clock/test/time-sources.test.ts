import 'snowglobe/vitest/setup'
import { once } from 'node:events'
import http from 'node:http'
import net from 'node:net'
import { performance as hooksPerformance } from 'node:perf_hooks'
import { addDays } from 'date-fns'
import { createTestEnv } from 'snowglobe'
import { request } from 'undici'
import { expect, onTestFinished, test } from 'vitest'
import { elapsed, listen, sleep, START } from './support/time.ts'

const atImport = new Date()

test('Date keeps its identity, subclasses and call forms', () => {
  class Deadline extends Date {}
  expect(new Deadline()).toBeInstanceOf(Deadline)
  expect([+new Deadline(), +atImport, +new Date(5), Date.UTC(1970), Date.length, Date.name]).toEqual([
    START,
    START,
    5,
    0,
    7,
    'Date',
  ])
  expect(structuredClone(new Date())).toBeInstanceOf(Date)
  expect(new Date().constructor).toBe(Date)
  expect(Date()).toBe('Wed Jan 15 2025 12:00:00 GMT+0000 (Coordinated Universal Time)')
  expect(+new Date(undefined)).toBeNaN()
  expect(addDays(new Date(), 1)).toStrictEqual(new Date(START + 86_400_000))
})

test('the monotonic clocks move together, and none starts at 0', async () => {
  const read = () => [
    performance.now(),
    hooksPerformance.now(),
    process.uptime() * 1000,
    Number(process.hrtime.bigint()) / 1e6,
  ]
  const [before, hr] = [read(), process.hrtime()]
  await sleep(1250)
  expect(Math.min(...before)).toBeGreaterThan(0)
  expect(read().map((value, index) => value - before[index])).toEqual([1250, 1250, 1250, 1250])
  expect(process.hrtime(hr)).toEqual([1, 250_000_000])
  expect(performance.timeOrigin + performance.now()).toBe(Date.now())
})

test.each([1, 2])('marks and measures are virtual, and gone in the next test (%i)', async () => {
  expect(performance.getEntriesByName('start')).toEqual([])
  performance.mark('start', { detail: 1 })
  await createTestEnv().clock.advance(250)
  performance.mark('end')
  const measures = [['start'], ['start', 'end'], [{ start: 'start', detail: 2 }], [{ end: 'end', duration: 250 }]]
  expect(measures.map((args) => performance.measure('m', ...args).duration)).toEqual([250, 250, 250, 250])
  expect(performance.measure('all').duration).toBe(performance.now())
})

test('Intl formats the pinned instant in the pinned zone', () => {
  createTestEnv({ now: '2024-02-29T23:30:00Z', timezone: 'Asia/Tokyo' })
  const format = new Intl.DateTimeFormat()
  expect(format.format()).toBe('3/1/2024')
  expect(
    format
      .formatToParts()
      .map((part) => part.value)
      .join(''),
  ).toBe('3/1/2024')
})

test.runIf('Temporal' in globalThis)('Temporal.Now gives the pinned instant and zone', () => {
  createTestEnv({ now: '2024-02-29T23:30:00Z', timezone: 'Asia/Tokyo' })
  const { Now } = Temporal
  expect([Now.instant(), Now.zonedDateTimeISO(), Now.plainDateISO(), Now.plainTimeISO('UTC')].map(String)).toEqual([
    '2024-02-29T23:30:00Z',
    '2024-03-01T08:30:00+09:00[Asia/Tokyo]',
    '2024-03-01',
    '23:30:00',
  ])
})

test("a socket's idle timeout is virtual, and traffic restarts it", async () => {
  const server = net.createServer((socket) => setTimeout(() => socket.write('late'), 20_000))
  const client = net.connect(await listen(server), '127.0.0.1').resume()
  client.setTimeout(30_000)
  await once(client, 'timeout')
  client.destroy()
  server.close()
  expect(elapsed()).toBe(50_000)
})

test.each([1, 2, 3])("undici's shared timer runs on the clock of each test (%i)", async () => {
  const server = http.createServer(() => {})
  onTestFinished(() => server.close().closeAllConnections())
  const url = `http://127.0.0.1:${await listen(server)}`
  await expect(request(url, { headersTimeout: 600_000 })).rejects.toMatchObject({ code: 'UND_ERR_HEADERS_TIMEOUT' })
  expect(elapsed()).toBeGreaterThan(599_000)
  // Leaves the shared timer pending when the test ends.
  request(url, { headersTimeout: 600_000 }).catch(() => {})
  await sleep(1000)
})

test("a server's Date header follows the clock, unless the server gives its own or none", async () => {
  const server = http.createServer(({ url }, response) => {
    response.sendDate = url !== '/none'
    response.writeHead(200, url === '/own' ? { date: 'own' } : {}).end()
  })
  onTestFinished(() => server.close().closeAllConnections())
  const origin = `http://127.0.0.1:${await listen(server)}`
  const dateOf = async (path) => (await fetch(origin + path)).headers.get('date')
  await sleep(3_600_000)
  expect([await dateOf('/'), await dateOf('/own'), await dateOf('/none')]).toEqual([
    'Wed, 15 Jan 2025 13:00:00 GMT',
    'own',
    null,
  ])
})
