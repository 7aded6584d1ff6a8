import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { link } from '../../../e2e/test/support/project.ts'
import { named, project, runWith } from '../../../runners/test/support/runners.ts'
import { startServers } from './servers.mjs'

const servers = await startServers()
const cleanups = [servers.stop]
afterAll(() => Promise.all(cleanups.map((cleanup) => cleanup())))

/** Runs test files that have the clients and the servers' addresses in scope. */
function runFiles(files) {
  const head = (options) => `import http from 'node:http'; import { setTimeout as sleep } from 'node:timers/promises'
import { Queue, Worker } from 'bullmq'; import Redis from 'ioredis'; import knex from 'knex'; import pg from 'pg'
import postgres from 'postgres'; import { createClient } from 'redis'
import { setupTestEnv } from 'snowglobe/vitest'; import { afterAll, beforeAll, expect, test } from 'vitest'
const servers = ${JSON.stringify(servers)}
setupTestEnv({ net: { allow: ['127.0.0.1'] }, ...${JSON.stringify(options)} })\n`
  const entries = Object.entries(files).map(([name, [options, body]]) => [`${name}.test.mjs`, head(options) + body])
  const folder = project(Object.fromEntries(entries), (cleanup) => cleanups.push(cleanup))
  for (const name of ['bullmq', 'ioredis', 'knex', 'pg', 'postgres', 'redis'])
    link(folder, name, join(import.meta.dirname, '../..'))
  return runWith('vitest', folder, ['--maxWorkers=1'])
}

describe('leaks', () => {
  const HEALTHY = `const pool = new pg.Pool(servers.postgresTls), db = knex({ client: 'pg', connection: servers.postgres })
const sql = postgres(servers.postgres), lazy = new Redis({ ...servers.redis, lazyConnect: true })
const neverEnded = new pg.Pool({ ...servers.postgres, host: '127.0.0.1' })
beforeAll(() => neverEnded.query('select 1'))
afterAll(() => Promise.all([pool.end(), db.destroy(), sql.end(), lazy.quit()]))
const pools = { pg: () => pool.query('select 1'), knex: () => db.raw('select 1'), postgres: () => sql\`select 1\`,
  ioredis: () => lazy.ping(), neverEnded: () => neverEnded.query('select 1') }
for (const [name, query] of Object.entries(pools))
  test.each([1, 3, 1])('shared ' + name + ' %#', (length) => Promise.all(Array.from({ length }, query)))
test('own pg', async () => { const own = new pg.Pool(servers.postgresTls); await own.query('select 1'); await own.end() })
test('own knex', async () => { const own = knex({ client: 'pg', connection: servers.postgres }); await own.raw('select 1'); await own.destroy() })
test('own postgres', async () => { const own = postgres(servers.postgres); await own\`select 1\`; await own.end() })
test.each(['quit', 'disconnect'])('own ioredis %s', async (close) => { const own = new Redis(servers.redisTls); await own.ping(); await own[close]() })
test('own node-redis', async () => (await createClient({ socket: servers.redis }).connect()).close())
test('own BullMQ', async () => {
  const parts = [new Queue('q', { connection: servers.redis }), new Worker('q', async () => {}, { connection: servers.redis })]
  await Promise.all([new Promise((done) => parts[1].once('completed', done)), parts[0].add('a', {})])
  for (const part of parts) await part.close()
})`
  const LEAKY = `test('pg.Client', () => new pg.Client(servers.postgres).connect())
test('pg.Pool', () => new pg.Pool(servers.postgres).query('select 1'))
test('ioredis', () => new Redis(servers.redis).ping())`
  const UNCLEAR = "test('postgres.js', () => postgres({ ...servers.postgres, max_lifetime: null })`select 1`)"

  test("shared pools and closed clients get no warning, and pass under 'fail'", { timeout: 180_000 }, async () => {
    const result = await runFiles({ warn: [{}, HEALTHY], fail: [{ leaks: 'fail' }, HEALTHY] })
    expect([result.code, named(result, 'passed').length], result.output).toEqual([0, 22])
    expect(result.output).not.toContain('[snowglobe]')
  })

  test(
    "a test's own client fails the test, or the file where it might have been shared",
    { timeout: 180_000 },
    async () => {
      const result = await runFiles({ own: [{ leaks: 'fail' }, LEAKY], unclear: [{ leaks: 'fail' }, UNCLEAR] })
      expect(named(result, 'failed'), result.output).toEqual(['pg.Client', 'pg.Pool', 'ioredis'])
      for (const name of named(result, 'failed')) expect(result.tests[name].failure).toContain('a socket to 127.0.0.1')
      expect(result.output).toMatch(/Left behind by the test "postgres.js".*\n {2}a socket to 127.0.0.1/)
    },
  )
})

describe("the servers' own time", () => {
  const REAL = { now: 'real', clock: { mode: 'real' } }
  const tests = (prefix) => `const redis = new Redis(servers.redis), pool = new pg.Pool(servers.postgres)
beforeAll(() => redis.ping())
afterAll(() => Promise.all([redis.quit(), pool.end()]))
test('${prefix} date', async () => expect((await pool.query('select $1 > now() as valid', [new Date(Date.now() + 3.6e6)])).rows[0].valid).toBe(true))
test('${prefix} expiry', async () => { await redis.set('${prefix}', 'x', 'PX', ${prefix === 'real' ? 100 : 60_000}); await sleep(${prefix === 'real' ? 300 : 61_000}); expect(await redis.get('${prefix}')).toBe(null) })
test('${prefix} other fault', async () => expect(await redis.ping()).toBe('PING'))
test('${prefix} own server', async () => {
  const server = http.createServer((_, response) => response.end()).listen(0, '127.0.0.1')
  await new Promise((done) => server.on('listening', done))
  const { status } = await fetch('http://127.0.0.1:' + server.address().port)
  server.close().closeAllConnections()
  expect(status).toBe(418)
})`
  const DELAYED_JOB = `test('real delayed job', { timeout: 50_000 }, async () => {
  const parts = [new Queue('later', { connection: servers.redis }), new Worker('later', async () => {}, { connection: servers.redis })]
  await Promise.all([new Promise((done) => parts[1].once('completed', done)), parts[0].add('a', {}, { delay: 300 })])
  for (const part of parts) await part.close()
})`
  let result
  beforeAll(async () => {
    result = await runFiles({
      test: [{}, tests('test')],
      file: [{ scope: 'file' }, tests('file')],
      real: [REAL, `${tests('real')}\n${DELAYED_JOB}`],
    })
  }, 180_000)

  test.each(['test', 'file'])("a failure names the server and the setting, under scope '%s'", (scope) => {
    const advice = "which keeps real time. If the two must agree, try now: 'real', clock: { mode: 'real' }."
    expect(result.tests[`${scope} date`].failure).toContain(`Postgres at 127.0.0.1:${servers.postgres.port}, ${advice}`)
    expect(result.tests[`${scope} expiry`].failure).toContain(`Redis at 127.0.0.1:${servers.redis.port}, ${advice}`)
    expect(result.tests[`${scope} own server`].failure).not.toContain('keeps real time')
  })

  test('that setting mends them, and is not advised again', () => {
    expect(named(result, 'passed'), result.output).toEqual(['real date', 'real expiry', 'real delayed job'])
    expect(result.tests['real other fault'].failure).not.toContain('keeps real time')
  })
})
