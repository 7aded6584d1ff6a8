import fs from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { run } from '../../e2e/test/support/project.ts'
import { mochaProject, NODE, nodeProject, project, shake, SLOW } from './support/cli.ts'

const IN_ENGLISH = "assert.equal((1.5).toLocaleString(), '1.5')"

test('every run and every replay keeps the filter and the flags', SLOW, async () => {
  const cwd = project({
    'a.test.js': `const assert = require('node:assert')
      test('kept', () => { assert.equal(typeof gc, 'function'); ${IN_ENGLISH} })
      test('left out', () => require('snowglobe').currentEnv().real(() => require('node:fs').writeFileSync('ran', '')))`,
  })
  const flags = ['-r', 'snowglobe/mocha/setup', '--ui', 'tdd', '--expose-gc', '--bail', '-g', 'kept']
  const { causes, byTest } = await shake(cwd, ['--only', 'locale,order', '--', 'mocha', ...flags, 'a.test.js'])
  expect([causes, fs.existsSync(join(cwd, 'ran'))]).toEqual([['kept: locale'], false])
  expect(byTest.kept.replay).toContain(
    "npx mocha -r snowglobe/mocha/setup --ui tdd --expose-gc a.test.js --grep '^kept$'",
  )
})

test('a control run that differs from the first exits with 2, and says why', SLOW, async () => {
  const cwd = nodeProject(`const fs = require('node:fs'), isFirst = !fs.existsSync('ran'); fs.writeFileSync('ran', '')
    it('t', () => assert.ok(Date.now() && isFirst, 'not the first run'))`)
  const { code, stdout, stderr, report } = await shake(cwd, ['--only', 'calendar', ...NODE])
  expect([code, report.findings, stdout.includes('No flaky test')]).toEqual([2, [], false])
  expect(stderr).toMatch(
    /did not reproduce the first run[^]*a.test.js > t passed at first, but then it failed: not the first run/,
  )
})

test('a budget goes to the first trials of every cause before the later ones of any', SLOW, async () => {
  // It can be tried only in fresh processes. The run with the third seed stops the shake, as the budget would.
  const cwd = project({
    'a.test.js': `const assert = require('node:assert'), { test } = require('node:test'); let calls = 0
      if (process.env.SNOWGLOBE_SEED === '3') process.kill(Number(require('node:fs').readFileSync('shake.pid', 'utf8')), 'SIGINT')
      test('t', () => assert.ok(Math.random() < 1 && ++calls === 1 && new Date().getUTCDay() !== 6))`,
    'pid.js': "if (process.argv[2] === 'shake') require('node:fs').writeFileSync('shake.pid', String(process.pid))",
  })
  const args = ['--budget', '1h', '--jobs', '1', ...NODE]
  const { causes, report } = await shake(cwd, ['--only', 'seed,calendar', ...args], { NODE_OPTIONS: '-r ./pid.js' })
  expect([causes, report.notes]).toEqual([
    ['t: calendar'],
    [expect.stringMatching(/at least its likeliest variation\. Not tried.*seed/)],
  ])
})

test('unexplained names a worker, a child and an allowed server', SLOW, async () => {
  const server = createServer((socket) => socket.end()).listen(0, '127.0.0.1')
  await new Promise((listening) => server.once('listening', listening))
  const { port } = server.address()
  const cwd = nodeProject(`const fs = require('node:fs'), { once } = require('node:events'); it('t', async () => {
    require('snowglobe').createTestEnv({ net: { allow: ['127.0.0.1'] } })
    await once(new (require('node:worker_threads').Worker)('', { eval: true }), 'exit')
    require('node:child_process').execSync('echo')
    await once(require('node:net').connect(${port}, '127.0.0.1').resume(), 'close')
    assert.ok(currentEnv().real(() => (fs.appendFileSync('count', 'x'), fs.statSync('count').size)) % 2)
  })`)
  const { byTest } = await shake(cwd, ['--jobs', '1', '--only', 'unexplained', ...NODE]).finally(() => server.close())
  expect(byTest.t.detail).toContain(
    `it uses a worker thread (a.test.js:4); a child process, echo (a.test.js:5); a server at 127.0.0.1:${port} (a.test.js:6).`,
  )
})

test("tests under scope: 'file' keep their order, and those with the real date keep that", SLOW, async () => {
  const cwd = mochaProject(
    `const fs = require('node:fs')
    it('writes', () => fs.writeFileSync('/note', 'a'))
    it('reads', () => { assert.equal(fs.readFileSync('/note', 'utf8'), 'a'); ${IN_ENGLISH} })
    it('later', () => {})`,
    {
      'b.test.js':
        "it('now', () => require('node:assert').ok(Math.abs(Date.now() - require('snowglobe').currentEnv().real(() => Date.now())) < 36e5))",
      'setup.js': `require('snowglobe/mocha').setupTestEnv({ overrides: [{ files: 'a.test.js', scope: 'file' }, { files: 'b.test.js', now: 'real' }] })`,
    },
  )
  const { causes, report } = await shake(cwd, [
    '--only',
    'order,locale,calendar',
    '--',
    'mocha',
    '-r',
    './setup.js',
    '*.test.js',
  ])
  expect([causes, report.broken, report.notes]).toEqual([['reads: locale'], [], undefined])
  const { output } = await run(report.findings[0].replay, { cwd })
  expect([output, output.includes('later')]).toEqual([expect.stringMatching(/1 passing[^]*1 failing/), false])
})
