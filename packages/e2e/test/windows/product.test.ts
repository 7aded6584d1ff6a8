import fs from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { fixture, project, replayLine } from '../../../runners/test/support/runners.ts'
import { run, tempFolder } from '../support/project.ts'
import { SLOW, Wine } from '../support/wine.ts'

// Wine 8 lacks a library that current Rust and Go programs need. So Jest is one with no native part, and Vite has
// WebAssembly in place of its own.
const PACKAGES = { mocha: '12.0.3', jest: '29.7.0', vitest: '5.1.2', vite: '7.3.8', msw: '2.15.0' }
const OVERRIDES = { rollup: 'npm:@rollup/wasm-node@4.69.3', esbuild: 'npm:esbuild-wasm@0.27.7' }

const own = (name) => fs.readFileSync(join(import.meta.dirname, '../fixtures/windows', name), 'utf8')
const FILES = {
  'runner.cjs': fixture('project')['runner.cjs'],
  '.mocharc.json': JSON.stringify({ require: 'snowglobe/mocha/setup', timeout: SLOW }),
  'jest.config.js': `module.exports = { testEnvironment: 'snowglobe/jest', testMatch: ['**/test/*.cjs'], transform: {}, testTimeout: ${SLOW} }`,
  'vitest.config.mjs': `export default { test: { globals: true, setupFiles: ['snowglobe/vitest/setup'], testTimeout: ${SLOW} } }`,
  'test/world.test.cjs': own('world.test.cjs'),
  'test/failing.test.cjs': own('failing.test.cjs'),
}
const NODE_TEST = ['--import', 'snowglobe/node-test/setup', '--test', '--test-reporter=spec']
const RUNNERS = [
  ['Mocha', 20, ['node_modules/mocha/bin/mocha.js'], /9 passing.*1 failing/s],
  ['node:test', 22, NODE_TEST, /pass 9\n.*fail 1\n/],
  ['Jest', 22, ['node_modules/jest/bin/jest.js', '--runInBand'], /Tests: +1 failed, 9 passed/],
  ['Vitest', 22, ['node_modules/vitest/vitest.mjs', 'run'], /Tests +1 failed \| 9 passed/],
]

const cleanups = []
const wine = new Wine(tempFolder({}, (remove) => cleanups.push(remove)))
const cwd = 'my project'
let env

// npm takes long to start under Wine, so one test goes through it, and the others do what it would.
const withCommands = (line) => `set "PATH=C:\\${cwd}\\node_modules\\.bin;%PATH%" && ${line}`
const withoutNpx = (line) => withCommands(line.replace(/^npx /, ''))

beforeAll(async () => {
  await wine.start()
  await wine.install(cwd, PACKAGES, OVERRIDES)
  await wine.write(cwd, FILES)
  await wine.build(cwd, [join(import.meta.dirname, 'inside/child.ts')], ['cross-spawn'])
  // The seeds are compared with what this platform draws.
  const here = project(FILES, (remove) => cleanups.push(remove))
  const { output } = await run(['node', ...NODE_TEST, '--test-name-pattern=draws', 'test/world.test.cjs'], {
    cwd: here,
    env: { DRAWS: '0' },
  })
  env = { DRAWS: /\[0\.\d+,"[\da-f-]+","seeded-\w+"\]/.exec(output)[0] }
}, SLOW)

afterAll(async () => {
  await wine.stop()
  for (const remove of cleanups) remove()
}, SLOW)

describe.each(RUNNERS)('%s on Node %i', { timeout: SLOW }, (name, node, command, summary) => {
  test('runs tests that were written on Linux, and replays a failure from cmd.exe', async () => {
    const { code, output } = await wine.run([...command, 'test/world.test.cjs', 'test/failing.test.cjs'], {
      cwd,
      node,
      env,
    })
    expect([code, output]).toEqual([1, expect.stringMatching(summary)])
    expect(output).toMatch(/2\.5 s +timer +setTimeout of 2\.5 s +\(runner\.cjs:\d+\)/)

    const replay = await wine.run(name === 'Mocha' ? replayLine(output) : withoutNpx(replayLine(output)), { cwd, node })
    expect([replay.code, replay.output]).toEqual([1, expect.stringContaining(/drew <[\d.]+>/.exec(output)[0])])
    expect(replay.output).not.toContain('a neighbour ran')
    expect(fs.existsSync(wine.path(cwd, 'pwned'))).toBe(false)
  })
})

test('commands start through their shims, and stop with their children', { timeout: SLOW }, () =>
  wine.expectPasses(['inside/child.mjs'], { cwd }),
)

const snowglobe = (args, folder) =>
  wine.run([`C:\\${cwd}\\node_modules\\snowglobe\\dist\\cli.mjs`, ...args], { cwd: folder })

describe.each([
  ['mocha', `mocha --timeout ${SLOW} test/a.cjs`, ''],
  ['node-test', 'node --test test/a.cjs', "const { it } = require('node:test')\n"],
])('the commands, with %s', { timeout: SLOW }, (name, script, imports) => {
  test('init finds the least setting, and the test script then has it', async () => {
    const folder = `${cwd}/init-${name}`
    await wine.write(folder, {
      'package.json': JSON.stringify({ scripts: { test: script } }),
      '.mocharc.json': '{}\r\n',
      'test/a.cjs': `${imports}it('needs the real date', () => require('node:assert')(new Date().getFullYear() > 2025))
        it('writes', () => require('node:fs').writeFileSync('written.txt', ''))`,
    })
    const { code, output } = await snowglobe(['init', '--timeout=15m'], folder)
    expect([code, output]).toEqual([0, expect.stringContaining('test/a.cjs: { now: ')])
    fs.rmSync(wine.path(folder, 'written.txt'))
    const after = await wine.run(
      withCommands(JSON.parse(fs.readFileSync(wine.path(folder, 'package.json'), 'utf8')).scripts.test),
      { cwd: folder },
    )
    expect([after.code, fs.existsSync(wine.path(folder, 'written.txt'))], after.output).toEqual([0, false])
  })

  test('shake finds a flake, its line replays it, and report reads it', async () => {
    const file = `flaky/${name}.cjs`
    const flaky = "it('is lucky', () => require('node:assert')(Math.random() < 0.5))"
    await wine.write(cwd, { [file]: imports + flaky })
    const command = script.replace('test/a.cjs', file).split(' ')
    const shaken = await snowglobe(
      ['shake', '--only=seed', '--runs=8', '--timeout=15m', '--json=found.json', '--', ...command],
      cwd,
    )
    expect(shaken.code, shaken.output).toBe(1)
    const { findings } = JSON.parse(fs.readFileSync(wine.path(cwd, 'found.json'), 'utf8'))
    expect(findings).toMatchObject([{ file, test: 'is lucky', cause: 'seed' }])
    const replay = await wine.run(withoutNpx(findings[0].replay), { cwd })
    expect([replay.code, replay.output]).toEqual([1, expect.stringContaining('AssertionError')])
    const report = await snowglobe(['report', 'found.json'], cwd)
    expect([report.code, report.output]).toEqual([1, expect.stringContaining('is lucky')])
  })
})
