import { once } from 'node:events'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { Queue, QueueEvents, Worker } from 'bullmq'
import Redis from 'ioredis'
import knex from 'knex'
import pg from 'pg'
import postgres from 'postgres'
import { createClient } from 'redis'
import { createTestEnv } from 'snowglobe'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { elapsed, race, sleep } from '../support/time.ts'
import { closing, expectAwaited, expectIdle, useServers } from './support.ts'

const servers = await useServers()
const NOTICE_THEN_PAUSE = 'drop table if exists absent; select pg_sleep(0.2)'
// A message that answers no request is given 50 ms, and a busy machine may keep the server waiting for longer.
const UNANNOUNCED = { retry: 5 }

async function connectPg(options) {
  const client = closing(new pg.Client(options))
  await expectAwaited(client.connect())
  return client
}

async function connectPostgresJs(options) {
  const sql = closing(postgres({ ...options, max: 1, max_lifetime: null, onnotice() {} }))
  await sql`select 1`
  return sql
}

async function connectRedis(options) {
  const redis = closing(new Redis(options), 'disconnect')
  await expectAwaited(redis.ping())
  return redis
}

describe.each(['postgres', 'postgresTls', 'postgresUnix'])('%s', (way) => {
  const options = servers[way]

  test.each([
    ['a notice, then a pause', NOTICE_THEN_PAUSE],
    ['rows in stages', "select repeat('x', 20000), pg_sleep(0.08) from generate_series(1, 3)"],
    ['bound values', { text: 'select repeat($1, 20000), pg_sleep(0.08) from generate_series(1, 3)', values: ['x'] }],
    ['a portal that is read in parts', { text: 'select pg_sleep(0.06) from generate_series(1, 3)', rows: 1 }],
    ['an empty query', ''],
  ])('pg: %s', async (_, query) => {
    await expectAwaited((await connectPg(options)).query(query))
  })

  test('pg: errors in simple and extended queries leave the count right', async () => {
    const client = await connectPg(options)
    for (const query of ['select 1/0', { text: 'selec $1', values: [1] }, { text: 'select 1/$1', values: [0] }]) {
      await expectAwaited(expect(client.query(query)).rejects.toThrow())
      await expectAwaited(client.query(NOTICE_THEN_PAUSE))
    }
  })

  test('postgres.js: a pipeline, a cursor, and COPY both ways', async () => {
    const sql = await connectPostgresJs(options)
    await expectAwaited(sql.unsafe(NOTICE_THEN_PAUSE))
    await expectAwaited(Promise.all([0, 0.1, 0, 0.1].map((seconds) => sql`select pg_sleep(${seconds})`)))
    await sql`select pg_sleep(0.06) from generate_series(1, 2)`.cursor(expectIdle)

    await sql`create temp table lines (line text)`
    const slowLines = async function* () {
      for (const line of ['a\n', 'b\n']) yield await expectIdle().then(() => line)
    }
    await pipeline(Readable.from(slowLines()), await sql`copy lines from stdin`.writable())
    const copyOut = sql`copy (select repeat(line, 20000), pg_sleep(0.1) from lines) to stdout`
    await expectAwaited(copyOut.readable().then((rows) => rows.toArray()))
  })
})

test('knex: a migration outlasts the patience for work that ends', async () => {
  const db = closing(knex({ client: 'pg', connection: servers.postgres }), 'destroy')
  await db.raw('select 1')
  await db.raw('drop table if exists absent; select pg_sleep(3.5)')
  expect(elapsed()).toBeLessThan(30_000)
})

test('pg: time jumps while the client works out its password', async () => {
  const { password } = servers.postgresTls
  const client = closing(new pg.Client({ ...servers.postgresTls, password: () => expectIdle().then(() => password) }))
  await client.connect()
  await expectAwaited(client.query(NOTICE_THEN_PAUSE))
})

test('pg: a deadline still strikes a query that takes too long', async () => {
  const client = await connectPg({ ...servers.postgres, query_timeout: 100 })
  await expect(client.query('select pg_sleep(60)')).rejects.toThrow('Query read timeout')
})

test('pg: a notification answers no query, and is waited for after one', UNANNOUNCED, async () => {
  const [listener, sender] = [await connectPg(servers.postgres), await connectPg(servers.postgres)]
  await listener.query('listen news')
  await expectAwaited(listener.query('notify news; commit; select pg_sleep(0.2)'))
  await expectAwaited(Promise.all([once(listener, 'notification'), sender.query('notify news')]))
})

