import { fork } from 'node:child_process'
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import pg from 'pg'
import { createTestEnv, currentEnv } from 'snowglobe'
import request from 'supertest'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { createApp } from '../src/app.js'

let address

beforeAll(async () => {
  const server = fork(new URL('database-server.js', import.meta.url))
  ;[address] = await once(server, 'message')
  return () => server.disconnect()
}, 60_000)

function connect() {
  const pool = new pg.Pool({
    connectionString: `postgres://postgres@${address}`,
    connectionTimeoutMillis: 5000,
    query_timeout: 5000,
  })
  onTestFinished(() => pool.end())
  return pool
}

test("the driver's timeouts wait for a server in another process", async () => {
  createTestEnv({ net: { allow: [address] }, leaks: 'fail' })
  const start = Date.now()
  const pool = connect()
  await pool.query('select pg_sleep(0.2)')
  await request(createApp(pool)).put('/holds/B2').expect(201)
  expect(Date.now()).toBe(start)

  // With nothing in flight an hour passes at once, and the pool drops its idle connection on the way.
  await sleep(3_600_000)
  expect(pool.totalCount).toBe(0)
  await request(createApp(pool)).put('/holds/B2').expect(201)
})

test('the server is out of reach unless it is allowed', async () => {
  await expect(connect().query('select 1')).rejects.toThrow(address)
  expect(currentEnv().net.takeUnmocked()).toHaveLength(1)
})
