import fs from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { installNode } from '../../../e2e/test/support/nodes.ts'
import { run, runOk, tempFolder } from '../../../e2e/test/support/project.ts'
import { packTarball } from '../../../e2e/test/support/tarball.ts'
import { filesOf, startService, testFiles } from '../init/support.ts'

const SLOW = { timeout: 1_200_000 }
const NAMES = ['sound', 'date', 'service', 'shared']
const FLAGS = ['--save-dev', '--no-audit', '--no-fund', '--prefer-offline', '--ignore-scripts']

const folder = tempFolder({}, afterAll)
let tarball
beforeAll(async () => void (tarball = await packTarball(folder)), SLOW.timeout)

async function install({ manifest, packages = [], files, node = 24 }) {
  const cwd = tempFolder({ 'package.json': JSON.stringify(manifest, null, 2), ...files })
  const options = { cwd, node: await installNode(node) }
  await runOk(['npm', 'install', ...FLAGS, tarball, 'msw@2', ...packages], options)
  return { ...options, env: { RUNS: join(tempFolder(), 'runs'), SERVICE_PORT: await startService() } }
}

const vitest = (version, node) => ({
  node,
  packages: [`vitest@${version}`],
  manifest: { scripts: { test: 'vitest' } },
  files: {
    ...testFiles(NAMES, { extension: 'ts', isModule: true, from: 'vitest' }),
    'vitest.config.mts': `export default { test: { bail: 1, projects: [
      { extends: true, test: { name: 'a', include: ['test/s*.test.ts'] } },
      { test: { bail: 1, name: 'b', include: ['test/date.test.ts'] } },
    ] } }`,
  },
  setup: 'snowglobe.setup.ts',
  config: 'vitest.config.mts',
})

const jest = (version, node) => ({
  node,
  packages: [`jest@${version}`, 'cross-env@7'],
  manifest: { scripts: { test: 'npm run unit', unit: 'cross-env NODE_OPTIONS=--no-warnings jest -i' } },
  files: testFiles(NAMES),
  setup: 'snowglobe.setup.js',
  config: 'package.json',
})

const mocha = (version, node, flags) => ({
  node,
  packages: [`mocha@${version}`],
  manifest: { scripts: { test: `mocha ${flags}` } },
  files: { ...testFiles(NAMES), '.mocharc.yml': 'spec: test/*.js\nbail: true\ntimeout: 60000\n' },
  setup: 'snowglobe.setup.js',
  config: '.mocharc.yml',
})

const nodeTest = (node, script, packages) => ({
  node,
  packages,
  manifest: { type: 'module', scripts: { test: script } },
  files: testFiles(NAMES, { isModule: true, from: 'node:test' }),
  setup: 'snowglobe.setup.js',
  config: 'package.json',
})

