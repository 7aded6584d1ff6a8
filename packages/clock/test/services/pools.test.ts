import { pbkdf2 } from 'node:crypto'
import { promisify } from 'node:util'
import Redis from 'ioredis'
import knex from 'knex'
import pg from 'pg'
import postgres from 'postgres'
import { afterAll, describe, expect, test } from 'vitest'
import { elapsed, race, sleep } from '../support/time.ts'
import { endPool } from './servers.mjs'
import { expectIdle, useServers } from './support.ts'

const servers = await useServers()

/** Each gives a pool of one connection, as a function that queries and one that closes it. */
const POOLS = {
  pg() {
    const pool = new pg.Pool({ ...servers.postgres, max: 1, connectionTimeoutMillis: 50_000 })
    return [(text) => pool.query(text), () => endPool(pool)]
  },
  knex() {
    const db = knex({ client: 'pg', connection: servers.postgresTls, pool: { min: 1, max: 1 } })
    return [async (text) => db.raw(text), () => db.destroy()]
  },
  'postgres.js'() {
    const sql = postgres({ ...servers.postgres, max: 1 })
    return [async (text) => sql.unsafe(text), () => sql.end()]
  },
}

describe.each(Object.keys(POOLS))('a shared pool of %s', (name) => {
  const [query, close] = POOLS[name]()
  afterAll(close)

  describe('among concurrent tests', () => {
    test.concurrent.each([1, 2, 3])('one that is queued is not idle (%i)', async () => {
      const [winner] = await race(Promise.all([query('select pg_sleep(0.1)'), query('select pg_sleep(0.1)')]), 40_000)
      expect(winner).toBe('work')
    })
  })

  test('a test leaves a query running', async () => {
    await query('select 1')
    void query('select pg_sleep(0.3)')
    await sleep(5)
    expect(elapsed()).toBeLessThan(40_000)
  })

  test('the next is queued behind it', async () => {
    expect((await race(query('select 1'), 40_000))[0]).toBe('work')
  })
})

describe('concurrent transactions on one connection', () => {
  const db = knex({ client: 'pg', connection: servers.postgres, pool: { min: 1, max: 1 } })
  afterAll(() => db.destroy())

  test.concurrent.each([1, 2, 3])('the holder may sleep and hash between its queries (%i)', async () => {
    const { rows } = await db.transaction(async (transaction) => {
      await sleep(500)
      await promisify(pbkdf2)('password', 'salt', 100_000, 32, 'sha256')
      return transaction.raw('select 1 as one')
    })
    expect(rows).toEqual([{ one: 1 }])
  })
})

describe('a long query of an earlier test', () => {
  const [query, close] = POOLS.knex()
  const hung = new pg.Client(servers.postgres).on('error', () => {})
  const consumer = new Redis(servers.redis)
  afterAll(() => Promise.all([close(), hung.end(), consumer.disconnect()]))

  test('a test leaves one of 4 s, one that hangs, and a blocking pop', async () => {
    await Promise.all([query('select 1'), hung.connect(), consumer.ping()])
    void query('select pg_sleep(4)')
    hung.query('select pg_sleep(600)').catch(() => {})
    consumer.blpop('none', 0).catch(() => {})
    await sleep(5)
    expect(elapsed()).toBeLessThan(40_000)
  })

  test("is waited for to its end under the pool's own deadline", async () => {
    expect((await query('select 1 as one')).rows).toEqual([{ one: 1 }])
  })

  test('does not slow down a test that only sleeps', expectIdle)
})
