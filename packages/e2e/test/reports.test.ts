import fs from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { run, runVitest, vitestProject } from './support/project.ts'

const HEAD = `import { describe, expect, test } from 'vitest'; import { createTestEnv } from 'snowglobe'
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))\n`

describe('the report of a failing test', () => {
  const cleanups = []
  let result
  afterAll(() => cleanups.forEach((cleanup) => cleanup()))
  beforeAll(async () => {
    const project = vitestProject(
      {
        'src/poll.ts':
          'interface Unused {\n  gone: true\n}\n\nexport const heartbeat = (): unknown => setInterval(() => {}, 30_000)\n',
        'a.test.ts': `${HEAD}import { heartbeat } from './src/poll.ts'; import { spawn } from 'node:child_process'; import net from 'node:net'
test('timeline', async () => { await sleep(2500); expect(1).toBe(2) })
test('manual', { timeout: 300 }, async () => { createTestEnv({ clock: { mode: 'manual' } }); await sleep(5000) })
test('nothing', { timeout: 300 }, () => new Promise(() => {}))
test('child', { timeout: 300 }, async ({ onTestFinished }) => {
  const child = spawn('sleep', ['60']); onTestFinished(() => child.kill()); await sleep(60_000) })
test('spins', { timeout: 50_000 }, () => { createTestEnv({ clock: { timerLimit: 100 } }); return new Promise(heartbeat) })
test('leaks', () => { createTestEnv({ leaks: 'fail' }); heartbeat() })
test('warns', () => new Promise((resolve) => net.createServer().listen(0, '127.0.0.1', resolve)))
test('passes after all that', async () => { await sleep(60_000); expect(new Date().toISOString()).toBe('2025-01-15T12:01:00.000Z') })
test('busy', { timeout: 1000 }, () => createTestEnv().clock.advance('1000d', heartbeat()))`,
      },
      (cleanup) => cleanups.push(cleanup),
    )
    result = await runVitest(project)
  })
  const failureOf = (name) => result.tests[name].failure.split(/\n+ +at /)[0]

  test('has a timeline and a replay line', () => {
    expect(failureOf('timeline')).toMatchInlineSnapshot(`
      "AssertionError: expected 1 to be 2 // Object.is equality

      Timeline (2.5 s in all):
        2.5 s  timer    setTimeout of 2.5 s  (a.test.ts:2)
      Replay: SNOWGLOBE_SEED=0 SNOWGLOBE_NOW=2025-01-15T12:00:00Z SNOWGLOBE_TZ=UTC SNOWGLOBE_LOCALE=en-US npx vitest run a.test.ts -t '^timeline$'"
    `)
    expect(result.output).toContain("npx vitest run a.test.ts -t '^timeline$'")
  })

  test('names the timer that a manual clock holds, and says to advance', () => {
    expect(failureOf('manual')).toContain('setTimeout of 5 s, created at a.test.ts:2, due in 5 s')
    expect(failureOf('manual')).toContain('advance it with await env.clock.advance()')
  })

  test('says what else a timed-out test was waiting for', () => {
    expect(failureOf('nothing')).toContain('a promise that nothing settles')
    expect(failureOf('child')).toContain('a child process (sleep), created at a.test.ts:8')
    expect(failureOf('child')).toContain('Timers take their real duration')
  })

  test('names the timer that spun, by its line in the TypeScript source, with no wait for the timeout', () => {
    expect(failureOf('spins')).toContain('spinning: setInterval of 30 s, created at src/poll.ts:5')
    expect(result.tests.spins.failure).not.toContain('timed out')
    expect(failureOf('spins').match(/ timer {4}.*/g)).toEqual([expect.stringContaining('again and again')])
  })

  test('tells a clock that is busy from one that is stuck', () => {
    expect(failureOf('busy')).toMatch(/Time is moving: \d{4,} timers have fired/)
  })

  test('blames a leak on its test alone', () => {
    expect(failureOf('leaks')).toContain(
      'Left behind by the test "leaks" in a.test.ts:\n  a setInterval of 30 s, created at src/poll.ts:5',
    )
    expect(result.stderr).toMatch(
      /Left behind by the test "warns" in a.test.ts:\n {2}a server on port \d+, created at a.test.ts:11/,
    )
    expect([result.tests.warns.status, result.tests['passes after all that'].status]).toEqual(['passed', 'passed'])
  })
})

