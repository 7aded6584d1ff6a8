// Flakes that are hard to pick out: among a library's many timers, behind hooks, or after a first run that failed.
import { expect, test } from 'vitest'
import { project, shake, SLOW } from '../support/cli.ts'

const HEAD = `const assert = require('node:assert'), { setTimeout: sleep, setImmediate: turn } = require('node:timers/promises')
const check = (value) => assert.ok(value || !globalThis[Symbol.for('snowglobe')])`
const detailsOf = ({ report }) => Object.fromEntries(report.findings.map(({ test, detail }) => [test, detail]))

test("a busy poller does not hide the test's own timer, in a package of a workspace", SLOW, async () => {
  const cwd = project({
    'pkg/poll.js': `exports.poll = (left) => new Promise((done) => {
      const again = () => (Date.now(), left-- > 0 ? setTimeout(again, 1) : done())
      again()
    })
    exports.wait = (ms) => new Promise((done) => setTimeout(done, ms))`,
    'pkg/a.test.js': `${HEAD}, { poll, wait } = require('./poll.js')
      it('expires', async () => {
        await poll(320)
        const start = Date.now()
        await wait(10)
        check(Date.now() - start < 20)
        await poll(10)
      })`,
  })
  expect(detailsOf(await shake(cwd, ['--only', 'timing', '--', 'jest', '--rootDir', 'pkg']))).toEqual({
    expires: 'Fails when the timer at pkg/poll.js:5 (called from pkg/a.test.js:6) is 10 ms late.',
  })
})

test('a timer that is set after the test has begun to wait may be held up', SLOW, async () => {
  const cwd = project({
    'a.test.js': `${HEAD}
      async function savedAfter(ms) { let isSaved; void (async () => { await 0; await 0; await sleep(1); isSaved = true })(); await sleep(ms); return isSaved }
      it('close', async () => check(await savedAfter(10)))
      it('sound: with room', async () => check(await savedAfter(50)))`,
  })
  expect(detailsOf(await shake(cwd, ['--only', 'timing', '--', 'mocha', 'a.test.js']))).toEqual({
    close: expect.stringMatching(/^Fails when 9 ms pass just after the timer at a.test.js:3 /),
  })
})

test('brief work is measured in full, in every test', SLOW, async () => {
  const cwd = project({
    'a.test.js': `${HEAD}
      // It works for 2 ms. The time of the thread or the process is not read, which would bring it up to date.
      const now = require('node:perf_hooks').performance.nodeTiming, spin = () => { for (const end = now.duration + 2; now.duration < end;); }
      for (const n of [1, 2, 3, 4, 5, 6])
        it('races ' + n, async () => { const long = sleep(25, 'long'); spin(); check(await Promise.race([long, sleep(20, 'short')]) === 'short') })`,
  })
  expect((await shake(cwd, ['--only', 'timing', '--', 'mocha', 'a.test.js'])).causes).toHaveLength(6)
})

test('under Mocha a timer gets ahead of an immediate, however many hooks lie between', SLOW, async () => {
  const cwd = project({
    'a.test.js': `${HEAD}
      const deep = (left, fn) => (left > 0 ? deep(left - 1, fn) : fn())
      beforeEach(() => {})
      it('races', async () => check(await deep(20, () => Promise.race([sleep(1, 'timer'), turn('immediate')])) === 'immediate'))`,
  })
  expect(detailsOf(await shake(cwd, ['--only', 'timing', '--', 'mocha', 'a.test.js']))).toEqual({
    races: expect.stringContaining('before the immediate at a.test.js:5'),
  })
})

test('a race is explained although it has failed the first run', SLOW, async () => {
  const cwd = project({
    // The child counts its runs on the real disk. In the first with the setup, and every seventh after, it writes once.
    'child.sh':
      'echo >> runs; if [ $(($(wc -l < runs) % 7)) = 2 ]; then printf ab; else printf a; sleep 0.04; printf b; fi',
    'a.test.js': `${HEAD}, { spawn } = require('node:child_process'), { once } = require('node:events')
      it('counts', async () => {
        const child = spawn('sh', ['child.sh']), chunks = []
        await once(child, child.stdout.on('data', (chunk) => chunks.push(chunk)) && 'close')
        check(chunks.length === 2)
      })`,
  })
  const { causes, byTest } = await shake(cwd, ['--only', 'schedule', '--', 'mocha', 'a.test.js'])
  expect(causes).toEqual(['counts: schedule'])
  expect(byTest.counts.detail).toContain('is read as one chunk')
})

test('a finding shows the diff of its error', SLOW, async () => {
  const cwd = project({
    'a.test.js': `it('t', () => expect({ a: 1, b: 2, year: new Date().getUTCFullYear() > 2030 }).toEqual({ a: 1, b: 2, year: false }))`,
  })
  const { byTest } = await shake(cwd, ['--only', 'calendar', '--', 'jest'])
  expect(byTest.t.error).toMatch(/- +"year": false,\n\+ +"year": true,$/)
})

test("a late delivery is set against the test's own timer, and not a library's", SLOW, async () => {
  const cwd = project({
    'beat.js': 'exports.beat = (ms) => new Promise((done) => setTimeout(done, ms))',
    'a.test.js': `${HEAD}, { beat } = require('./beat.js'), fs = require('node:fs')
      it('reads', async () => {
        let isRead
        fs.stat(__filename, () => (isRead = true))
        await sleep(10)
        await beat(1)
        check(isRead)
      })`,
  })
  expect(detailsOf(await shake(cwd, ['--only', 'schedule', '--', 'mocha', 'a.test.js']))).toEqual({
    reads: expect.stringMatching(/after setTimeout of 10 ms \(a.test.js:6\)/),
  })
})
