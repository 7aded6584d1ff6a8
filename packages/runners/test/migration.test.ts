import { join } from 'node:path'
import { expect, test } from 'vitest'
import { link } from '../../e2e/test/support/project.ts'
import { forbiddenServer } from './support/forbidden-server.ts'
import { expectPasses, named, PACKAGE, project, runWith } from './support/runners.ts'

const HEAD = `const assert = require('node:assert'); const nodeHttps = require('node:https'); const { once } = require('node:events')
const { text } = require('node:stream/consumers'); const { afterAll, afterEach, beforeAll, it, describe } = require('./runner.cjs')
const origin = 'https://' + process.env.FORBIDDEN
const viaFetch = async (path) => (await fetch(origin + path)).text()
const viaHttps = async (path) => text((await once(nodeHttps.get(origin + path), 'response'))[0])\n`
const CHECKS = `it('fetch', async () => assert.equal(await viaFetch('/a'), 'theirs'))
it('https', async () => assert.equal(await viaHttps('/a'), 'theirs'))
it('unmocked', () => viaFetch('/b').catch(() => {}))`
const server = (
  msw,
) => `const { http, HttpResponse } = require('${msw}'); const { setupServer } = require('${msw}/node')
const server = setupServer(http.get('https://' + process.env.FORBIDDEN + '/a', () => HttpResponse.text('theirs')))\n`

test.each([
  ['msw', 'vitest'],
  ['msw', 'mocha'],
  ['msw', 'jest'],
  ['msw2', 'jest'],
])('a suite that keeps the setupServer of %s works under %s, and the rest is closed', async (msw, runner) => {
  const cwd = project({
    'a.test.cjs': `${HEAD}${server(msw)}describe('msw', () => { beforeAll(() => server.listen())
afterEach(() => server.resetHandlers()); afterAll(() => server.close()); ${CHECKS} })`,
  })
  link(cwd, 'msw2', join(PACKAGE, '../net'))
  // Jest needs the flag to load msw, whose dependencies are ESM.
  const env = { ...(await forbiddenServer()), NODE_OPTIONS: '--experimental-vm-modules' }
  const result = await runWith(runner, cwd, ['a.test.cjs'], { env })
  expect(named(result, 'passed'), result.output).toEqual(['msw > fetch', 'msw > https'])
  expect(result.tests['msw > unmocked'].failure).toContain('Mock it there, or move those mocks to net: { handlers }')
})

test('a setupServer that listens before the setup works, or gets one message on what to change', async () => {
  const cwd = project({
    'server.cjs': `${server('msw')}server.listen()`,
    'vitest.config.mjs': `export default { test: { globals: true, sequence: { setupFiles: 'list' }, setupFiles: ['./server.cjs', 'snowglobe/vitest/setup'] } }`,
    'a.test.cjs': HEAD + CHECKS,
  })
  const result = await runWith('vitest', cwd, [], { env: await forbiddenServer() })
  expect(named(result, 'failed'), result.output).toContain('unmocked')
  for (const name of named(result, 'failed')) expect(result.tests[name].failure).toMatch(/move those mocks to net/i)
})

// Jest cannot load nock 15, which is ESM.
test.each([
  ['nock', 'vitest'],
  ['nock14', 'mocha'],
  ['nock14', 'jest'],
])('a suite that keeps %s works under %s', async (name, runner) => {
  const cwd = project({
    'a.test.cjs': `${HEAD}const loaded = require('${name}'); const nock = loaded.default ?? loaded
describe('nock', () => { beforeAll(() => void nock(origin).persist().get('/a').reply(200, 'theirs')); ${CHECKS}
it('another origin', () => fetch('http://' + process.env.FORBIDDEN).then(assert.fail, () => {})) })`,
  })
  link(cwd, name, PACKAGE)
  const result = await runWith(runner, cwd, ['a.test.cjs'], { env: await forbiddenServer() })
  expect(named(result, 'passed'), result.output).toEqual(['nock > fetch', 'nock > https', 'nock > unmocked'])
  expect(result.tests['nock > another origin'].failure).toContain('Unmocked')
})

test("a suite that keeps vi.mock('node:fs') works", async () => {
  const cwd = project({
    'a.test.js': `import { readFileSync } from 'node:fs'; import { vol } from 'memfs'; import { currentEnv } from 'snowglobe'
vi.mock('node:fs', async () => (await import('memfs')).fs)
test('reads its own volume', () => { vol.fromJSON({ '/a.txt': 'theirs' })
  expect([readFileSync('/a.txt', 'utf8'), currentEnv().fs.changes().created]).toEqual(['theirs', []]) })`,
  })
  link(cwd, 'memfs')
  await expectPasses(1, 'vitest', cwd)
})

test('a suite that keeps mock-fs works with the disk switched off', async () => {
  const cwd = project({
    'a.test.cjs': `${HEAD}const fs = require('node:fs'); const mock = require('mock-fs')
require('./runner.cjs').setupTestEnv({ fs: false }); afterEach(() => mock.restore())
it('reads and writes', () => { mock({ '/data/a.txt': 'theirs' }); fs.appendFileSync('/data/a.txt', '!')
  assert.deepEqual([fs.readFileSync('/data/a.txt', 'utf8'), fs.readdirSync('/data')], ['theirs!', ['a.txt']]) })`,
  })
  link(cwd, 'mock-fs', PACKAGE)
  await expectPasses(1, 'mocha', cwd, ['a.test.cjs'])
})
