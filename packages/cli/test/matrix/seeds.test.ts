// How many seeds a test gets, and what a seed is not blamed for.
import { expect, test } from 'vitest'
import { run } from '../../../e2e/test/support/project.ts'
import { MOCHA, mochaProject, project, shake, SLOW, snowglobe } from '../support/cli.ts'

const SLEEP = "const assert = require('node:assert'), { setTimeout: sleep } = require('node:timers/promises')"

test('a quick test gets more seeds, unless their number is given', SLOW, async () => {
  const cwd = mochaProject(`it('rare', () => assert.ok(Math.random() > 0.01))`)
  expect((await shake(cwd, ['--only', 'seed', '--runs', '44', ...MOCHA])).causes).toEqual([])
  const { rare } = (await shake(cwd, ['--only', 'seed', ...MOCHA])).byTest
  expect([rare.cause, rare.runs > 44]).toEqual(['seed', true])
})

test(
  'a generator that is seeded at import is drawn from again and again, and a counter is not blamed',
  SLOW,
  async () => {
    const cwd = mochaProject(`let state = Math.floor(Math.random() * 1e9) + 1, count = 0
    const draw = () => (state = (state * 48_271) % 2_147_483_647) % 30
    it('drawn', () => assert.notEqual(draw(), 0))
    it('sound: counted', () => assert.notEqual(++count % 30, 0))`)
    const { causes, byTest } = await shake(cwd, ['--only', 'seed', ...MOCHA])
    expect(causes).toEqual(['drawn: seed'])
    expect(byTest.drawn.detail).toMatch(/^Fails \d+ of \d+ draws from a generator that is seeded at import/)
    expect((await run(byTest.drawn.replay, { cwd })).output).toMatch(/\b1 failing/)
    const invalid = await run(byTest.drawn.replay.replace(/REPEATS=\d+/, 'REPEATS=0'), { cwd })
    expect(invalid.output).toContain("Invalid SNOWGLOBE_REPEATS: '0'")
  },
)

test('a date that is only mixed into a seed is not blamed, and one that matters is', SLOW, async () => {
  const cwd = mochaProject(`const { createHash } = require('node:crypto')
    const draw = () => createHash('sha1').update(Date.now() + ' ' + Math.random()).digest()[0]
    it('mixed', () => assert.ok(draw() > 20))
    it('weekend', () => assert.ok(Math.random() < 1 && new Date().getUTCDay() !== 6))`)
  const { causes } = await shake(cwd, ['--only', 'seed,calendar', ...MOCHA])
  expect(causes).toEqual(['mixed: seed', 'weekend: calendar'])
})

test('slow tests get two variations at a time, and each failure its own cause', SLOW, async () => {
  const cwd = mochaProject(`const slow = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 60)
    it('seed', () => assert.ok(slow() && Date.now() && Math.random() > 0.2))
    it('calendar', () => assert.ok(slow() && Math.random() < 1 && new Date().getUTCDay() !== 6))`)
  expect((await shake(cwd, ['--only', 'seed,calendar', ...MOCHA])).causes).toEqual(['calendar: calendar', 'seed: seed'])
})

test('a test that needs a new random name each time is not given a process for each trial', SLOW, async () => {
  const cwd = mochaProject(`const names = new Set()
    it('t', () => { const name = Math.random(); assert.ok(!names.has(name) && names.add(name) && new Date().getUTCMonth() !== 1) })`)
  const { causes, stderr } = await shake(cwd, ['--only', 'seed,calendar', ...MOCHA])
  expect([causes, Number(/with (\d+) runs/.exec(stderr)[1]) < 20]).toEqual([['t: calendar'], true])
})

test('a seed is blamed for a failure at the defaults that no repeat has', SLOW, async () => {
  const cwd = project({
    'a.test.js': `${SLEEP}
      let isWarm = !globalThis[Symbol.for('snowglobe')]
      it('t', () => {
        const [drawn, wasWarm] = [String(Math.random()), isWarm]
        isWarm = true
        console.log('drew', drawn)
        assert.ok(wasWarm || drawn !== process.env.UNLUCKY)
      })`,
  })
  const [, UNLUCKY] = /drew (\S+)/.exec((await snowglobe(['run', '--', 'mocha', 'a.test.js'], { cwd })).stdout)
  const { byTest } = await shake(cwd, ['--only', 'seed', '--', 'mocha', 'a.test.js'], { UNLUCKY })
  expect(byTest.t).toMatchObject({ cause: 'seed', detail: expect.stringMatching(/of seeds, such as 0\.$/) })
})
