// A virtual clock shows whole numbers, and fires every timer on time. No real one does.
import { expect, test } from 'vitest'
import { run } from '../../../e2e/test/support/project.ts'
import { project, shake, SLOW } from '../support/cli.ts'

const HEAD = `const assert = require('node:assert'), { setTimeout: sleep } = require('node:timers/promises')
const check = (value) => assert.ok(value || !globalThis[Symbol.for('snowglobe')])`

test('sums of fine readings are rounded', SLOW, async () => {
  const cwd = project({
    'a.test.js': `${HEAD}
      it('exact', () => { const now = performance.now(); check(performance.timeOrigin + now - performance.timeOrigin === now) })
      it('sound: close', () => { const now = performance.now(); check(Math.abs(performance.timeOrigin + now - performance.timeOrigin - now) < 0.01) })
      it('sound: never back', () => { for (let last = 0, left = 50; left--;) check(last <= (last = performance.now())) })`,
  })
  const { causes, byTest } = await shake(cwd, ['--only', 'timing', '--', 'mocha', 'a.test.js'])
  expect([causes, byTest.exact.detail]).toEqual([['exact: timing'], expect.stringContaining('shows fractions')])
  expect((await run(byTest.exact.replay, { cwd })).output).toMatch(/0 passing[^]*1 failing/)
})

test('a test that needs its many timers to drift is blamed only if a real drift can be too little', SLOW, async () => {
  const cwd = project({
    'a.test.js': `${HEAD}
      async function driftOf(count) { const start = Date.now(); for (let left = count; left--;) await sleep(5); return Date.now() - start - count * 5 }
      it('needs much', async () => check(await driftOf(8) > 12))
      it('sound: needs any', async () => check(await driftOf(24) > 0))`,
  })
  const { causes, byTest } = await shake(cwd, ['--only', 'timing', '--', 'mocha', 'a.test.js'])
  expect(causes).toEqual(['needs much: timing'])
  expect(byTest['needs much'].detail).toMatch(/^Fails when its timers are on time, and for \d+ of 16 ways/)
  expect((await run(byTest['needs much'].replay, { cwd })).output).toMatch(/0 passing[^]*1 failing/)
})

test('chance that shows only in warm code gets a replay that repeats the test', SLOW, async () => {
  const cwd = project({
    'a.test.js': `${HEAD}, { createECDH } = require('node:crypto')
      let runs = 0
      it('warm', () => { createECDH('prime256v1').generateKeys(); check(++runs % 5 > 0) })`,
  })
  const { causes, byTest, stderr } = await shake(cwd, ['--only', 'unexplained', '--', 'mocha', 'a.test.js'])
  expect([causes, Number(/with (\d+) runs/.exec(stderr)[1]) < 25]).toEqual([['warm: unexplained'], true])
  expect(byTest.warm).toMatchObject({
    detail: expect.stringContaining('key generation (a.test.js:4)'),
    replay: expect.stringContaining('SNOWGLOBE_REPEATS'),
  })
  expect((await run(byTest.warm.replay, { cwd })).code).toBe(1)
})

test('a shake that is stopped names the test that it saw both fail and pass', SLOW, async () => {
  const cwd = project({
    marks: '',
    // Each run after the repeats stalls, so the budget ends while the failure is being confirmed.
    'a.test.js': `${HEAD}, { execSync } = require('node:child_process')
      let runs = 0
      it('warm', () => {
        if (execSync('cat marks').length > 0 && runs === 0) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 60_000)
        if (++runs === 3) execSync('echo >> marks')
        check(runs !== 2)
      })`,
  })
  const { report } = await shake(cwd, ['--only', 'unexplained', '--budget', '15s', '--', 'mocha', 'a.test.js'])
  expect(report.notes).toContain(
    'a.test.js > warm both failed and passed at the same settings. That has not been confirmed.',
  )
})
