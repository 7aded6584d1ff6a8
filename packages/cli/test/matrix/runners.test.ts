import fs from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { run, vitestProject } from '../../../e2e/test/support/project.ts'
import { project, shake, SLOW, snowglobe } from '../support/cli.ts'
import { ACROSS_FILES, BODY, expectEveryCause } from '../support/every-cause.ts'

const JEST = { 'jest.config.js': "module.exports = { testEnvironment: 'snowglobe/jest' }" }

test('node:test: each cause is found', SLOW, () =>
  expectEveryCause({ 'a.test.js': `const { describe, it } = require('node:test')${BODY}` }, [
    'node',
    '--import',
    'snowglobe/node-test/setup',
    '--test',
  ]),
)

test('Jest: each cause is found, in spite of retries', SLOW, () =>
  expectEveryCause({ ...JEST, 'a.test.js': `jest.retryTimes(2)${BODY}` }, ['jest']),
)

test.each([
  ['Vitest', ['vitest', 'run', '--globals', '--config', 'my config.js', '-t', 'kept'], '--globals'],
  ['Jest', ['jest', '--config', 'my config.js', '--globals={"FLAG":true}', '-t', 'kept'], '--globals'],
])('%s with no setup: every run and replay keeps the flags', SLOW, async (runner, command, flag) => {
  const files = {
    'a.test.js': `it('kept: lease', async () => { const end = Date.now() + 20; await new Promise((done) => setTimeout(done, 20)); expect(Date.now()).toBeGreaterThanOrEqual(end) })
      it('kept: date', () => expect([new Date().getFullYear() > 2000, FROM_CONFIG]).toEqual([true, 1]))
      it('left out', () => process.getBuiltinModule('node:child_process').execSync('echo > ran'))`,
  }
  const cwd =
    runner === 'Jest'
      ? project({
          ...files,
          'my config.js': "module.exports = { setupFiles: ['./given.js'] }",
          'given.js': 'globalThis.FROM_CONFIG = 1',
        })
      : vitestProject({
          ...files,
          'vitest.config.js': 'export default {}',
          'my config.js': 'export default { define: { FROM_CONFIG: 1 } }',
        })
  const { causes, report } = await shake(cwd, ['--only', 'timing,calendar', '--', ...command])
  expect([causes, report.broken, fs.existsSync(join(cwd, 'ran'))]).toEqual([['kept: lease: timing'], [], false])
  expect(report.findings[0].replay).toContain(flag)
  expect((await run(report.findings[0].replay, { cwd })).output).toMatch(/Tests:? +1 failed/)
})

test('Jest: a global object that has no count of retries gets none', SLOW, async () => {
  const cwd = project({ 'a.test.js': "it('t', () => expect(Symbol.for('RETRY_TIMES') in globalThis).toBe(false))" })
  const { code, report } = await shake(cwd, ['--only', 'seed', '--', 'jest'])
  expect([code, report.notes]).toEqual([0, undefined])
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
      ? project({ ...JEST, 'a.test.js': source })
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

test('shards are shaken apart, and their reports merged', SLOW, async () => {
  const source = "import { expect, test } from 'vitest'; test('t', () => expect((1.5).toLocaleString()).toBe('1.5'))"
  const cwd = vitestProject({ 'a.test.js': source, 'b.test.js': source })
  for (const shard of [1, 2])
    await snowglobe(['shake', '--only=locale', `--json=${shard}.json`, '--', 'vitest', 'run', `--shard=${shard}/2`], {
      cwd,
    })
  const read = (name) => JSON.parse(fs.readFileSync(join(cwd, name), 'utf8'))
  const { code } = await snowglobe(['report', '1.json', '2.json', '1.json', '--json', 'all.json'], { cwd })
  expect([code, read('1.json').findings.length, read('all.json').findings.map(({ file }) => file)]).toEqual([
    1,
    1,
    ['a.test.js', 'b.test.js'],
  ])
})

test.each([
  ['Vitest', ['vitest', 'run', '--globals']],
  ['Jest', ['jest', '--coverage']],
])('%s: no run writes a snapshot or coverage, and a missing snapshot is only noted', SLOW, async (runner, command) => {
  const source = `it('new', () => expect(1).toMatchSnapshot())
    it('inline', () => expect(1).toMatchInlineSnapshot())
    it('differs', () => expect(1).toMatchInlineSnapshot('2'))
    it('last', () => expect((1.5).toLocaleString()).toBe('1.5'))`
  const files = { 'a.test.js': source }
  const cwd = runner === 'Jest' ? project(files) : vitestProject({ ...files, 'vitest.config.js': 'export default {}' })
  const before = fs.readdirSync(cwd)
  const { causes, report } = await shake(cwd, ['--only', 'locale', '--', ...command], { CI: '' })
  expect([causes, report.broken.map(({ test: name }) => name)]).toEqual([['last: locale'], ['differs']])
  expect(report.notes.filter((note) => note.includes('has no snapshot yet'))).toHaveLength(2)
  expect([fs.readdirSync(cwd), fs.readFileSync(join(cwd, 'a.test.js'), 'utf8')]).toEqual([before, source])
})

test('Jest: a concurrent test is repeated in one process', SLOW, async () => {
  const cwd = project({
    ...JEST,
    'a.test.js': `it.concurrent('t', async () => { await new Promise((done) => setTimeout(done, 5)); expect(new Date().getUTCMonth()).not.toBe(1) })`,
  })
  const { causes, stderr } = await shake(cwd, ['--only', 'calendar', '--', 'jest'])
  expect([causes, Number(/with (\d+) runs/.exec(stderr)[1]) < 8]).toEqual([['t: calendar'], true])
})
