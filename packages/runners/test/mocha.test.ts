import fs from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { link, run } from '../../e2e/test/support/project.ts'
import { forbiddenServer } from './support/forbidden-server.ts'
import { expectPasses, fixture, named, PACKAGE, project, replayLine, runWith } from './support/runners.ts'

const HEAD = `const assert = require('node:assert'); const { createTestEnv, currentEnv } = require('snowglobe')
const { setupTestEnv } = require('snowglobe/mocha'); const { sleep } = require('./runner.cjs')
const year = () => new Date().getFullYear()\n`

test('root hooks of the project run in the env, and callbacks, retries and skips work', async () => {
  const cwd = project({
    'setup.mjs': `import { setupTestEnv } from 'snowglobe/mocha'; setupTestEnv({ now: '2031-01-01' })
export const mochaHooks = { beforeEach: (done) => void setTimeout(done, 60_000) }`,
    'a.test.cjs': `${HEAD}const START = Date.parse('2031-01-01T00:01:00Z'); const states = []; const draws = []
afterEach(function () { states.push([this.currentTest.state, this.currentTest.err?.message.slice(0, 4)].join()) })
it('callback', (done) => void setTimeout(() => done(Date.now() === START + 9e6 ? undefined : new Error('time')), 9e6))
it('retried', async function () { this.retries(2); assert.equal(Date.now(), START); await sleep(5)
  assert.deepEqual([draws.push(Math.random()), new Set(draws).size], [3, 1]) })
it('skipped', function () { this.skip() })
it('skipped after a fault', function () { createTestEnv({ leaks: 'fail' }); setInterval(() => {}, 9); this.skip() })
it('spins', function (done) { this.timeout(50_000); createTestEnv({ clock: { timerLimit: 9 } }); setInterval(() => {}, 9) })
it('throws later', (done) => void setTimeout(() => assert.fail('late'), 9))
describe('a hook', () => { beforeEach(() => assert.fail('hook')); it('never runs', () => {}) })
describe('last', () => it('saw states', () => assert.deepEqual([states[0], states[7]], ['passed,', 'failed,late'])))`,
  })
  const result = await runWith('mocha', cwd, ['a.test.cjs', '--check-leaks'], { setup: './setup.mjs' })
  expect(named(result, 'passed'), result.output).toEqual(['callback', 'retried', 'last > saw states'])
  expect(named(result, 'skipped')).toEqual(['skipped'])
  expect(named(result, 'failed')).toEqual([
    'skipped after a fault',
    'spins',
    'throws later',
    'a hook > "before each" hook for "never runs"',
  ])
  for (const name of named(result, 'failed'))
    expect(result.tests[name].failure).toContain('--require ./setup.mjs --check-leaks a.test.cjs')
  expect(result.tests.spins.failure).toContain('spinning')
  expect(result.code).toBe(4)
})

test('options in a test file hold for that file, and those of a --file for all', async () => {
  const check = (name, expected) => `const atImport = year(); let inHook
describe('${name}', () => { before(() => { inHook = year() })
  it('runs', () => assert.deepEqual([atImport, inHook, year(), process.env.ALL], [${expected}, ${expected}, ${expected}, 'yes'])) })`
  const cwd = project({
    'setup.cjs': `${HEAD}setupTestEnv({ vars: { ALL: 'yes' } })`,
    'a.test.cjs': `${HEAD}setupTestEnv({ now: '2040-06-01' }); ${check('a', 2040)}`,
    'b.test.cjs': HEAD + check('b', 2025),
  })
  await expectPasses(2, 'mocha', cwd, ['--file', 'setup.cjs', 'a.test.cjs', 'b.test.cjs'], { setup: null })
})

test('one file can have the setup while the others have none', async () => {
  const cwd = project({
    'a.test.cjs': `${HEAD}setupTestEnv({ now: '2001-06-01' }); it('a', () => assert.equal(year(), 2001))`,
    'b.test.cjs': `${HEAD}it('b', () => { assert.ok(year() > 2025); assert.throws(currentEnv) })`,
  })
  await expectPasses(2, 'mocha', cwd, ['a.test.cjs', 'b.test.cjs'], { setup: null })
})

