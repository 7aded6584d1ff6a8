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

test("with nock loaded, a raw socket that speaks HTTP is a leak, and a client's is not", async () => {
  const folder = project({
    'a.test.mjs': `import { once } from 'node:events'; import http from 'node:http'; import net from 'node:net'; import 'nock'
import { setupTestEnv } from 'snowglobe/vitest'; import { afterAll, beforeAll, test } from 'vitest'
setupTestEnv({ leaks: 'fail' })
const server = http.createServer((_, response) => response.end())
beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'))
afterAll(() => server.close().closeAllConnections())
const url = () => 'http://127.0.0.1:' + server.address().port
async function ask() {
  const socket = net.connect(server.address().port, '127.0.0.1')
  socket.write('GET / HTTP/1.1\\r\\nHost: a\\r\\n\\r\\n')
  await once(socket, 'data')
  return socket
}
test('fetch', async () => (await fetch(url())).text())
test('http.get', () => new Promise((resolve) => http.get(url(), (response) => response.resume().on('end', resolve))))
test('closed', async () => (await ask()).destroy())
test('left open', ask)`,
  })
  link(folder, 'nock', PACKAGE)
  const result = await runWith('vitest', folder, ['a.test.mjs'])
  expect(named(result, 'passed'), result.output).toEqual(['fetch', 'http.get', 'closed'])
  expect(result.tests['left open'].failure).toContain('a socket to 127.0.0.1')
})
