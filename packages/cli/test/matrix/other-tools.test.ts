import { expect, test } from 'vitest'
import { link, run } from '../../../e2e/test/support/project.ts'
import { forbiddenServer } from '../../../runners/test/support/forbidden-server.ts'
import { NODE, nodeProject, shake, SLOW } from '../support/cli.ts'

test("a suite that keeps msw's setupServer passes under shake as it does plainly", SLOW, async () => {
  const cwd = nodeProject(`const { http } = require('msw'), { setupServer } = require('msw/node')
    const url = 'http://' + process.env.FORBIDDEN
    const server = setupServer(http.get(url, () => new Response('theirs'))); server.listen()
    it('asks', async () => {
      const start = Date.now()
      assert.deepEqual([await (await fetch(url)).text(), Date.now()], ['theirs', start])
    })`)
  link(cwd, 'msw')
  const { report, output } = await shake(cwd, ['--only', 'schedule', '--runs', '4', ...NODE], await forbiddenServer())
  expect(report, output).toEqual({ version: 1, findings: [], broken: [] })
})

test('a socket that msw has mocked is not delayed as a real one', SLOW, async () => {
  const cwd = nodeProject(`const { http } = require('msw'), { once } = require('node:events')
    it('asks', async () => {
      const url = 'http://' + process.env.FORBIDDEN, start = Date.now()
      require('msw/node').setupServer(http.get(url, () => new Response('mocked'))).listen()
      const request = require('node:http').get(url, { agent: false }, (reply) => reply.resume())
      await once(request, 'close')
      assert.equal(Date.now(), start)
    })`)
  link(cwd, 'msw')
  const names = ['the opening of', 'data to the client of', 'the end to the client of']
  const SNOWGLOBE_DELAYS = JSON.stringify(Object.fromEntries(names.map((name) => [`${name} connection 1 #1`, 50])))
  const { code, output } = await run(NODE.slice(1), { cwd, env: { ...(await forbiddenServer()), SNOWGLOBE_DELAYS } })
  expect(code, output).toBe(0)
})
