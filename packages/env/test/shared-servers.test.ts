import 'snowglobe/vitest/setup'
import { once } from 'node:events'
import fs from 'node:fs'
import http from 'node:http'
import net from 'node:net'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { createTestEnv } from 'snowglobe'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { tempFolder } from '../../e2e/test/support/project.ts'

const folder = tempFolder({}, afterAll)

function store(name) {
  fs.writeFileSync(join(folder, name), '')
  return String(Date.now())
}

const web = http.createServer((request, response) => {
  let name = ''
  request.on('data', (chunk) => (name += chunk)).on('end', () => setTimeout(() => response.end(store(name)), 60_000))
})
const raw = net.createServer((socket) =>
  socket.on('data', (name) => setTimeout(() => socket.end(store(`${name}`)), 60_000)),
)
beforeAll(() => Promise.all([web, raw].map((server) => once(server.listen(0, '127.0.0.1'), 'listening'))))
afterAll(() => void (raw.close(), web.close().closeAllConnections()))

const url = () => `http://127.0.0.1:${web.address().port}`
const CLIENTS = {
  fetch: async (body) => (await fetch(url(), { method: 'POST', body })).text(),
  http: async (body) => text((await once(http.request(url(), { method: 'POST' }).end(body), 'response'))[0]),
  tcp(body) {
    const socket = net.connect(raw.address().port, '127.0.0.1')
    socket.write(body)
    return text(socket)
  },
}

/** Gives a function that resolves for all its callers once `count` have called it. */
function barrier(count) {
  const all = Promise.withResolvers()
  return () => (--count === 0 && all.resolve(), all.promise)
}

describe.each(Object.entries(CLIENTS))('a server from beforeAll, reached by %s', (_, send) => {
  const [allIn, allDone] = [barrier(3), barrier(3)]
  test.concurrent.for([1, 2, 3])('works in the world of its caller (%i)', async (id, { expect }) => {
    const env = createTestEnv({ now: id })
    await allIn()
    // Later requests take whichever pooled connection is free.
    for (const round of [1, 2, 3]) expect(await send(`file-${id}`)).toBe(String(id + round * 60_000))
    await allDone()
    expect(env.fs.changes().created).toEqual([join(folder, `file-${id}`)])
    expect(env.real(() => fs.readdirSync(folder))).toEqual([])
  })
})

describe("one test's idle minute", () => {
  const quick = http.createServer((_, response) => response.end('ok'))
  beforeAll(() => once(quick.listen(0, '127.0.0.1'), 'listening'))
  afterAll(() => quick.close().closeAllConnections())
  test.concurrent.for([60_000, 60_000, 60_000, 60_000, 0])(
    'closes no connection of another (%#)',
    async (pause, { expect }) => {
      for (let round = 0; round < (pause ? 10 : 30); round++) {
        expect(await (await fetch(`http://127.0.0.1:${quick.address().port}`)).text()).toBe('ok')
        if (pause) await new Promise((resolve) => setTimeout(resolve, pause))
      }
    },
  )
})

describe('a response that outlives its test', () => {
  const closed = Promise.withResolvers()
  const endless = http.createServer((_, response) => {
    response.on('close', () => closed.resolve(store('late'))).write('first')
  })
  beforeAll(() => once(endless.listen(0, '127.0.0.1'), 'listening'))
  afterAll(async () => {
    const seenByCallback = new Promise((resolve) =>
      endless.close(() => resolve(fs.readdirSync(folder))).closeAllConnections(),
    )
    await closed.promise
    expect([await seenByCallback, fs.readdirSync(folder)]).toEqual([[], []])
  })
  test("closes on that test's disk", async () => {
    expect((await fetch(`http://127.0.0.1:${endless.address().port}`)).status).toBe(200)
  })
})

describe('a server whose last connection a finished test made', () => {
  const keeper = net.createServer((socket) =>
    socket.on('data', (name) => socket.write(store(`${name}`))).on('end', () => socket.destroy()),
  )
  let client
  beforeAll(() => once(keeper.listen(0, '127.0.0.1'), 'listening'))
  afterAll(async () => {
    const seenByCallback = new Promise((resolve) => keeper.close(() => resolve(fs.readdirSync(folder))))
    client.end()
    expect(await seenByCallback).toEqual([])
  })
  test("calls back from close() on the real disk, not on that test's", async () => {
    client = net.connect(keeper.address().port, '127.0.0.1').unref()
    client.write('kept')
    await once(client, 'data')
    expect(fs.readdirSync(folder)).toEqual(['kept'])
  })
})

describe('shared work that no test can be found for', () => {
  const [allIn, other] = [barrier(2), tempFolder({}, afterAll)]
  const asked = Promise.withResolvers()
  let warn, written
  beforeAll(() => {
    warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    written = asked.promise.then(() => fs.writeFileSync(join(other, 'a'), ''))
    return () => warn.mockRestore()
  })
  test.concurrent.for([1, 2])('warns when it changes the real disk (%i)', async (_, { expect }) => {
    await allIn().then(asked.resolve)
    await written
    expect(warn.mock.calls).toEqual([[expect.stringContaining('changed the real disk while tests overlapped')]])
  })
})

test('a single test is served in its world too', async () => {
  const env = createTestEnv({ now: 0 })
  expect([await CLIENTS.fetch('alone'), env.fs.changes().created]).toEqual(['60000', [join(folder, 'alone')]])
})
