import { expect } from 'vitest'
import { run } from '../../../e2e/test/support/project.ts'
import { project, shake } from './cli.ts'

/** One flaky test for each cause, for a runner with global `describe` and `it`. */
export const BODY = `
const assert = require('node:assert'), fs = require('node:fs'), { createTestEnv } = require('snowglobe')
const state = { plan: 'free' }
describe('shop', () => {
  it('victim', () => assert.equal(state.plan, 'free'))
  it('seed', () => assert.ok(Math.random() < 0.8))
  it('calendar', () => assert.notEqual(new Date().getUTCDay(), 0))
  it('timezone', () => assert.equal(new Date('2025-03-10').getDate(), 10))
  it('locale', () => assert.equal((1.5).toLocaleString(), '1.5'))
  it('files', async () => {
    createTestEnv({ fs: { files: { '/d/a': '', '/d/b': '' } } })
    await Promise.all([fs.promises.writeFile('/x', '1'), fs.promises.writeFile('/x', '2')])
    assert.deepEqual([fs.readdirSync('/d').join(), fs.readFileSync('/x', 'utf8')], ['a,b', '2'])
  })
  it('pinned', () => {
    createTestEnv({ seed: 42, now: 0, timezone: 'UTC', locale: 'en-US' })
    assert.equal([Math.random().toFixed(2), new Date().toLocaleDateString()].join(), '0.46,1/1/1970')
  })
  it('polluter', () => { state.plan = 'pro' })
})
it('broken', () => assert.fail('always'))`

/** Shakes a project whose a.test.js holds `BODY`. */
export async function expectEveryCause(files, command) {
  const cwd = project(files)
  const { causes, report, byTest } = await shake(cwd, ['--runs', '20', '--', ...command])
  const expected = [
    'calendar: calendar',
    'files: listing',
    'files: schedule',
    'locale: locale',
    'seed: seed',
    'timezone: timezone',
    'victim: order',
  ]
  expect(causes).toEqual(expected.map((line) => `shop > ${line}`))
  expect([report.broken, report.notes]).toMatchObject([
    [{ file: 'a.test.js', test: 'broken', error: expect.stringContaining('always') }],
    undefined,
  ])
  expect(byTest['shop > victim'].related).toEqual([{ file: 'a.test.js', test: 'shop > polluter' }])
  expect(await run(report.broken[0].replay, { cwd })).toMatchObject({
    code: 1,
    output: expect.stringContaining('always'),
  })
}

/** A test, and in a later file the one that pollutes it. */
export const ACROSS_FILES = {
  'a.test.js': "describe('a', () => it('victim', () => { if (globalThis.dirty) throw new Error('dirty') }))",
  'b.test.js': "describe('b', () => { it('bystander', () => {}); it('polluter', () => { globalThis.dirty = true }) })",
}
