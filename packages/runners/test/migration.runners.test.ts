import { join } from 'node:path'
import { expect, test } from 'vitest'
import { shareOf } from '../../e2e/test/support/matrix.ts'
import { link } from '../../e2e/test/support/project.ts'
import { forbiddenServer } from './support/forbidden-server.ts'
import { CHECKS, HEAD, server } from './support/migration.ts'
import { named, PACKAGE, project, runWith } from './support/runners.ts'

test.each(
  shareOf([
    ['msw', 'mocha'],
    ['msw', 'vitest'],
    ['msw', 'jest'],
    ['msw2', 'jest'],
  ]),
)('a suite that keeps the setupServer of %s works under %s, and the rest is closed', async (msw, runner) => {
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

// Jest cannot load nock 15, which is ESM.
test.each(
  shareOf([
    ['nock14', 'mocha'],
    ['nock', 'vitest'],
    ['nock14', 'jest'],
  ]),
)('a suite that keeps %s works under %s', async (name, runner) => {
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
