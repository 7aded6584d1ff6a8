import fs from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { link, run } from '../../../e2e/test/support/project.ts'
import { forbiddenServer } from '../../../runners/test/support/forbidden-server.ts'
import { NODE, nodeProject, project, shake, SLOW, snowglobe } from '../support/cli.ts'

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

test('Jest: every repeat of a test has its snapshots, and none is written', SLOW, async () => {
  const stored =
    '// Jest Snapshot v1, https://jestjs.io/docs/snapshot-testing\n\nexports[`t 1`] = `true`;\n\nexports[`t 2`] = `2`;\n'
  const cwd = project({
    '__snapshots__/a.test.js.snap': stored,
    'a.test.js': `it('t', () => expect(new Date().getUTCFullYear() !== 2028).toMatchSnapshot())
      it('t', () => expect(2).toMatchSnapshot())`,
  })
  const { causes, stderr } = await shake(cwd, ['--only', 'calendar', '--', 'jest'])
  expect([causes, Number(/with (\d+) runs/.exec(stderr)[1]) < 10]).toEqual([['t: calendar'], true])
  const { code } = await snowglobe(['run', '--', 'jest'], { cwd, env: { SNOWGLOBE_REPEATS: '3', CI: '' } })
  expect([code, fs.readFileSync(join(cwd, '__snapshots__/a.test.js.snap'), 'utf8')]).toEqual([0, stored])
  const SNOWGLOBE_ORDER = JSON.stringify([['a.test.js', 't']])
  await snowglobe(['run', '--', 'jest', '-u'], { cwd, env: { SNOWGLOBE_ORDER } })
  expect(fs.readFileSync(join(cwd, '__snapshots__/a.test.js.snap'), 'utf8')).toBe(stored)
})

test("Jest: an environment of the project's own goes through its transforms", SLOW, async () => {
  const cwd = project({
    'jest.config.js': "module.exports = { testEnvironment: './own.js', transform: { 'own\\\\.js$': './shout.js' } }",
    'shout.js': "module.exports = { process: (source) => ({ code: source.replace('<word>', '\"HEY\"') }) }",
    'own.js': `const stock = require.resolve('jest-environment-node', { paths: [require.resolve('jest')] })
      module.exports = class extends require(stock).TestEnvironment {
      constructor(...args) { super(...args); this.global.word = <word> } }`,
    'a.test.js': "it('t', () => expect(word + (1.5).toLocaleString()).toBe('HEY1.5'))",
  })
  expect((await shake(cwd, ['--only', 'locale', '--', 'jest'])).causes).toEqual(['t: locale'])
})

test('a test that sends telemetry is shaken with that host down', SLOW, async () => {
  // The name stands for another machine, but leads to a server that no run may reach. The plain run does not ask.
  const cwd = project({
    'a.test.js': `it('t', async () => {
      const lookup = (_, { all }, done) => done(null, all ? [{ address: '127.0.0.1', family: 4 }] : '127.0.0.1', 4)
      const url = 'http://metrics.test:' + process.env.FORBIDDEN.split(':')[1] + '/events'
      if (globalThis[Symbol.for('snowglobe')])
        await new Promise((done) => require('node:http').get(url, { lookup, agent: false }, done).on('error', done))
      require('node:assert').equal((1.5).toLocaleString(), '1.5')
    })`,
  })
  const env = await forbiddenServer()
  const { causes, report, byTest } = await shake(cwd, ['--only', 'locale', '--', 'mocha', 'a.test.js'], env)
  expect([causes, report.notes]).toEqual([['t: locale'], [expect.stringMatching(/http:\/\/metrics.test:.*no network/)]])
  expect((await run(byTest.t.replay, { cwd, env })).output).toMatch(/1 failing[^]*'1,5' == '1.5'/)
})

// A run that hangs is killed, and so never says that it exits.
const LOG_RUNS = `const fs = require('node:fs'), log = fs.openSync('log', 'a')
  fs.writeSync(log, '(')
  process.on('exit', () => fs.writeSync(log, ')'))`

test('node:test ends by itself when a test with no timeout hangs under the setup', SLOW, async () => {
  const cwd = project({
    'a.test.js': `${LOG_RUNS}
      const { after, before, it } = require('node:test'), server = require('node:net').createServer()
      before(() => new Promise((done) => server.listen(0, '127.0.0.1', done)))
      after(() => void server.close())
      it('waits for today', (_, done) => void (Math.abs(Date.now() - ${Date.now()}) < 3_600_000 && done()))`,
  })
  const { report } = await shake(cwd, ['--only', 'order', '--jobs', '1', '--', 'node', 'a.test.js'])
  expect([report.notes, fs.readFileSync(join(cwd, 'log'), 'utf8')]).toEqual([
    [expect.stringContaining('were shaken with {"now":"real"}')],
    expect.stringMatching(/^(\(\))+$/),
  ])
})

test('Mocha ends by itself after a failure has left a child', SLOW, async () => {
  const cwd = project({
    'a.test.js': `${LOG_RUNS}
      it('t', () => {
        const child = require('node:child_process').spawn(process.execPath, ['-e', 'process.stdin.resume()'])
        require('node:assert').equal((1.5).toLocaleString(), '1.5')
        child.kill()
      })`,
  })
  const { causes } = await shake(cwd, ['--only', 'locale', '--jobs', '1', '--', 'mocha', 'a.test.js'])
  expect([causes, fs.readFileSync(join(cwd, 'log'), 'utf8')]).toEqual([
    ['t: locale'],
    expect.stringMatching(/^(\(\))+$/),
  ])
})

test('node:test: every repeat of a test has its snapshots, and none is written', SLOW, async () => {
  const stored = 'exports[`t 1`] = `\n2\n`;\n\nexports[`t > step 1`] = `\ntrue\n`;\n'
  const cwd = project({
    'a.test.js.snapshot': stored,
    'a.test.js': `require('node:test')('t', async (t) => {
      t.plan(2)
      t.assert.snapshot(2)
      await t.test('step', (step) => step.assert.snapshot(new Date().getUTCFullYear() !== 2028))
    })`,
    'new.test.js': "require('node:test')('new', (t) => t.assert.snapshot(1))",
  })
  const { causes, report, stderr } = await shake(cwd, [
    '--only',
    'calendar',
    '--',
    'node',
    '--test',
    '--test-update-snapshots',
  ])
  expect([causes, Number(/with (\d+) runs/.exec(stderr)[1]) < 10]).toEqual([['t: calendar'], true])
  expect([report.broken, report.notes]).toEqual([[], [expect.stringContaining('new has no snapshot yet')]])
  const { code } = await snowglobe(['run', '--', 'node', '--test', 'a.test.js'], {
    cwd,
    env: { SNOWGLOBE_REPEATS: '3' },
  })
  expect([code, fs.readFileSync(join(cwd, 'a.test.js.snapshot'), 'utf8')]).toEqual([0, stored])
})
