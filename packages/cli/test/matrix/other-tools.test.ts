import { expect, test } from 'vitest'
import { link } from '../../../e2e/test/support/project.ts'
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
