import fs from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { run, writeFiles } from '../../e2e/test/support/project.ts'
import { expectPasses, named, project, replayLine, runWith } from './support/runners.ts'

const HEAD = `const { createTestEnv, currentEnv } = require('snowglobe'); const { sleep } = require('./runner.cjs')
const START = Date.parse('2025-01-15T12:00:00Z')\n`
const config = (options) => `module.exports = ${JSON.stringify({ testEnvironment: 'snowglobe/jest', ...options })}`

test("concurrent tests, retries, callbacks and Jest's own fakes work", async () => {
  const cwd = project({
    'a.test.js': `${HEAD}let arrived = 0; let open; const everyone = new Promise((resolve) => (open = resolve))
test.concurrent.each([1, 2, 3])('together %i', async (n) => { createTestEnv({ now: n })
  if (++arrived === 3) open()
  await everyone; await sleep(n * 60_000); expect(Date.now()).toBe(n * 60_001) })
jest.retryTimes(2); const draws = []
test('retried', async () => { expect(Date.now()).toBe(START); await sleep(5)
  expect([draws.push(Math.random()), new Set(draws).size]).toEqual([3, 1]) })
test('report', () => expect(require('node:fs').readFileSync(process.report.writeReport('/report.json'), 'utf8')).toContain('header'))
test('callback', (done) => void setTimeout(done, 86_400_000))
test('generator', function* () { yield sleep(9e6); expect(Date.now()).toBe(START + 9e6) })
test('fake timers', () => { jest.useFakeTimers(); const fn = jest.fn(); setTimeout(fn, 9); jest.advanceTimersByTime(9)
  expect([fn.mock.calls.length, Date.now()]).toEqual([1, START + 9]); jest.useRealTimers() })
test('legacy fake timers', async () => { jest.useFakeTimers({ legacyFakeTimers: true }); const fn = jest.fn(); setTimeout(fn, 9)
  jest.advanceTimersByTime(9); jest.useRealTimers(); await sleep(300); expect([fn.mock.calls.length, Date.now()]).toEqual([1, START + 300]) })
test('spies', async () => { const spy = jest.spyOn(globalThis, 'setTimeout'); await sleep(9e6)
  expect(spy).toHaveBeenCalledTimes(1); spy.mockRestore() })
test('reset modules', () => { jest.resetModules(); expect(require('snowglobe').currentEnv()).toBe(currentEnv()) })
test('errors and values', async () => { expect(() => createTestEnv({ now: 'soon' })).toThrow('Invalid now')
  expect(currentEnv().random.shuffle([1])).toStrictEqual([1]); await sleep(9e6); expect(Date.now()).toBe(START + 9e6) })`,
    'b.test.js': `jest.mock('fs'); jest.mock('node:fs'); ${HEAD}test('with fs mocked', () => expect(currentEnv().clock.now()).toBe(START))`,
  })
  await expectPasses(13, 'jest', cwd, ['--runInBand'])
})

test('setupFiles are pinned and can give options, with the strictest cleanup of globals', async () => {
  const file = `${HEAD}test(__filename, async () => { await sleep(9e6); expect([atSetup, Date.now()]).toEqual([START, 9e6]) })`
  const cwd = project({
    'jest.config.js': config({ setupFiles: ['./setup.js'], testEnvironmentOptions: { globalsCleanup: 'on' } }),
    'setup.js': "globalThis.atSetup = Date.now(); require('snowglobe/jest/setup').setupTestEnv({ now: 0 })",
    'a.test.js': file,
    'b.test.js': file,
  })
  const { output } = await expectPasses(2, 'jest', cwd, ['--runInBand', '--detectOpenHandles'])
  expect(output).not.toMatch(/Warning|open handle/)
})

test('in band, the timers of reporters stay out of a test', async () => {
  const cwd = project({
    'jest.config.js': config({ reporters: ['default', './reporter.js'] }),
    'reporter.js':
      'module.exports = class { onTestCaseStart() { setTimeout(() => console.log("ticked in", new Date().getFullYear()), 5) } }',
    'a.test.js': `${HEAD}test('takes a real second', async () => { const env = createTestEnv({ leaks: 'fail', clock: { mode: 'manual' } })
  await env.real(() => sleep(1300)); expect(env.clock.pending()).toEqual([]) })`,
  })
  const { output } = await expectPasses(1, 'jest', cwd, ['--runInBand'])
  expect(Number(/Time: +([\d.]+)/.exec(output)[1])).toBeGreaterThan(1.2)
  expect(output).toContain(`ticked in ${new Date().getFullYear()}`)
})

