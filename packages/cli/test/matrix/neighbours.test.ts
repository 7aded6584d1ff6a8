// Flakes that take two tests, or two files, at the same time.
import { once } from 'node:events'
import { createServer } from 'node:net'
import { expect, onTestFinished, test } from 'vitest'
import { run } from '../../../e2e/test/support/project.ts'
import { freePort, project, shake, SLOW } from '../support/cli.ts'

const HEAD = `const assert = require('node:assert'), net = require('node:net'), { once } = require('node:events')
const { setTimeout: sleep } = require('node:timers/promises')`
const COMMANDS = {
  mocha: ['mocha', '*.test.js'],
  jest: ['jest'],
  vitest: ['vitest', 'run', '--globals'],
  'node:test': ['node', '--test'],
}
const SIDE_BY_SIDE = {
  mocha: ['--parallel', '--jobs', '2'],
  jest: ['--maxWorkers=2'],
  vitest: ['--maxWorkers=2'],
  'node:test': ['--test-concurrency=2'],
}
const headFor = (runner) => (runner === 'node:test' ? `${HEAD}, { it, beforeEach } = require('node:test')` : HEAD)

const listening = (runner, port) => `${headFor(runner)}
it('serves', async () => {
  const server = net.createServer().listen(${port}, '127.0.0.1')
  await once(server, 'listening')
  await once(server.close(), 'close')
})`

test.for(Object.keys(COMMANDS))('%s: a timer that one test leaves fails a later one', SLOW, async (runner) => {
  const cwd = project({
    'a.test.js': `${headFor(runner)}
      let saved, shown
      beforeEach(() => void (saved = shown = 0))
      it('types', () => void setTimeout(() => saved++, 60))
      it('sound: only waits', () => sleep(20))
      it('saves nothing', async () => { await sleep(20); assert.ok(saved === 0 || !globalThis[Symbol.for('snowglobe')]) })
      it('sound: clears its timer', () => clearTimeout(setTimeout(() => shown++, 30)))
      it('sound: shows nothing', async () => { await sleep(50); assert.equal(shown, 0) })`,
  })
  const { causes, byTest } = await shake(cwd, ['--only', 'timing', '--', ...COMMANDS[runner]])
  expect(causes).toEqual(['saves nothing: timing'])
  const { detail, related, replay } = byTest['saves nothing']
  expect(detail).toBe('Fails when a setTimeout of 60 ms (a.test.js:5) that "types" has left behind fires during it.')
  expect(related).toEqual([{ file: 'a.test.js', test: 'types' }])
  expect(await run(replay, { cwd })).toMatchObject({ code: 1, output: expect.stringContaining('saves nothing') })
})

test.for(Object.keys(COMMANDS))('%s: two files that may overlap listen on one port', SLOW, async (runner) => {
  const port = await freePort()
  const cwd = project({
    'a.test.js': listening(runner, port),
    'b.test.js': listening(runner, port),
    'c.test.js': listening(runner, 0),
  })
  const { report } = await shake(cwd, ['--only', 'schedule', '--', ...COMMANDS[runner], ...SIDE_BY_SIDE[runner]])
  expect(report).toMatchObject({
    findings: [{ test: 'serves', cause: 'schedule', error: expect.stringContaining('EADDRINUSE') }],
    broken: [],
    notes: [expect.stringMatching(/cannot be shaken further: a.test.js, b.test.js\.$/)],
  })
  expect(report.findings[0].detail).toMatch(
    /^Fails when [ab].test.js runs at the same time. That listens on port \d+ \([ab].test.js:4\)/,
  )
  expect((await run(report.findings[0].replay, { cwd })).output).toContain('EADDRINUSE')
})

test('files that never overlap may share a port, and so may the runs of a shake', SLOW, async () => {
  const port = await freePort()
  // Drawing as it loads gets it a process for each seed, and each holds the port for most of its life.
  const source = `${HEAD}, draw = Math.random()
    it('serves', async () => {
      const server = net.createServer().listen(${port}, '127.0.0.1')
      await once(server, 'listening')
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 150)
      await once(server.close(), 'close')
    })`
  const cwd = project({ 'a.test.js': source, 'b.test.js': source })
  const flags = ['--only', 'seed,schedule', '--runs', '4', '--jobs', '4']
  const { code, report } = await shake(cwd, [...flags, '--', 'jest', '--runInBand'])
  expect([code, report]).toEqual([0, { version: 1, findings: [], broken: [] }])
})

test('a port that another program has, or that an earlier file has kept, is no clash by chance', SLOW, async () => {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => void server.close())
  const taken = listening('node:test', server.address().port)
  const inParallel = ['--only', 'schedule', '--', 'node', '--test', '--test-concurrency=2']
  const { report } = await shake(project({ 'a.test.js': taken, 'b.test.js': taken }), inParallel)
  expect([report.findings, report.broken.length]).toEqual([[], 2])

  const tidy = listening('mocha', await freePort())
  const cwd = project({ 'a.test.js': tidy.replace(/await once\(server.close.*/, ''), 'b.test.js': tidy })
  const serial = await shake(cwd, ['--only', 'schedule', '--', 'mocha', '--exit', '*.test.js'])
  expect([serial.causes, serial.report.broken]).toMatchObject([[], [{ file: 'b.test.js' }]])
})

test("every timer that fires is named, unref'd or not, and a later one takes a stall", SLOW, async () => {
  const file = (ms) => `${HEAD}
    let saved
    it('leaves', () => { setTimeout(() => {}, ${ms - 10}); setTimeout(() => (saved = true), ${ms}).unref() })
    it('victim', async () => { saved = false; await sleep(1); assert.ok(!saved || !globalThis[Symbol.for('snowglobe')]) })`
  const cwd = project({ 'soon.js': file(100), 'late.js': file(240) })
  const { byTest } = await shake(cwd, ['--only', 'timing', '--', 'mocha', 'soon.js'])
  expect(byTest.victim.detail).toMatch(/fire during it: a setTimeout of 90 ms .*, a setTimeout of 100 ms /)
  const { causes, report } = await shake(cwd, ['--', 'mocha', 'late.js'])
  expect([causes, report.notes]).toEqual([[], [expect.stringMatching(/victim would be a finding[^]*of 240 ms/)]])
})
