import { join } from 'node:path'
import { expect, test } from 'vitest'
import { shareOf } from '../../e2e/test/support/matrix.ts'
import { link, runVitest, vitestProject } from '../../e2e/test/support/project.ts'
import { headFor } from './support/child-suite.ts'
import { useRemote } from './support/remote.ts'

const remote = useRemote()

const setupServer = (msw) => `import { delay, http } from '${msw}'; import { setupServer } from '${msw}/node'
const server = setupServer(http.get(URL + '/a', () => delay(60_000).then(() => new Response('theirs')))); beforeAll(() => server.listen()); afterAll(() => server.close())`
const OTHER_TOOLS = {
  "msw 2's setupServer": setupServer('msw2'),
  "msw 3's setupServer": setupServer('msw'),
  nock: "import nock from 'nock'; nock(URL).persist().get('/a').reply(200, 'theirs')",
}

test.each(shareOf(Object.entries(OTHER_TOOLS)))('a suite that keeps %s works, inside the guard', async (_, setup) => {
  const source = `${headFor(remote)}${setup}
test('mocked', async () => {
  createTestEnv()
  expect([await (await fetch(URL + '/a')).text(), await viaHttp(URL + '/a')]).toEqual(['theirs', 'theirs'])
  await new Promise((resolve) => setTimeout(resolve, 3_600_000))
})
test.each(['fetch', 'http'])('a slow server of the test takes no real time through %s', async (client) => {
  const { createServer } = await import('node:http')
  const server = createServer((_, response) => setTimeout(() => response.end('slow'), 60_000))
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const url = 'http://127.0.0.1:' + server.address().port
  const ask = () => client === 'fetch' ? fetch(url).then((response) => response.text()) : viaHttp(url)
  const start = Date.now()
  expect([await ask(), await ask(), Date.now() - start]).toEqual(['slow', 'slow', 120_000])
  server.close().closeAllConnections()
})
test.each(['fetch', 'http'])('a connection that %s has finished with uses up no fault', async (client) => {
  const { net } = createTestEnv()
  const { createServer } = await import('node:http')
  const servers = [0, 1].map(() => createServer((_, response) => response.end('ok')))
  for (const server of servers) await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const [first, second] = servers.map((server) => 'http://127.0.0.1:' + server.address().port)
  const ask = (url) => client === 'fetch' ? fetch(url).then((response) => response.text()) : viaHttp(url)
  await ask(first)
  net.fail({ url: 'tcp://*', times: 1, open: true })
  const outcome = await ask(second).catch(() => 'broken')
  for (const server of servers) server.close().closeAllConnections()
  expect(outcome).toBe('broken')
})
test('unmocked', async () => { createTestEnv(); await fetch(URL.replace('127.0.0.1', 'localhost')).catch(() => {}) })`
  const project = vitestProject({ 'a.test.js': source, 'bare.config.js': 'export default {}' })
  for (const name of ['msw2', 'nock']) link(project, name, join(import.meta.dirname, '..'))
  const before = await remote.arrivals()
  const { tests } = await runVitest(project)
  const { unmocked, ...others } = tests
  expect(Object.values(others)).toEqual(Array.from({ length: 5 }, () => ({ status: 'passed', failure: '' })))
  expect(unmocked.failure).toMatch(/Unmocked request[^]*setupServer or nock took it first/)

  // With no setup the env comes second. It then works too, or says what to change.
  const bare = await runVitest(project, ['--config=bare.config.js', '-t', '^mocked'])
  expect(bare.tests.mocked.failure).toMatch(/^$|was started before the env/)
  expect(await remote.arrivals()).toBe(before)
})
