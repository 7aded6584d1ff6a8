import { expect, test } from 'vitest'
import { link } from '../../e2e/test/support/project.ts'
import { named, PACKAGE, project, runWith } from '../../runners/test/support/runners.ts'

test("supertest with nock loaded, and vi.stubGlobal, leave nothing under 'fail'", async () => {
  const folder = project({
    'a.test.mjs': `import http from 'node:http'; import nock from 'nock'; import request from 'supertest'
import { setupTestEnv } from 'snowglobe/vitest'; import { test, vi } from 'vitest'
setupTestEnv({ leaks: 'fail' })
test('passes', async () => {
  vi.stubGlobal('Stubbed', class {})
  nock('https://other.test').get('/').optionally().reply(200)
  await request(http.createServer((_, response) => response.end())).get('/').expect(200)
})`,
  })
  link(folder, 'nock', PACKAGE)
  link(folder, 'supertest', `${import.meta.dirname}/..`)
  const result = await runWith('vitest', folder, ['a.test.mjs'])
  expect([result.code, named(result, 'passed')], result.output).toEqual([0, ['passes']])
})
