import 'snowglobe/vitest/setup'
import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { once } from 'node:events'
import net from 'node:net'
import { inspect } from 'node:util'
import { createTestEnv } from 'snowglobe'
import { expect, test } from 'vitest'
import { useRemote } from './support/remote.ts'
import { HOST } from './support/servers.ts'

const remote = useRemote()

function connects(port) {
  const socket = net.connect(port, HOST)
  return once(socket, 'connect').then(
    () => (socket.destroy(), true),
    () => false,
  )
}

test.each([
  (port) => `postgres://app:hunter2@127.0.0.1:${port}/app?sslmode=disable`,
  (port) => `redis://:hun@ter2@localhost:${port}`,
  (port) => `mongodb://app:hunter2@db.test:27017,[::1]:${port}/app?appName=a@b`,
  (port) => new URL(`amqp://app:hunter2@localhost:${port}/%2f`),
  (port) => `http://app:hunter2@localhost:${port}`,
])('a connection URL allows its host and port, and no other port (%#)', async (urlOf) => {
  const env = createTestEnv({ net: { allow: [urlOf(remote.ports.tcp)] } })
  const before = await remote.arrivals()
  expect([await connects(remote.ports.http), await remote.arrivals()]).toEqual([false, before])
  expect([await connects(remote.ports.tcp), env.net.takeUnmocked().length]).toEqual([true, 1])
  await expect.poll(remote.arrivals).toBe(before + 1)
})

test("with no port it allows the scheme's own", async () => {
  const env = createTestEnv({ net: { allow: 'postgres://localhost/app' } })
  expect([await connects(remote.ports.tcp), env.net.takeUnmocked().length]).toEqual([false, 1])
})

test.each([
  ['postgres://app:hunter2@db.test:99999/app'],
  ['postgres://app:12/hunter2@db.test/app'],
  ['postgres://app:12#hunter2@db.test/app'],
  ['postgres://app:12?hunter2@db.test/app'],
  ['postgres:///app?host=/run&password=hunter2'],
  ['https://app:hunter2@api.test/path'],
  ['app:hunter2@db.test:5432'],
  ['Server=db.test;Password=hunter2;'],
  [{ host: 'db.test', password: 'hunter2' }],
  [{ url: 'postgres://app:hunter2@db.test' }],
])('a rule that is refused is shown without its password (%#)', (rule) => {
  let error
  try {
    createTestEnv({ net: { allow: [rule] } })
  } catch (thrown) {
    error = thrown
  }
  expect(error.message).toMatch(/^Invalid net.allow: .*REDACTED/)
  expect(inspect(error)).not.toContain('hunter2')
})

test('the connection of an allowed fetch does not stay open until the server hangs up', async () => {
  createTestEnv({ net: { allow: ['localhost'] } })
  const sockets = []
  const note = ({ socket }) => sockets.push(socket)
  subscribe('net.client.socket', note)
  await (await fetch(`http://${HOST}:${remote.ports.http}/`)).text()
  unsubscribe('net.client.socket', note)
  await Promise.all(sockets.map((socket) => socket.closed || once(socket, 'close')))
  expect(sockets.map(({ readableEnded }) => readableEnded)).toEqual([false])
})
