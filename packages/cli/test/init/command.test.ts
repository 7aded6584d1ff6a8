import fs from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { tempFolder } from '../../../e2e/test/support/project.ts'
import { project, SLOW, snowglobe } from '../support/cli.ts'
import { filesOf, startService, testFiles } from './support.ts'

const withScript = (script, files) =>
  project({ 'package.json': JSON.stringify({ scripts: { test: script } }), ...files })

test('allows this machine, lists the requests to others, and changes nothing in a dry run', SLOW, async () => {
  const cwd = withScript('mocha', testFiles(['service', 'outside', 'failing']))
  const before = filesOf(cwd)
  const port = await startService()
  const { code, stdout } = await snowglobe(['init', '--dry-run'], { cwd, env: { SERVICE_PORT: port } })

  expect(stdout).toContain('Can seal 1 test of the 2 that passed plainly, with 1 exception.')
  expect(stdout).toContain("test/service.test.js: { net: { allow: ['localhost'] } }")
  expect(stdout).toContain(`GET http://shop.test:${port}/stock?page=1 (test/outside.test.js > asks the shop)`)
  expect(stdout).toContain(`http.get('http://shop.test:${port}/stock', () => HttpResponse.json({})),`)
  expect(stdout).toMatch(/Failing plainly as well \(1\):\n.*fails anyway: It always does/)
  expect([code, filesOf(cwd)]).toEqual([1, before])
})

test('gives all files what a root hook needs, and prints the line for a config that it cannot edit', SLOW, async () => {
  const cwd = withScript('mocha', {
    '.mocharc.cjs': "module.exports = { ...{ require: './hooks.js' } }",
    'hooks.js': "exports.mochaHooks = { beforeAll: () => fetch('http://127.0.0.1:' + process.env.SERVICE_PORT) }",
    ...testFiles(['service']),
  })
  const { code, stdout } = await snowglobe(['init'], { cwd, env: { SERVICE_PORT: await startService() } })

  expect(stdout).toContain("All files: { net: { allow: ['localhost'] } }")
  expect(stdout).toContain("In .mocharc.cjs:\n    require: ['./snowglobe.setup.js']")
  expect([code, filesOf(cwd)['snowglobe.setup.js']]).toEqual([1, expect.not.stringContaining('overrides')])
})

test.each([
  ['echo none', {}, 'The command did not start Vitest, Jest, Mocha or node:test.'],
  ['mocha', { 'test/a.js': "require('./missing')" }, "Cannot find module './missing'"],
  ['node missing.js && mocha', {}, 'this step failed: node missing.js'],
])('says why it cannot work with %s, and changes nothing', SLOW, async (script, files, reason) => {
  const cwd = withScript(script, files)
  const before = filesOf(cwd)
  const { code, stderr } = await snowglobe(['init'], { cwd })
  expect([code, stderr, filesOf(cwd)]).toEqual([2, expect.stringContaining(reason), before])
})

test('asks for Snowglobe to be installed', async () => {
  const { code, stderr } = await snowglobe(['init', '--', 'mocha'], { cwd: tempFolder() })
  expect([code, stderr]).toEqual([2, expect.stringContaining('npm install --save-dev snowglobe')])
})

test('Ctrl-C in the confirming run takes back what was written', SLOW, async () => {
  const interrupting = `it('passes', () => {})
if (require('node:fs').existsSync('snowglobe.setup.js')) {
  process.kill(process.ppid, 'SIGINT')
  setInterval(() => {}, 1000)
}`
  const cwd = project({ 'package.json': '{ "mocha": {} }', 'test/a.js': interrupting })
  const before = filesOf(cwd)
  const { code, stderr } = await snowglobe(['init', '--', 'node', 'node_modules/mocha/bin/mocha.js'], { cwd })

  expect(stderr).toMatch(/Confirming\nInterrupted. No file was changed./)
  expect([code, filesOf(cwd), fs.existsSync(join(cwd, 'snowglobe.setup.js'))]).toEqual([130, before, false])
})

test("gives the tests' own time, which cold caches do not swell", SLOW, async () => {
  const cwd = withScript('mocha --timeout 0', { 'test/a.js': "it('sleeps', (done) => void setTimeout(done, 300))" })
  const { stdout } = await snowglobe(['init'], { cwd })
  const [inTests, whole] = [/themselves took (\S+) s before/, /plain one took (\S+) s/].map((it) =>
    Number(it.exec(stdout)[1]),
  )
  expect(inTests).toBeGreaterThanOrEqual(0.3)
  expect(whole).toBeGreaterThanOrEqual(inTests)
})

test(
  'names the scripts that share the config, and prints what their tests need with no trial on the real disk',
  SLOW,
  async () => {
    const scripts = { test: 'mocha test/a.js', e2e: 'mocha test/*.test.js', 'test:watch': 'mocha -w' }
    const cwd = project({
      'package.json': JSON.stringify({ scripts }),
      'test/a.js': "it('passes', () => {})",
      'test/harm.test.js':
        "it('writes', () => { require('node:fs').writeFileSync('harm.txt', ''); throw new Error('No.') })",
      ...testFiles(['date']),
    })
    const first = await snowglobe(['init'], { cwd })
    expect([first.code, first.stdout.match(/npm run \S+/g)]).toEqual([0, ['npm run e2e']])

    const before = filesOf(cwd)
    const { code, stdout } = await snowglobe(['init', '--', 'npm', 'run', 'e2e'], { cwd })
    expect(stdout).toMatch(/Add to the options[^]*files: 'test\/date.test.js',\n +now: '/)
    expect([code, filesOf(cwd)]).toEqual([1, before])
  },
)
