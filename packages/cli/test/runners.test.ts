import { expect, test } from 'vitest'
import { run, vitestProject } from '../../e2e/test/support/project.ts'
import { project, shake, SLOW } from './support/cli.ts'

const BODY = `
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

const RUNNERS = {
  Jest: [{ 'jest.config.js': "module.exports = { testEnvironment: 'snowglobe/jest' }", 'a.test.js': BODY }, ['jest']],
  Mocha: [{ 'a.test.js': BODY }, ['mocha', '--require', 'snowglobe/mocha/setup', 'a.test.js']],
  'node:test': [
    { 'a.test.js': `const { describe, it } = require('node:test')${BODY}` },
    ['node', '--import', 'snowglobe/node-test/setup', '--test'],
  ],
}

test.each(Object.entries(RUNNERS))('%s: each cause is found', SLOW, async (_, [files, command]) => {
  const { causes, report, byTest } = await shake(project(files), ['--runs', '20', '--', ...command])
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
  expect([report.broken, report.notes]).toEqual([[{ file: 'a.test.js', test: 'broken' }], undefined])
  expect(byTest['shop > victim'].related).toEqual([{ file: 'a.test.js', test: 'shop > polluter' }])
})

const ACROSS_FILES = {
  'a.test.js': "describe('a', () => it('victim', () => { if (globalThis.dirty) throw new Error('dirty') }))",
  'b.test.js': "describe('b', () => { it('bystander', () => {}); it('polluter', () => { globalThis.dirty = true }) })",
}

test('Mocha: a polluter in another file is found, and its replay fails', SLOW, async () => {
  const cwd = project(ACROSS_FILES)
  const { report } = await shake(cwd, ['--only', 'order', '--', 'mocha', '-r', 'snowglobe/mocha/setup', '*.test.js'])
  expect(report.findings).toMatchObject([
    { test: 'a > victim', related: [{ file: 'b.test.js', test: 'b > polluter' }] },
  ])
  expect((await run(report.findings[0].replay, { cwd })).output).toMatch(/1 passing[^]*1 failing/)
})

test('Vitest with no isolation: likewise', SLOW, async () => {
  // The larger file runs first.
  const files = { ...ACROSS_FILES, 'a.test.js': `${ACROSS_FILES['a.test.js']}//${'x'.repeat(500)}` }
  const cwd = vitestProject({
    ...files,
    'vitest.config.js':
      "export default { test: { globals: true, isolate: false, maxWorkers: 1, cache: false, setupFiles: ['snowglobe/vitest/setup'] } }",
  })
  const { report } = await shake(cwd, ['--only', 'order', '--', 'vitest', 'run'])
  expect(report.findings).toMatchObject([
    { test: 'a > victim', related: [{ file: 'b.test.js', test: 'b > polluter' }] },
  ])
  expect((await run(report.findings[0].replay, { cwd })).output).toMatch(/Tests +1 failed \| 1 passed/)
})

test.each([
  ['jest', ['jest']],
  ['vi', ['vitest', 'run']],
])('%s.useFakeTimers() at the top of a file starts at the varied date', SLOW, async (tool, command) => {
  const source = `${tool}.useFakeTimers(); it('weekday', () => expect(new Date().getDay() % 6).not.toBe(0))`
  const cwd =
    tool === 'jest'
      ? project({ ...RUNNERS.Jest[0], 'a.test.js': source })
      : vitestProject({ 'a.test.js': `import { expect, it, vi } from 'vitest'; ${source}` })
  expect((await shake(cwd, ['--only', 'calendar', '--', ...command])).causes).toEqual(['weekday: calendar'])
})

test('a race is found though its URL has another port on every run', SLOW, async () => {
  const cwd = vitestProject({
    'a.test.js': `import { http } from 'msw'; import { createTestEnv } from 'snowglobe'; import { expect, test } from 'vitest'
const origin = 'http://localhost:' + (20_000 + (process.pid % 40_000))
test('search', async () => { let shown
  createTestEnv().net.use(http.get(origin + '/:query', ({ params }) => new Response(params.query)))
  await Promise.all(['/a', '/ab'].map(async (path) => { shown = await (await fetch(origin + path)).text() }))
  expect(shown).toBe('ab') })`,
  })
  expect((await shake(cwd, ['--only', 'schedule', '--', 'vitest', 'run'])).causes).toEqual(['search: schedule'])
})