test.each([
  ['Vitest 3.2', vitest('3.2', 20)],
  ['Vitest 5', vitest('5', 24)],
  ['Jest 29', jest('29', 20)],
  ['Jest 30', jest('30', 24)],
  ['Mocha 10', mocha('10', 20, '--exit')],
  ['Mocha 12 in parallel', mocha('12', 24, '--parallel --jobs 2')],
  ['node:test of Node 20', nodeTest(20, 'node --test')],
  ['node:test of Node 24', nodeTest(24, 'node --test test/*.test.js')],
  ['node:test through borp', nodeTest(24, 'borp --timeout 600000', ['borp@1'])],
])('init seals a suite under %s', SLOW, async (_, project) => {
  const options = await install(project)
  const before = filesOf(options.cwd)

  const { stdout } = await runOk(['npx', 'snowglobe', 'init'], options)
  const after = filesOf(options.cwd)
  expect(stdout).toContain('Sealed 5 tests of the 5 that passed plainly, with 3 exceptions.')
  expect(stdout).toMatch(/test\/date.test.[jt]s: \{ now: '\d{4}-[^']*' \}/)
  expect(stdout).toMatch(/test\/service.test.[jt]s: \{ net: \{ allow: \['localhost'\] \} \}/)
  expect(stdout).toMatch(/test\/shared.test.[jt]s: \{ scope: 'file' \}/)
  expect(after[project.setup]).toContain('// - reads what was left')
  expect(
    Object.keys(after)
      .filter((name) => after[name] !== before[name])
      .sort(),
  ).toEqual([project.config, project.setup].sort())
  expect(fs.readFileSync(options.env.RUNS, 'utf8')).toBe('xxx')

  await runOk(['npm', 'test'], {
    ...options,
    env: { ...options.env, EXPECT_SEALED: '1', SERVICE_PORT: await startService() },
  })
  const again = await runOk(['npx', 'snowglobe', 'init'], options)
  expect([again.stdout, filesOf(options.cwd)]).toEqual([expect.stringContaining('is set up already'), after])
})

test.each([
  ['a file that node runs itself', 'node test/sound.test.js', []],
  ['one process for all files', 'node --test --test-isolation=none', []],
  ['one process for all files, on Node 22', 'node --test --experimental-test-isolation=none', [], 22],
  ['one process for all files, by a config file', 'node --experimental-config-file=none.json --test', []],
  ['a command that is given in full', 'node --test', ['--', 'node', '--test']],
])('init seals node:test with %s', SLOW, async (_, script, args, node = 24) => {
  const options = await install({
    node,
    manifest: { scripts: { test: script } },
    files: {
      'none.json': JSON.stringify({ nodeOptions: { 'test-isolation': 'none' } }),
      ...testFiles(['sound', ...(script.includes('--test') ? ['date'] : [])], { from: 'node:test' }),
    },
  })
  expect((await runOk(['npx', 'snowglobe', 'init', ...args], options)).stdout).toMatch(
    /Sealed (1 test of the 1|2 tests of the 2[^]*test\/date.test.js: \{ now)/,
  )
  await runOk(['npm', 'test'], { ...options, env: { ...options.env, EXPECT_SEALED: '1' } })
  expect((await runOk(['npx', 'snowglobe', 'init', ...args], options)).stdout).toContain('is set up already')
})

test("init loads all of Mocha's files in its trials, if one counts on another", SLOW, async () => {
  const options = await install({
    packages: ['mocha@11'],
    manifest: { scripts: { test: 'mocha' } },
    files: {
      'test/a.js': "globalThis.assert = require('node:assert')\nit('passes', () => {})",
      'test/b.js': "it('is past 2025', () => assert.ok(new Date().getFullYear() > 2025))",
    },
  })
  expect((await runOk(['npx', 'snowglobe', 'init'], options)).stdout).toContain('test/b.js: { now: ')
})

test('init does not wait for a Mocha that never exits', SLOW, async () => {
  const options = await install({
    packages: ['mocha@11'],
    manifest: { scripts: { test: 'mocha' } },
    files: { 'test/a.js': "it('passes', () => {})\nsetInterval(() => {}, 1000)" },
  })
  const { stdout } = await runOk(['npx', 'snowglobe', 'init', '--timeout', '1h'], options)
  expect(stdout).toMatch(/Sealed 1 test of the 1[^]*the runner did not exit after its last test/)
})

test('init works with a DOM under Vite 5, and lists a file that cannot load', SLOW, async () => {
  const options = await install({
    packages: ['vitest@3.2', 'vite@5', 'happy-dom@14'],
    manifest: { type: 'module', scripts: { test: 'vitest --globals --environment happy-dom' } },
    files: {
      'a.test.js': `beforeAll(() => localStorage.setItem('key', 'kept'))
      it.each([1, 2, 3])('stores %i', () => {
        expect(localStorage.getItem('key')).toBe('kept')
        localStorage.setItem('user', 'Ada')
      })`,
      'b.test.js': "import './missing.js'",
    },
  })
  const { stdout } = await runOk(['npx', 'snowglobe', 'init'], options)
  expect(stdout).toMatch(/Sealed 3 tests of the 3.*with 0 exceptions[^]*Failing plainly as well \(1\):\n +b.test.js/)
})

test.each(['29', '30'])(
  'init seals the environments that a config or a comment of Jest %s names',
  SLOW,
  async (version) => {
    const options = await install({
      packages: [`jest@${version}`],
      manifest: { scripts: { test: 'jest' } },
      files: {
        'jest.config.js': "module.exports = { testEnvironment: './own.js' }",
        'own.js': `module.exports = class extends require('jest-environment-node').TestEnvironment {
        async setup() { await super.setup(); this.global.own = 7 }
      }`,
        'test/own.test.js': "it('has its global', () => expect(own).toBe(7))",
        'test/named.test.js': `/** @jest-environment node */\n${testFiles(['sound'])['test/sound.test.js']}`,
        'test/later.test.js': `/** @jest-environment node */\n${testFiles(['date'])['test/date.test.js']}`,
        ...testFiles(['sound']),
      },
    })
    const { stdout } = await runOk(['npx', 'snowglobe', 'init'], options)
    expect(stdout).toMatch(/Sealed 4 tests of the 4[^]*test\/later.test.js: \{ now/)
    await runOk(['npm', 'test'], { ...options, env: { ...options.env, EXPECT_SEALED: '1' } })
  },
)

test('init names the oldest runner that it can serve', SLOW, async () => {
  const options = await install({
    packages: ['jest@28'],
    manifest: { scripts: { test: 'jest' } },
    files: testFiles(['date']),
  })
  const { code, stderr } = await run(['npx', 'snowglobe', 'init'], options)
  expect([code, stderr]).toEqual([2, expect.stringContaining('Snowglobe needs jest 29.0 or later')])
})