test('pasting the replay line gives the same failure, whatever the name holds', async () => {
  const names = [
    `it's "quoted" $(touch pwned) \`touch pwned\` $HOME !!`,
    'a.b (c)* [d] {2} \\w | ^e$ /f/',
    'two\nlines \u001b[31m ünï 😀',
    '-t',
  ]
  const project = vitestProject({
    "my tests/it's.test.js": `${HEAD}describe('suite (1)', () => {
      for (const name of ${JSON.stringify(names)}) {
        test(name, () => { throw new Error(\`saw \${Math.random()} \${new Date().toLocaleString()}.\`) })
        test(name + ' too', () => { throw new Error('must not be selected') })
      }
    })`,
  })
  const env = {
    SNOWGLOBE_SEED: "it's $(x)",
    SNOWGLOBE_NOW: '2024-02-29 23:59',
    SNOWGLOBE_TZ: 'asia/tokyo',
    SNOWGLOBE_LOCALE: 'de_DE',
  }
  const { tests } = await runVitest(project, [], { env })
  for (const name of names) {
    const { failure } = tests[`suite (1) > ${name}`]
    const [seen] = /saw .* 29\.2\.2024, 23:59:00\./.exec(failure)
    const replayed = await run(/^Replay: (.*)$/m.exec(failure)[1], { cwd: project })
    expect(replayed.output).toContain(seen)
    expect(replayed.output).toMatch(/Tests +1 failed \| 7 skipped/)
  }
  expect(fs.existsSync(join(project, 'pwned'))).toBe(false)
})

test("the order of precedence is the test's options, the variables, the shared setup", async () => {
  const project = vitestProject({
    'vitest.config.js': "export default { test: { setupFiles: ['./setup.js'] } }",
    'setup.js':
      "import { setupTestEnv } from 'snowglobe/vitest'; setupTestEnv({ now: '2001-01-01', locale: 'de', timezone: 'Asia/Tokyo' })",
    'a.test.js': `${HEAD}test('layers', () => {
      expect(new Date().toLocaleString()).toBe('01/01/2001 00:00:00')
      createTestEnv({ locale: 'sv' })
      expect(new Date().toLocaleString()).toBe('2001-01-01 00:00:00')
    })`,
  })
  const { code, output } = await runVitest(project, [], { env: { SNOWGLOBE_LOCALE: 'fr' } })
  expect(code, output).toBe(0)
  const bad = await runVitest(project, [], { env: { SNOWGLOBE_NOW: '1/2/25' } })
  expect([bad.code, bad.output]).toEqual([1, expect.stringContaining("Invalid SNOWGLOBE_NOW: '1/2/25'")])
})

test('an env made outside any test fails the tests that would not see it', async () => {
  const { tests } = await runVitest(
    vitestProject({ 'a.test.js': `${HEAD}createTestEnv({ now: 0 }); test('t', () => {})` }),
  )
  expect(tests.t.failure).toContain('the env made at a.test.js:3 is still active')
})

test('concurrent tests may agree on a zone, and are both named when they do not', async () => {
  const inZone = (name, zone) =>
    `test.concurrent('${name}', async () => { ${zone ? `createTestEnv({ timezone: '${zone}' });` : ''} await sleep(10); ${zone ? 'expect(new Date().getHours()).toBe(21)' : ''} })\n`
  const { tests } = await runVitest(
    vitestProject({
      'agree.test.js': HEAD + inZone('a', 'Asia/Tokyo') + inZone('b', 'Asia/Tokyo') + inZone('c', 'asia/tokyo'),
      'differ.test.js': HEAD + inZone('tokyo', 'Asia/Tokyo') + inZone('paris', 'Europe/Paris'),
      'unaware.test.js': HEAD + inZone('sets', 'Asia/Tokyo') + inZone('default'),
    }),
  )
  expect(['a', 'b', 'c', 'tokyo', 'sets'].map((name) => tests[name].status)).toEqual(Array(5).fill('passed'))
  expect(tests.paris.failure).toMatch(/"paris" .* wants the time zone 'Europe\/Paris' while the test "tokyo"/)
  expect(tests.default.failure).toMatch(/"default" .* ran with the time zone 'Asia\/Tokyo', which the test "sets"/)
})

test('a failing test is told whose leftover work has changed its disk', async () => {
  const { tests } = await runVitest(
    vitestProject({
      'a.test.js': `${HEAD}import fs from 'node:fs'; const next = Promise.withResolvers()
test('forgets', () => void next.promise.then(() => fs.writeFileSync('/late', '')))
test('innocent', async () => { next.resolve(); await sleep(1); expect(fs.existsSync('/late')).toBe(false) })`,
    }),
  )
  expect(tests.innocent.failure).toContain('Some of this was work that the test "forgets" in a.test.js had started')
})