test('--parallel gives the same results, and a replay line that works', async () => {
  const cwd = project({
    ...fixture('conformance'),
    'third.test.cjs': `${HEAD}it('third', () => assert.equal(year(), 2025))`,
  })
  const files = ['world.test.cjs', 'failures.test.cjs', 'third.test.cjs']
  const env = await forbiddenServer()
  const serial = await runWith('mocha', cwd, files, { env })
  const parallel = await runWith('mocha', cwd, ['--parallel', '--jobs=2', ...files], { env })
  expect(named(parallel, 'passed').sort(), parallel.output).toEqual(named(serial, 'passed').sort())
  expect([parallel.code, named(parallel, 'failed').length]).toEqual([10, 10])
  const replay = await run(replayLine(parallel.tests['fails > for a leak'].failure), { cwd, env })
  expect(replay.output).toMatch(/1 failing[^]*Left behind/)
})

test('a reporter keeps real time, and the durations are real', async () => {
  const cwd = project({
    'a.test.cjs': `${HEAD}beforeEach(() => {}); it('sleeps', () => sleep(86_400_000))`,
    'clock.cjs': `module.exports = function (runner) {
  for (const event of ['start', 'hook', 'pass', 'end']) runner.on(event, (test) => console.log(event, Date.now(), test?.duration ?? 0)) }`,
  })
  const before = Date.now()
  const { stdout } = await run('npx mocha -r snowglobe/mocha/setup --reporter ./clock.cjs a.test.cjs', { cwd })
  const rows = stdout
    .trim()
    .split('\n')
    .map((line) => line.split(' '))
  expect(rows.map(([event, now, duration]) => [event, now >= before, duration < 60_000])).toEqual(
    ['start', 'hook', 'pass', 'end'].map((event) => [event, true, true]),
  )
})

const USES_FS_EXTRA = {
  'kept.txt': 'real',
  'a.test.cjs': `${HEAD}const fse = require('fs-extra')
it('writes', async () => { await fse.outputFile('kept.txt', 'memory'); assert.deepEqual(currentEnv().fs.changes().modified.length, 1) })`,
}

test('fs-extra stays in memory under nyc, which has loaded graceful-fs first', async () => {
  const cwd = project(USES_FS_EXTRA)
  link(cwd, 'fs-extra', join(PACKAGE, '../fs'))
  link(cwd, 'nyc', PACKAGE)
  const { code, output } = await run('npx nyc mocha --require snowglobe/mocha/setup a.test.cjs', { cwd })
  expect([code, fs.readFileSync(join(cwd, 'kept.txt'), 'utf8')], output).toEqual([0, 'real'])
  expect(output).toMatch(/runner\.cjs +\| +\d/)
  expect(output).not.toContain('Warning')
})

test("a copy of fs-extra that the project's own code took before the setup gets a warning", async () => {
  const cwd = project({ ...USES_FS_EXTRA, 'early.cjs': "require('fs-extra'); require('snowglobe/mocha/setup')" })
  link(cwd, 'fs-extra', join(PACKAGE, '../fs'))
  const { output } = await expectPasses(1, 'mocha', cwd, ['a.test.cjs'], { setup: './early.cjs' })
  expect(output).toContain('that copy writes to the real disk')
})

test('tsx may load after the setup', async () => {
  const cwd = project({
    'a.test.ts':
      "enum Year { Pinned = 2025 }\nit('typed', () => require('node:assert').equal(new Date().getFullYear(), Year.Pinned))",
  })
  link(cwd, 'tsx', PACKAGE)
  await expectPasses(1, 'mocha', cwd, ['--require', './node_modules/tsx/dist/cjs/index.cjs', 'a.test.ts'])
})