test('a reply costs no wait of its own: at 50 ms each, these polls would take over a minute', async () => {
  const [client, redis] = [await connectPg(servers.postgres), await connectRedis(servers.redis)]
  let replies = 0
  const poll = setInterval(() => Promise.all([client.query('select 1'), redis.ping()]).then(() => replies++), 1000)
  await createTestEnv().clock.advance('25m')
  clearInterval(poll)
  expect(replies).toBe(1500)
})

describe.each([
  ['redis', 2],
  ['redis', 3],
  ['redisTls', 3],
])('%s, RESP%i', (way, protocol) => {
  const options = { ...servers[way], protocol }

  test.each([
    ['a quick command, then a blocking one', (redis) => Promise.all([redis.set('a', 1), redis.blpop('none', 0.2)])],
    ['a pipeline', (redis) => redis.pipeline().get('none').hgetall('none').call('nonsense').blpop('none', 0.2).exec()],
    [
      'a transaction',
      (redis) => Promise.all([redis.multi().incr('n').blpop('none', 0).exec(), redis.blpop('none', 0.2)]),
    ],
    ['nested replies', (redis) => Promise.all([redis.command(), redis.xread('BLOCK', 200, 'STREAMS', 'none', '$')])],
    [
      'a large value that looks like replies',
      (redis) => Promise.all([redis.echo('+OK\r\n'.repeat(500_000)), redis.blpop('none', 0.2)]),
    ],
  ])('ioredis: %s', async (_, work) => {
    await expectAwaited(work(await connectRedis(options)))
  })

  test('ioredis: subscriptions and their messages', UNANNOUNCED, async () => {
    const [subscriber, publisher] = [await connectRedis(options), await connectRedis(options)]
    await expectAwaited(Promise.all([subscriber.subscribe('a', 'b', 'c'), subscriber.psubscribe('a*')]))
    await expectAwaited(Promise.all([once(subscriber, 'pmessage'), publisher.publish('a', 'hello')]))
    await expectAwaited(subscriber.unsubscribe())
    await expectAwaited(subscriber.punsubscribe())
    await expectAwaited(Promise.all([subscriber.ping(), subscriber.blpop('none', 0.2)]))
  })

  test('node-redis: a push is not taken for the reply', async () => {
    const socket = { host: options.host, port: options.port, ...(options.tls && { tls: true, ...options.tls }) }
    const client = closing(await createClient({ socket, RESP: protocol }).connect(), 'destroy')
    if (protocol === 3) await client.subscribe('own', () => {})
    const start = elapsed()
    const [winner, at] = await race(Promise.all([client.publish('own', 'x'), client.blPop('none', 0.2)]))
    expect([winner, at - start < 5000]).toEqual(['work', true])
  })
})

test('after MONITOR, whose lines answer nothing, time still jumps', UNANNOUNCED, async () => {
  const redis = await connectRedis(servers.redis)
  const monitor = closing(await redis.monitor(), 'disconnect')
  await expectAwaited(Promise.all([once(monitor, 'monitor'), redis.get('a')]))
})

describe('a BullMQ worker from beforeAll', () => {
  const connection = servers.redis
  let queue, worker, events, observer
  beforeAll(async () => {
    observer = new Redis(connection)
    queue = new Queue('mail', { connection })
    worker = new Worker('mail', () => sleep(100).then(() => 'sent'), {
      connection,
      drainDelay: 600,
      stalledInterval: 600_000,
    })
    events = new QueueEvents('mail', { connection, blockingTimeout: 600_000 })
    await Promise.all([queue, worker, events].map((part) => part.waitUntilReady()))
  })
  afterAll(() => Promise.all([worker.close(true), events.close(), queue.close(), observer.quit()]))

  test.each([1, 2])('does its job before the deadline (%i)', UNANNOUNCED, async () => {
    expect(await (await queue.add('welcome', {})).waitUntilFinished(events, 30_000)).toBe('sent')
    // The worker's own deadlines are set as it blocks again.
    while (!/flags=b .*cmd=bzpopmin/.test(await observer.client('LIST'))) await sleep(10)
  })

  test('does not slow down a later test that only sleeps', expectIdle)

  test('works on after that', UNANNOUNCED, async () => {
    expect(await (await queue.add('receipt', {})).waitUntilFinished(events, 30_000)).toBe('sent')
  })
})
