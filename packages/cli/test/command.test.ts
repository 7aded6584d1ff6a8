import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { describe, expect, test, vi } from 'vitest'
import { ROOT, run, tempFolder } from '../../e2e/test/support/project.ts'
import { CLI, MOCHA, mochaProject, NODE, nodeProject, shake, SLOW, snowglobe } from './support/cli.ts'

// It hangs, and uses no CPU.
const HANG = 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)'

test('a steady suite exits with 0, and so does a test that only works once in a process', SLOW, async () => {
  const cwd = mochaProject("let calls = 0; it('once', () => assert.ok(Math.random() < 1 && ++calls === 1))")
  const { code, stdout, report } = await shake(cwd, ['--runs', '2', '--only', 'seed,order', ...MOCHA])
  expect([code, stdout, report]).toEqual([0, 'No flaky test was found.\n', { version: 1, findings: [], broken: [] }])
})

test('what is drawn or read at import is varied in fresh processes', SLOW, async () => {
  const cwd = nodeProject(`const sample = Math.random(), year = new Date().getFullYear()
    it('sample', () => assert.ok(sample < 0.75))
    it('year', () => assert.ok(year < 2028))`)
  const { causes, byTest } = await shake(cwd, ['--only', 'seed,calendar', '--runs', '10', ...NODE])
  expect([causes, byTest.year.detail]).toEqual([
    ['sample: seed', 'year: calendar'],
    'Expires: it fails from 2028-01-01 on.',
  ])
})

test('a test that differs at the same settings is unexplained, and not blamed on a seed', SLOW, async () => {
  // A counter on the real disk stands in for chance, and fails every third attempt.
  const cwd = nodeProject(`const fs = require('node:fs'); it('counter', () => {
    require('node:crypto').generateKeyPairSync('ed25519')
    const count = currentEnv().real(() => (fs.appendFileSync('count', 'x'), fs.statSync('count').size))
    fs.writeFileSync('/log-' + Math.min(1, count % 3), String(Math.random()))
    assert.ok(count % 3 > 0)
  })`)
  const { causes, byTest } = await shake(cwd, ['--jobs', '1', '--only', 'seed,unexplained', ...NODE])
  expect(causes).toEqual(['counter: unexplained'])
  expect(byTest.counter.detail).toContain('A pass has write /log-1 at 0 ms; a failure has write /log-0 at 0 ms')
  expect(byTest.counter.detail).toContain('it uses key generation (a.test.js:3)')
  expect((await run(byTest.counter.replay, { cwd })).code).toBe(1)
})

test.each([
  ['crashes', 'process.exit(0)', 'exited or crashed'],
  ['hangs', HANG, 'hung'],
])('a run that %s is never a pass', SLOW, async (_, action, message) => {
  const always = await shake(mochaProject(`it('t', () => { ${action} })`), [
    '--only',
    'locale',
    '--timeout',
    '8s',
    ...MOCHA,
  ])
  expect([always.code, always.report.broken, always.report.notes]).toEqual([
    1,
    [{ file: 'a.test.js', test: 't', error: expect.stringContaining(message), replay: expect.any(String) }],
    [expect.stringContaining(message)],
  ])
})

test('a crash under one variation is a finding', SLOW, async () => {
  const cwd = mochaProject(
    "it('t', () => { if ((1.5).toLocaleString() === '١٫٥') process.exit(0) }); it('later', () => {})",
  )
  const { causes, byTest } = await shake(cwd, ['--only', 'locale', ...MOCHA])
  expect([causes, byTest.t.error]).toEqual([['t: locale'], 'The process exited or crashed during this test.'])
})

