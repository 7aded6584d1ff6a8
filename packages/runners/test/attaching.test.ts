import fs from 'node:fs'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { link, run, writeFiles } from '../../e2e/test/support/project.ts'
import { expectPasses, PACKAGE, project, runWith } from './support/runners.ts'
import { SEALED } from './support/sealed.ts'

const cwd = project({ 'sealed.test.cjs': SEALED }, afterAll)
const hasEscaped = () => fs.existsSync(join(cwd, 'escaped.txt'))

test.each([
  ['NODE_OPTIONS', [], { NODE_OPTIONS: '--no-warnings --test-isolation "none"' }],
  ['a config file', ['--experimental-config-file=none.json'], {}],
  ['the default config file', ['--experimental-default-config-file'], {}],
])('node:test has its env when --test-isolation=none comes from %s', async (_, flags, env) => {
  const config = JSON.stringify({ nodeOptions: { 'test-isolation': 'none' } })
  writeFiles(cwd, { 'none.json': config, 'node.config.json': config })
  await expectPasses(1, 'node:test', cwd, [...flags, 'sealed.test.cjs'], { env })
  expect(hasEscaped()).toBe(false)
})

test('node:test refuses a test in a process that was taken for the runner alone', async () => {
  writeFiles(cwd, { 'hide.cjs': 'process.env.NODE_OPTIONS = ""' })
  const env = { NODE_OPTIONS: '--test-isolation=none --require ./hide.cjs' }
  const result = await runWith('node:test', cwd, ['sealed.test.cjs'], { env })
  expect([result.code, hasEscaped()], result.output).toEqual([1, false])
  expect(result.output).toContain('This test has no env')
})

test('Jest refuses jest-jasmine2', async () => {
  link(cwd, 'jest-jasmine2', PACKAGE)
  const result = await runWith('jest', cwd, ['--testRunner=jest-jasmine2', 'sealed'])
  expect([result.code, hasEscaped()], result.output).toEqual([1, false])
  expect(result.output).toContain("under jest-jasmine2: remove Jest's option testRunner")
})

const namingEnvironment = (name, rest = '') => `/** @jest-environment ${name} */\n${SEALED}\n${rest}`

test("Jest's runtime seals a file whose comment names an environment, and that keeps its own hooks", async () => {
  const folder = project({
    'own.cjs': `module.exports = class extends require('jest-environment-jsdom').TestEnvironment {
      handleTestEvent({ name }) { if (name === 'test_start') this.global.heard = true }
    }`,
    'extended.cjs': "module.exports = require('snowglobe/jest/extend').withSnowglobe(require('./own.cjs'))",
    'runtime.config.cjs': "module.exports = { runtime: 'snowglobe/jest/runtime', testMatch: ['**/*.test.cjs'] }",
    'node.test.cjs': namingEnvironment('node', "it('has the API', () => void require('snowglobe').currentEnv().clock)"),
    'dom.test.cjs': namingEnvironment('jsdom', "it('has a DOM and fetch', () => void [document, fetch])"),
    'own.test.cjs': namingEnvironment('./own.cjs', "it('was heard of', () => void heard)"),
    'extended.test.cjs': namingEnvironment('./extended.cjs', "it('was heard of too', () => void heard)"),
  })
  const result = await expectPasses(5, 'jest', folder, ['-i', '--config=runtime.config.cjs'])
  expect(result.output).not.toContain('[snowglobe]')
  expect(fs.existsSync(join(folder, 'escaped.txt'))).toBe(false)
})

test('Jest warns once of files that a comment leaves with no env', async () => {
  const unsealed = "/** @jest-environment node */\nit('passes', () => {})"
  // With no cache, Jest runs the largest file first.
  const folder = project({ 'a.test.cjs': SEALED, 'b.test.cjs': unsealed, 'c.test.cjs': unsealed })
  const { output } = await expectPasses(2, 'jest', folder, ['-i', '--no-cache'])
  expect(output.match(/\[snowglobe].*\n.*/g)).toEqual([
    expect.stringMatching(/[bc].test.cjs runs with no env.*\n.*runtime: 'snowglobe\/jest\/runtime'/),
  ])
})

test('a Node with no process.getBuiltinModule gets one sentence', async () => {
  const { code, output } = await run(['node', '-e', "delete process.getBuiltinModule; require('snowglobe')"], { cwd })
  expect([code, output]).toEqual([1, expect.stringContaining('Snowglobe needs Node 20.19, or 22.3 or later')])
})
