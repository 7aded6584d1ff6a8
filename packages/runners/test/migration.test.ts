import { expect, test } from 'vitest'
import { link } from '../../e2e/test/support/project.ts'
import { forbiddenServer } from './support/forbidden-server.ts'
import { CHECKS, HEAD, server } from './support/migration.ts'
import { expectPasses, named, PACKAGE, project, runWith } from './support/runners.ts'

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
it('reads and writes', async () => { mock({ '/data/a.txt': 'theirs' }); fs.appendFileSync('/data/a.txt', '!')
  await new Promise((resolve) => setTimeout(resolve, 60_000))
  assert.deepEqual([fs.readFileSync('/data/a.txt', 'utf8'), fs.readdirSync('/data')], ['theirs!', ['a.txt']]) })`,
  })
  link(cwd, 'mock-fs', PACKAGE)
  await expectPasses(1, 'mocha', cwd, ['a.test.cjs'])
})
