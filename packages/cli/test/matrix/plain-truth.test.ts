// With no setup, a verdict is about the project as it stands.
import { expect, test } from 'vitest'
import { project, shake, SLOW } from '../support/cli.ts'

const MOCHA = ['--', 'mocha', '--exit', 'a.test.js']

test('an order is blamed only if it fails on the real clock and a shared disk too', SLOW, async () => {
  const cwd = project({
    'a.test.js': `const assert = require('node:assert'), fs = require('node:fs'), { join } = require('node:path')
      let folder, beats = 0, heart, mode = 'usual'
      const cacheFolder = () => (folder ??= fs.mkdtempSync(join(require('node:os').tmpdir(), 'cache-')))
      const connect = () => (heart ??= setInterval(() => beats++, 5))
      it('fills the cache', () => fs.writeFileSync(join(cacheFolder(), 'a'), ''))
      it('hears a beat', async () => {
        const before = (connect(), beats)
        await new Promise((done) => setTimeout(done, 50))
        assert.ok(beats > before)
      })
      it('has the usual mode', () => assert.equal(mode, 'usual'))
      it('starts all', () => { cacheFolder(); connect(); mode = 'started' })`,
  })
  const { causes, report } = await shake(cwd, ['--only', 'order', ...MOCHA])
  expect(causes).toEqual(['has the usual mode: order'])
  for (const name of ['fills the cache', 'hears a beat'])
    expect(report.notes).toContainEqual(expect.stringContaining(`${name} would fail after "starts all" if each test`))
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