test('names stay text in the replay, the terminal and Markdown', SLOW, async () => {
  const name = "it's $(touch pwned) `x` | <b>[a](b)</b> @team \u001b[2J\n# heading"
  const cwd = mochaProject(`it(${JSON.stringify(name)}, () => assert.equal((1.5).toLocaleString(), '1.5'))`)
  const { stdout, report } = await shake(cwd, ['--only', 'locale', '--markdown', 'out/report.md', ...MOCHA])
  expect(report.findings[0].test).toBe(name)
  expect((await run(report.findings[0].replay, { cwd })).output).toContain('1 failing')
  const markdown = fs.readFileSync(join(cwd, 'out/report.md'), 'utf8').replace(/^(`{3,})\w+\n[^]*?\n\1$/gm, '')
  expect([fs.existsSync(join(cwd, 'pwned')), stdout.includes('\u001b'), /<b>|\[a\]|@team|^# /m.test(markdown)]).toEqual(
    [false, false, false],
  )
})

describe('stopping early', () => {
  // The first run passes. Every later one writes its process id, and waits.
  const SOURCE = `const fs = require('node:fs'); const again = fs.existsSync('ran'); fs.writeFileSync('ran', '')
    if (again) { fs.writeFileSync('pid', String(process.pid)); ${HANG} }
    it('t', () => assert.fail('broken'))`
  const isRunning = (cwd) =>
    /^\d+ \(.*\) [^Z]/.test(
      fs.existsSync(`/proc/${fs.readFileSync(join(cwd, 'pid'), 'utf8')}`)
        ? fs.readFileSync(`/proc/${fs.readFileSync(join(cwd, 'pid'), 'utf8')}/stat`, 'utf8')
        : '',
    )

  test('Ctrl-C stops the children, and prints what there is and what is missing', SLOW, async () => {
    const cwd = mochaProject(SOURCE)
    const child = spawn(process.execPath, [CLI, 'shake', '--jobs', '1', ...MOCHA], {
      cwd,
      stdio: ['ignore', 'pipe', 'ignore'],
    })
    await vi.waitFor(() => expect(isRunning(cwd)).toBe(true), 60_000)
    child.kill('SIGINT')
    const [stdout] = await Promise.all([text(child.stdout), once(child, 'close')])
    expect(stdout).toMatch(/Broken[^]*a.test.js > t[^]*Interrupted\. Not tried, or not finished: seed; calendar/)
    expect(isRunning(cwd)).toBe(false)
  })

  test('so does the budget, which is no success if nothing was tried', SLOW, async () => {
    const { code, stderr, report } = await shake(mochaProject(SOURCE), ['--budget', '15s', '--jobs', '1', ...MOCHA])
    expect([code, stderr]).toEqual([2, expect.stringContaining('before any variation had finished')])
    expect(report.notes).toEqual([expect.stringContaining('The budget of 15 s ran out. Not tried')])
  })
})

test.each([
  [['shake', '--', 'no-such-runner'], "Cannot run 'no-such-runner'"],
  [['shake', '--', 'node', '--version'], 'did not start Vitest, Jest, Mocha or node:test'],
  [['shake', ...MOCHA, '-g', 'nothing'], 'No test ran'],
  [['shake'], 'missing required argument'],
  [['shake', '--only', 'sead', '--', 'vitest'], "Did you mean 'seed'?"],
  [['shake', '--runs', '0', '--', 'vitest'], 'Invalid --runs: 0'],
  [['shake', '--budget', '5', '--', 'vitest'], 'with its unit'],
  ...['3s', '250', 'abc'].map((value) => [['shake', '--stall', value, '--', 'vitest'], "'250ms', and at most '2s'"]),
  [['shake', '--json', 'a.test.js/x', '--', 'vitest'], 'Cannot write a.test.js/x'],
  [['report', 'package.json'], 'It is not a report'],
  [['report', 'none.json'], 'Cannot read none.json'],
])('%j exits with 2', async (args, message) => {
  const cwd = mochaProject("it('t', () => {})")
  expect(await snowglobe(args, { cwd })).toMatchObject({ code: 2, stderr: expect.stringContaining(message) })
})

test('--help and --version', async () => {
  const { version } = JSON.parse(fs.readFileSync(join(ROOT, 'package.json'), 'utf8'))
  expect(await snowglobe(['--version'])).toMatchObject({ code: 0, stdout: `${version}\n` })
  expect(await snowglobe(['shake', '--help'])).toMatchObject({ code: 0, stdout: expect.stringContaining('--budget') })
})

// Reports of every release must keep opening. Never change this file: add another.
test('a report of the first release opens whole, also as Windows saves it', async () => {
  const stored = fs.readFileSync(join(import.meta.dirname, 'fixtures/report-1.json'), 'utf8')
  const cwd = tempFolder({
    'utf16.json': Buffer.from(`\uFEFF${stored}`, 'utf16le'),
    'next.json': stored.replace('"version": 1', '"version": 2'),
  })
  const { stdout } = await snowglobe(['report', 'utf16.json', '--json', 'out.json'], {
    cwd,
    env: { NO_COLOR: '', FORCE_COLOR: '1' },
  })
  expect([fs.readFileSync(join(cwd, 'out.json'), 'utf8'), stdout.includes('\u001b[')]).toEqual([stored, true])
  expect((await snowglobe(['report', 'next.json'], { cwd })).stderr).toContain(
    'It has version 2, and this release reads version 1',
  )
})
