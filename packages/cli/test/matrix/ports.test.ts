// Ports that another program may have.
import { expect, test } from 'vitest'
import { run } from '../../../e2e/test/support/project.ts'
import { freePort, project, shake, SLOW } from '../support/cli.ts'

const HEAD = `const assert = require('node:assert'), net = require('node:net'), { once } = require('node:events')
const closed = (server) => once(server.close(), 'close')
async function chosen() { const server = net.createServer().listen(0); await once(server, 'listening'); const { port } = server.address(); await closed(server); return port }`

test('a port that is counted on from a chosen one is blamed, once for its line', SLOW, async () => {
  const cwd = project({
    'a.test.js': `${HEAD}
      async function serve(port) { const server = net.createServer().listen(port); await once(server, 'listening'); await closed(server) }
      const guess = async () => serve(await chosen() + 2)
      it('sound: fixed', () => serve(${await freePort()}))
      it('sound: falls back', () => guess().catch(() => serve(0)))
      it('guesses', guess)
      it('guesses again', guess)
      it('sound: asks again', async () => { const server = net.createServer().listen(await chosen()); await once(server, 'listening'); await closed(server) })
      it('sound: tries the next', async () => {
        const server = net.createServer()
        let port = await chosen()
        const next = (done) => server.listen(++port, done)
        await new Promise((done) => next(done).on('error', () => next()))
        await closed(server)
      })`,
  })
  const { causes, byTest } = await shake(cwd, ['--only', 'schedule', '--', 'mocha', 'a.test.js'])
  expect(causes).toEqual(['guesses: schedule'])
  expect(byTest.guesses.detail).toMatch(/^Fails when another program has the port that a.test.js:4 listens on/)
  expect((await run(byTest.guesses.replay, { cwd })).output).toMatch(/2 failing[^]*EADDRINUSE/)
})

test('a fixed port is a note on a few tests, and no finding', SLOW, async () => {
  const port = await freePort()
  const cwd = project({
    'a.test.js': `${HEAD}
      it('serves', async () => { const server = net.createServer().listen(${port}); await once(server, 'listening'); await closed(server) })`,
  })
  const { code, report } = await shake(cwd, ['--', 'mocha', 'a.test.js'])
  const [text, replay] = report.notes[0].split('\nReplay: ')
  expect([code, text]).toEqual([0, `a.test.js > serves fails if another program has port ${port} (a.test.js:4).`])
  expect((await run(replay, { cwd })).output).toMatch(/1 failing[^]*EADDRINUSE/)
})
