import fs from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { run, writeFiles } from '../../../e2e/test/support/project.ts'
import { expectPasses, named, replayLine, runWith } from './runners.ts'

const HEAD = `import assert from 'node:assert'; import { after, before, beforeEach, describe, it, test } from 'node:test'
import { createTestEnv, currentEnv } from 'snowglobe'; import { setupTestEnv } from 'snowglobe/node-test'
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
const START = Date.parse('2025-01-15T12:00:00Z')\n`

/** What must hold in each version of Node. A case is given a project, and the options for running in it. */
export const NODE_TEST_CASES = {
  async 'concurrent tests have their own worlds, and subtests share that of their test'(cwd, options) {
    writeFiles(cwd, {
      'worlds.mjs': `${HEAD}let ready = false
before(async () => { await sleep(30); assert.equal(Date.now(), START); ready = true })
let arrived = 0; let open; const everyone = new Promise((resolve) => (open = resolve))
describe('together', { concurrency: true }, () => {
  beforeEach((t) => void createTestEnv({ now: Number(t.name) }))
  for (const n of [1, 2, 3]) it(String(n), async () => {
    if (++arrived === 3) open()
    await everyone; await sleep(n * 60_000); assert.deepEqual([ready, Date.now()], [true, n * 60_001]) })
})
test('steps', async (t) => {
  const env = currentEnv(); t.after(() => assert.equal(currentEnv(), env))
  await t.test('one', () => sleep(1000))
  await t.test('two', () => assert.deepEqual([currentEnv() === env, Date.now()], [true, START + 1000]))
})
test('fan out', { concurrency: true }, (t) => Promise.all([10, 20].map((ms) => t.test('branch ' + ms, async () => {
  await sleep(ms); assert.equal(Date.now(), START + ms) }))))
test('callback', (t, done) => void setTimeout(done, 86_400_000))
test('mock timers', (t) => { t.mock.timers.enable({ apis: ['setTimeout', 'Date'], now: 5 }); assert.equal(Date.now(), 5) })
test('after them', async () => { await sleep(9e6); assert.equal(Date.now(), START + 9e6) })`,
    })
    await expectPasses(12, 'node:test', cwd, ['worlds.mjs'], options)
  },

  async 'subtests, skips and stalls are reported, and replay from a path that reads as a glob'(cwd, options) {
    writeFiles(cwd, {
      '[id].mjs': `${HEAD}test('outer', (t) => t.test('inner', () => assert.fail('drew <' + Math.random() + '>')))
test('skipped', (t) => t.skip())
test('skipped after a fault', (t) => { createTestEnv({ leaks: 'fail' }); setInterval(() => {}, 9); t.skip() })
test('stalls', { timeout: 300 }, async () => { createTestEnv({ clock: { mode: 'manual' } }); await sleep(5000) })`,
    })
    const { code, output } = await run('node --import snowglobe/node-test/setup --test-reporter=spec "[id].mjs"', {
      cwd,
      ...options,
    })
    expect(code).toBe(1)
    expect(output).toMatch(/Left behind by the test "skipped after a fault"/)
    expect(output).toMatch(/waiting for:\s+setTimeout of 5 s/)
    const replay = await run(replayLine(output), { cwd, ...options })
    expect(replay.output).toContain(/drew <[\d.]+>/.exec(output)[0])
    expect(replay.output).not.toContain('Left behind')
  },

  async 'a forked child stays real, and coverage is collected'(cwd, options) {
    writeFiles(cwd, {
      'child.mjs': 'process.send(new Date().getFullYear(), () => process.disconnect())',
      'lib.mjs': 'export const twice = (n) => n * 2\n',
      'forks.mjs': `${HEAD}import { fork } from 'node:child_process'; import { once } from 'node:events'; import { twice } from './lib.mjs'
test('forks', async () => { const child = fork('child.mjs'); const exit = once(child, 'exit')
  const [year] = await once(child, 'message'); await exit; assert.ok(year > 2025); twice(1) })`,
    })
    const { output } = await expectPasses(1, 'node:test', cwd, ['--experimental-test-coverage', 'forks.mjs'], options)
    expect(output).toMatch(/lib\.mjs +\| +100\.00 +\| +100\.00 +\| +100\.00/)
  },
}

/** The same, for what Node 20 does not have. */
export const LATER_NODE_TEST_CASES = {
  async 'snapshots reach the disk'(cwd, options) {
    const source = (
      value,
    ) => `${HEAD}test('stored', (t) => { createTestEnv({ fs: { base: 'empty' } }); t.assert.snapshot(${value}) })
test('file', (t) => t.assert.fileSnapshot(${value}, 'value.json'))`
    writeFiles(cwd, { 'snap.mjs': source(42) })
    await expectPasses(2, 'node:test', cwd, ['--test-update-snapshots', 'snap.mjs'], options)
    expect(fs.readFileSync(join(cwd, 'value.json'), 'utf8')).toBe('42')
    await expectPasses(2, 'node:test', cwd, ['snap.mjs'], options)
    writeFiles(cwd, { 'snap.mjs': source(43) })
    expect(named(await runWith('node:test', cwd, ['snap.mjs'], options), 'failed')).toEqual(['stored', 'file'])
  },

  async 'files that share a process draw what they draw alone, and keep their own options'(cwd, options) {
    const source = (name, setup) => `${HEAD}${setup}; const atImport = [Math.random(), Date.now()]
test('${name}', () => assert.fail('saw <' + [atImport, Math.random(), Date.now()] + '>'))`
    writeFiles(cwd, { 'a.mjs': source('a', "setupTestEnv({ now: '2040-06-01' })"), 'b.mjs': source('b', '') })
    async function observe(...flags) {
      const { output } = await runWith('node:test', cwd, [...flags, 'a.mjs', 'b.mjs'], options)
      return [...new Set(output.match(/saw <[\d.,]+>/g))].sort()
    }
    const alone = await observe()
    expect(alone).toHaveLength(2)
    expect(await observe('--experimental-test-isolation=none')).toEqual(alone)
  },
}