test('snapshots, coverage and modules loaded late reach the disk', async () => {
  const source = (value) => `${HEAD}test('stored', () => { createTestEnv({ fs: { base: 'empty' } })
  expect(require('./twice.js')(${value})).toMatchSnapshot(); expect(require('./data.json')).toMatchInlineSnapshot()
  expect(currentEnv().fs.changes().created).toEqual([]) })`
  const cwd = project({ 'a.test.js': source(21), 'twice.js': 'module.exports = (n) => n * 2\n', 'data.json': '7' })
  await expectPasses(1, 'jest', cwd, ['--coverage', '--coverageReporters=json-summary', '--cacheDirectory=cache'])
  const read = (path) => fs.readFileSync(join(cwd, path), 'utf8')
  expect(read('__snapshots__/a.test.js.snap')).toContain('`42`')
  expect(read('a.test.js')).toContain('toMatchInlineSnapshot(`7`)')
  expect(JSON.parse(read('coverage/coverage-summary.json'))[join(cwd, 'twice.js')].functions.pct).toBe(100)
  writeFiles(cwd, { 'a.test.js': source(22) })
  expect(named(await runWith('jest', cwd, ['--cacheDirectory=cache']), 'failed')).toEqual(['stored'])
})

test('a replay keeps the config, and lines are those of the TypeScript source', async () => {
  const cwd = project({
    'jest.config.js': 'module.exports = {}',
    'ci.config.js': config({ displayName: 'the app' }),
    'wait.ts':
      'interface Gone {\n  a: 1\n}\n\n\n\nexport const wait = (): Promise<void> =>\n\n  new Promise((done) => setTimeout(done, 50))',
    'babel.config.js': `module.exports = { presets: [${JSON.stringify(import.meta.resolve('@babel/preset-typescript').slice('file://'.length))}],
  plugins: [${JSON.stringify(import.meta.resolve('@babel/plugin-transform-modules-commonjs').slice('file://'.length))}] }`,
    'a.test.ts':
      "import { wait } from './wait'\ntest('fails', async () => { await wait(); throw new Error(`drew <${Math.random()}>`) })",
  })
  const { tests, output } = await runWith('jest', cwd, ['--config', 'ci.config.js'])
  expect(tests.fails?.failure, output).toContain('setTimeout of 50 ms  (wait.ts:9)')
  const replay = await run(replayLine(tests.fails.failure), { cwd })
  expect(replay.output).toContain(/drew <[\d.]+>/.exec(tests.fails.failure)[0])
})

test('ES modules share the state, and replay', async () => {
  const cwd = project({
    'a.test.mjs': `import { createRequire } from 'node:module'; import { currentEnv } from 'snowglobe'; import { setupTestEnv } from 'snowglobe/jest/setup'
import { http } from 'snowglobe/msw'; import { setTimeout } from 'node:timers/promises'; setupTestEnv({ now: 0 })
test('fails', async () => { await setTimeout(9e6)
  throw new Error('saw <' + [createRequire(import.meta.url)('snowglobe').currentEnv() === currentEnv(), Date.now(), typeof http.get] + '>') })`,
  })
  const { tests, output } = await runWith('jest', cwd, [], { env: { NODE_OPTIONS: '--experimental-vm-modules' } })
  expect(tests.fails?.failure, output).toContain('saw <true,9000000,function>')
  expect((await run(replayLine(tests.fails.failure), { cwd })).output).toContain('saw <true,9000000,function>')
})

test('the setup without the environment says what to set', async () => {
  const cwd = project({ 'a.test.js': "require('snowglobe/jest/setup').setupTestEnv(); test('a', () => {})" })
  const { code, output } = await runWith('jest', cwd, ['--env=node'])
  expect([code, output]).toEqual([1, expect.stringContaining("Set testEnvironment to 'snowglobe/jest'")])
})

test("a failure is reported with Jest's cache cold and warm", { timeout: 60_000 }, async () => {
  const cwd = project({
    'jest.config.js': config({ cacheDirectory: '<rootDir>/kept' }),
    'a.test.js': `test('fails', () => expect(1).toBe(2))
test('with no disk', () => { require('snowglobe').createTestEnv({ fs: { base: 'empty' } }); expect(1).toBe(2) })`,
  })
  for (const filter of ['', '', 'no disk']) {
    const { code, output } = await runWith('jest', cwd, [`--testNamePattern=${filter}`])
    expect([code, output]).toEqual([1, expect.stringContaining('a.test.js:2:')])
    expect(output).not.toContain('Failed to parse')
  }
})

test("Jest's fake timers start at the pinned date outside tests too, and leave no leak", async () => {
  const cwd = project({
    'top.test.js': `${HEAD}jest.useFakeTimers(); test('top', () => expect(Date.now()).toBe(START))`,
    'leak.test.js': `${HEAD}test('leak', () => { createTestEnv({ leaks: 'fail' }); jest.useFakeTimers(); jest.useRealTimers() })`,
  })
  await expectPasses(2, 'jest', cwd)
})

test('--detectOpenHandles finds nothing of ours', async () => {
  const cwd = project({
    'a.test.js': `${HEAD}const { http } = require('snowglobe/msw')
test('fetches', async () => { createTestEnv().net.use(http.get('https://api.test/', () => new Response('ok')))
  await (await fetch('https://api.test/')).text(); await sleep(9e6); setTimeout(() => {}, 5) })`,
  })
  expect((await expectPasses(1, 'jest', cwd, ['--detectOpenHandles'])).output).not.toContain('open handle')
})
