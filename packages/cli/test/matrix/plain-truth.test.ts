// With no setup, a verdict is about the project as it stands.
import { expect, test } from 'vitest'
import { run } from '../../../e2e/test/support/project.ts'
import { project, shake, SLOW } from '../support/cli.ts'

const MOCHA = ['--', 'mocha', '--exit', 'a.test.js']

test('an order is blamed only if it fails on the real clock and a shared disk too', SLOW, async () => {
  const cwd = project({
    'a.test.js': `const assert = require('node:assert'), fs = require('node:fs'), { join } = require('node:path')
      let folder, beats = 0, heart, mode = 'usual', config
      const configure = () => (config ??= Object.assign(process.env, { ADDRESS: 'here' }))
      const cacheFolder = () => (folder ??= fs.mkdtempSync(join(require('node:os').tmpdir(), 'cache-')))
      const connect = () => (heart ??= setInterval(() => beats++, 5))
      it('fills the cache', () => fs.writeFileSync(join(cacheFolder(), 'a'), ''))
      it('hears a beat', async () => {
        const before = (connect(), beats)
        await new Promise((done) => setTimeout(done, 50))
        assert.ok(beats > before)
      })
      it('has its address', () => assert.equal((configure(), process.env.ADDRESS), 'here'))
      it('has the usual mode', () => assert.equal(mode, 'usual'))
      it('starts all', () => { cacheFolder(); connect(); configure(); mode = 'started' })`,
  })
  const { causes, report } = await shake(cwd, ['--only', 'order', ...MOCHA])
  expect(causes).toEqual(['has the usual mode: order'])
  for (const name of ['fills the cache', 'hears a beat', 'has its address'])
    expect(report.notes).toContainEqual(expect.stringContaining(`${name} would fail after "starts all" if each test`))
})

const LEAVERS = `describe('s', () => {
  let folder
  before(() => { folder = fs.mkdtempSync(join(tmpdir(), 'shared-')) })
  after(() => fs.rmSync(folder, { recursive: true }))
  it('has no mode', () => assert.equal(process.env.APP_MODE, undefined))
  it('sets a mode', () => { process.env.APP_MODE = 'on' })
  it('finds no log', () => assert.ok(!fs.existsSync(join(folder, 'log'))))
  it('writes a log', () => fs.writeFileSync(join(folder, 'log'), ''))
  it('tidies up after itself', () => { process.env.OWN = '1'; delete process.env.OWN })
  it('sets a key', () => { process.env.APP_KEY = 'k' })
  it('uses the key', () => assert.equal(process.env.APP_KEY, 'k'))
})`
const IMPORTS =
  "const assert = require('node:assert'), fs = require('node:fs'), { join } = require('node:path'), { tmpdir } = require('node:os')"
const ALL_HOOKS = 'const before = beforeAll, after = afterAll'

test.each([
  ['mocha', ''],
  ['node --test', "const { describe, it, before, after } = require('node:test')"],
  ['jest', ALL_HOOKS],
  ['vitest run --globals', ALL_HOOKS],
])('%s: a variable or a file that one test leaves for another is found', SLOW, async (command, head) => {
  const cwd = project({ 'a.test.js': `${IMPORTS}\n${head}\n${LEAVERS}` })
  const { report } = await shake(cwd, ['--only', 'order', '--', ...command.split(' '), 'a.test.js'])
  expect(report.findings.map(({ test, detail }) => `${test}: ${detail}`).sort()).toEqual([
    's > finds no log: Is polluted by "s > writes a log", and fails after it.',
    's > has no mode: Is polluted by "s > sets a mode", and fails after it.',
    's > uses the key: Depends on "s > sets a key", and fails alone.',
  ])
  const { code, output } = await run(report.findings.find(({ test }) => test.includes('mode')).replay, { cwd })
  expect([code, output]).toEqual([1, expect.stringMatching(/['"]on['"]/)])
})

test("so are a working folder, a DOM's storage, and a file that a later test needs", SLOW, async () => {
  const cwd = project({
    'a.test.js': `${IMPORTS}
      it('is in the project', () => assert.ok(fs.existsSync('a.test.js')))
      it('moves away', () => process.chdir(tmpdir()))`,
    'b.test.js': `// @vitest-environment jsdom
      it('has no token', () => expect(localStorage.getItem('token')).toBe(null))
      it('logs in', () => localStorage.setItem('token', 'a'))`,
    'c.test.js': `${IMPORTS}; const report = join(__dirname, 'report')
      afterAll(() => fs.rmSync(report, { force: true }))
      it('writes', () => fs.writeFileSync(report, 'a'))
      it('reads', () => assert.equal(fs.readFileSync(report, 'utf8'), 'a'))`,
  })
  const { causes } = await shake(cwd, ['--only', 'order', '--', 'vitest', 'run', '--globals'])
  expect(causes).toEqual(['has no token: order', 'is in the project: order', 'reads: order'])
})

test('a hunt runs the project as it stands several times', SLOW, async () => {
  const cwd = project({
    'a.test.js': `${IMPORTS}
      const isPlain = String(Math.random).includes('[native code]')
      it('t', () => {
        if (isPlain) assert.notEqual((fs.appendFileSync('count', 'x'), fs.statSync('count').size), 3)
      })`,
  })
  const { byTest } = await shake(cwd, ['--budget', '1h', ...MOCHA])
  expect(byTest.t).toMatchObject({
    cause: 'unexplained',
    failed: 1,
    runs: 4,
    detail: expect.stringContaining('now and then'),
  })
})

test('a test that its own first run has spoilt is not said to fail now and then', SLOW, async () => {
  const cwd = project({
    'a.test.js': `const isPlain = String(Math.random).includes('[native code]')
      it('t', () => void (isPlain && require('node:fs').mkdirSync('output')))`,
  })
  const { byTest } = await shake(cwd, ['--budget', '1h', ...MOCHA])
  expect(byTest.t).toMatchObject({ failed: 5, runs: 6, detail: expect.stringContaining('in every plain run since') })
})

const failingPlainly = (inReruns) =>
  project({
    'a.test.js': `const fs = require('node:fs'), drawn = Math.random()
      if (process.env.SNOWGLOBE_SEED === '3') process.kill(Number(fs.readFileSync('shake.pid', 'utf8')), 'SIGINT')
      it('t', () => {
        if (new Date().getFullYear() === 2025) return
        fs.appendFileSync('count', 'x')
        if (fs.statSync('count').size === 1) throw new Error('the first run')
        ${inReruns}
      }).timeout(0)`,
    'pid.js': "if (process.argv[2] === 'shake') require('node:fs').writeFileSync('shake.pid', String(process.pid))",
  })

test('under a budget, a plain failure is rerun before the later variations', SLOW, async () => {
  const args = ['--only', 'seed', '--budget', '1h', '--jobs', '1', ...MOCHA]
  const { causes, report } = await shake(failingPlainly(''), args, { NODE_OPTIONS: '-r ./pid.js' })
  expect([causes, report.notes]).toEqual([['t: unexplained'], [expect.stringMatching(/Not tried.*seed/)]])
})

test('a budget that ends before a plain failure is judged gives no verdict', SLOW, async () => {
  const cwd = failingPlainly('return new Promise(() => setInterval(() => {}, 1000))')
  const { code, stdout, stderr } = await shake(cwd, ['--only', 'seed', '--budget', '20s', ...MOCHA])
  expect([code, stdout.includes('No flaky test')]).toEqual([2, false])
  expect(stderr).toContain('before shake could tell why these failed in the plain run: a.test.js > t.')
})
