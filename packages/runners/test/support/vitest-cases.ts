import fs from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { run, writeFiles } from '../../../e2e/test/support/project.ts'
import { expectPasses, named, replayLine, runWith } from './runners.ts'

const HEAD = `import { createTestEnv } from 'snowglobe'
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
const START = Date.parse('2025-01-15T12:00:00Z')\n`
const config = (test) =>
  `export default { test: { globals: true, setupFiles: ['snowglobe/vitest/setup'], ...${JSON.stringify(test)} } }`

const FRESH = (name) => `${HEAD}import { randomUUID } from 'node:crypto'
import { setTimeout as wait } from 'node:timers/promises'
import { existsSync, writeFileSync } from 'node:fs'
test('${name}', async () => {
  expect([Date.now(), existsSync('note.txt')]).toEqual([START, false])
  writeFileSync('note.txt', '')
  await wait(3_600_000)
  createTestEnv({ seed: 1 })
  const first = randomUUID()
  createTestEnv({ seed: 1 })
  expect([randomUUID(), Date.now() - START]).toEqual([first, 3_600_000])
})
test('${name} in another zone', () => void createTestEnv({ timezone: 'Asia/Tokyo' }))`

async function checkPool(cwd, options, ...flags) {
  writeFiles(cwd, { 'pool/a.test.js': FRESH('a'), 'pool/b.test.js': FRESH('b') })
  const args = ['pool/', '--maxWorkers=1', ...flags]
  const result = await runWith('vitest', cwd, args, { ...options, env: { TZ: 'UTC' } })
  const inThread = /threads/i.test(flags[0])
  const zoned = inThread ? [] : ['a in another zone', 'b in another zone']
  expect(named(result, 'passed').sort(), result.output).toEqual(['a', 'b', ...zoned].sort())
  if (inThread) expect(result.tests['a in another zone'].failure).toContain("pool: 'forks'")
  expect(fs.existsSync(join(cwd, 'note.txt'))).toBe(false)
}

const POOLS = ['threads', 'vmThreads', 'vmForks', 'forks --no-isolate', 'threads --no-isolate']

/** What must hold in each version of Vitest. A case is given a project, and the options for running in it. */
export const VITEST_CASES = {
  // The clock knows Vitest's polls by the names of its private functions.
  async 'each poll gets a look before time jumps'(cwd, options) {
    const polls = `${HEAD}const slow = { timeout: 40_000, interval: 60_000 }
test('polls', async () => { let step = 0; setInterval(() => step++, 1000)
  await vi.waitFor(() => expect(step).toBe(1), slow); await vi.waitUntil(() => step === 2, slow)
  await expect.poll(() => step, slow).toBe(3); expect(Date.now() - START).toBe(3000) }, 50_000)`
    writeFiles(cwd, { 'polls.test.mjs': polls, 'polls.config.mjs': config({}) })
    await expectPasses(1, 'vitest', cwd, ['--config=polls.config.mjs', 'polls.test'], options)
  },

  ...Object.fromEntries(
    POOLS.map((pool) => [`--pool=${pool}`, (cwd, options) => checkPool(cwd, options, ...`--pool=${pool}`.split(' '))]),
  ),

  async 'retries, repeats, skips and the order of hooks'(cwd, options) {
    writeFiles(cwd, {
      'attempts.test.js': `${HEAD}const draws = []
async function attempt() { expect(Date.now()).toBe(START + 2); await sleep(1000); draws.push(Math.random()) }
beforeEach(() => sleep(1)); beforeEach(() => sleep(1).then(() => sleep(1)).then(() => createTestEnv({ now: START + 2 })).then(() => {}))
afterEach(() => expect(Date.now()).toBeGreaterThan(START))
test('retried', { retry: 2 }, async () => { await attempt(); expect(draws).toEqual([draws[0], draws[0], draws[0]]) })
test('repeated', { repeats: 2 }, attempt)
test('drew alike', () => expect(draws.slice(3)).toEqual([draws[3], draws[3], draws[3]]))
let leaked = false
test('retried for a leak', { retry: 1 }, () => { createTestEnv({ leaks: 'fail' }); if (!leaked) leaked = !!setInterval(() => {}, 9) })
test('skipped', ({ skip }) => skip())
test('skipped after a fault', ({ skip }) => { createTestEnv({ leaks: 'fail' }); setInterval(() => {}, 9); skip() })`,
    })
    const result = await runWith('vitest', cwd, ['attempts', '--sequence.hooks=parallel'], options)
    expect(named(result, 'passed'), result.output).toEqual(['retried', 'repeated', 'drew alike', 'retried for a leak'])
    expect([named(result, 'skipped'), named(result, 'failed')]).toEqual([['skipped'], ['skipped after a fault']])
  },

  async 'snapshots and coverage reach the disk'(cwd, options) {
    const source = (value) => `${HEAD}import { twice } from './twice.js'
test('stored', () => { createTestEnv({ fs: { base: 'empty' } }); expect(twice(${value})).toMatchSnapshot() })
test('inline', () => expect(twice(2)).toMatchInlineSnapshot())
test('file', async () => { createTestEnv({ fs: { base: 'empty' } }); await expect(String(twice(${value}))).toMatchFileSnapshot('out/n.txt') })`
    writeFiles(cwd, { 'kept/a.test.js': source(21), 'kept/twice.js': 'export const twice = (n) => n * 2\n' })
    await expectPasses(3, 'vitest', cwd, ['kept/', '--coverage', '--coverage.reporter=json-summary'], options)
    const read = (path) => fs.readFileSync(join(cwd, path), 'utf8')
    expect([read('kept/out/n.txt'), read('kept/__snapshots__/a.test.js.snap')]).toEqual([
      '42',
      expect.stringContaining('`42`'),
    ])
    expect(read('kept/a.test.js')).toContain('toMatchInlineSnapshot(`4`)')
    expect(JSON.parse(read('coverage/coverage-summary.json'))[join(cwd, 'kept/twice.js')].functions.pct).toBe(100)
    writeFiles(cwd, { 'kept/a.test.js': source(22) })
    expect(named(await runWith('vitest', cwd, ['kept/'], options), 'failed')).toEqual(['stored', 'file'])
  },

  async 'a replay keeps the config and the project, and lines are those of the TypeScript source'(cwd, options) {
    const inner = { name: 'the app', root: 'app', globals: true, setupFiles: ['snowglobe/vitest/setup'] }
    writeFiles(cwd, {
      'ci.config.mjs': config({ setupFiles: [], projects: [{ test: inner }] }),
      'app/wait.ts':
        'interface Gone {\n  a: 1\n}\n\n\n\nexport const wait = (): Promise<void> =>\n\n  new Promise((done) => setTimeout(done, 50))',
      'app/a.test.ts':
        "import { wait } from './wait'\ntest('fails', async () => { await wait(); expect.fail(`drew <${Math.random()}>`) })",
    })
    const { tests, output } = await runWith('vitest', cwd, ['--config', 'ci.config.mjs'], options)
    expect(tests.fails.failure, output).toContain('setTimeout of 50 ms  (app/wait.ts:9)')
    // Only Linux lets a worker see the runner's command line, which Vitest 3 overwrites.
    if (process.platform !== 'linux' || output.includes('RUN  v3.')) return
    expect(replayLine(tests.fails.failure)).toContain("--config ci.config.mjs '--project=the app' app/a.test.ts")
    const replay = await run(replayLine(tests.fails.failure), { cwd, ...options })
    expect(replay.output).toContain(/drew <[\d.]+>/.exec(tests.fails.failure)[0])
  },
}
