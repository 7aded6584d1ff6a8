// Each case takes a private part away in a child process, as a later version might.
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { project, runWith } from '../../runners/test/support/runners.ts'
import { run, writeFiles } from './support/project.ts'

const cleanups = []
afterAll(() => cleanups.forEach((cleanup) => cleanup()))
const cwd = project({}, (cleanup) => cleanups.push(cleanup))

function expectRefusal({ code, output }, part, owner) {
  expect(output).toContain(`Snowglobe needs ${part}`)
  expect(output).toMatch(new RegExp(`which ${owner} v?\\d+\\.\\d+.* does not have`))
  expect(code).not.toBe(0)
}

test.each([
  'the async resource FSREQCALLBACK',
  'the async resource Immediate',
  'net.Socket#_parent',
  'the TCP or Pipe handle under a socket',
  'net.Socket#_httpMessage',
  'http.ClientRequest#onSocket',
  "a child process's handle",
  "a UDP socket's handle",
  "the symbol 'clients' of its Agent",
  "the symbol 'queue' of its Client",
  "the symbol 'running index' of its Client",
])('Node without %s', async (part) => {
  const result = await run([process.execPath, join(import.meta.dirname, 'fixtures/private-parts.cjs'), part], {
    env: { NODE_PATH: join(cwd, 'node_modules') },
  })
  expectRefusal(result, part, '.*Node')
  // Node prints only the stack of what an async hook throws.
  if (!part.endsWith('Immediate')) expect(result.output).toContain('SNOWGLOBE_UNSUPPORTED')
})

test('node:test with another name for its async resource', async () => {
  writeFiles(cwd, {
    'rename.cjs': `const hooks = require('node:async_hooks'), { createHook } = hooks
      hooks.createHook = ({ init, ...rest }) =>
        createHook({ ...rest, init: (id, type, ...more) => init?.(id, type === 'Test' ? 'Case' : type, ...more) })`,
    'node.cjs': "require('node:test').test('t', () => {})",
  })
  const result = await run('node --require ./rename.cjs --import snowglobe/node-test/setup node.cjs', { cwd })
  expectRefusal(result, "the async resource 'Test'", 'Node')
})

test("Mocha without a suite's _afterAll", async () => {
  writeFiles(cwd, {
    'hide.cjs': `const { Suite } = require('mocha').default ?? require('mocha')
      Suite.prototype.reset = function () { delete this._afterAll }`,
    'mocha.cjs': "it('t', () => {})",
  })
  const args = ['--require', './hide.cjs', '--require', 'snowglobe/mocha/setup', 'mocha.cjs']
  expectRefusal(await runWith('mocha', cwd, args, { setup: false }), "a suite's list of after hooks", 'Mocha')
})

test('Jest without an event, or with none, and as it was before 29.6', async () => {
  const withheld = { done: 'test_done', all: '.', older: 'test_started' }
  for (const [name, events] of Object.entries(withheld)) {
    writeFiles(cwd, {
      [`jest/${name}.cjs`]: `const loaded = require('snowglobe/jest')
        module.exports = class extends (loaded.default ?? loaded) {
          handleTestEvent(event, state) { if (!/${events}/.test(event.name)) return super.handleTestEvent(event, state) }
        }`,
      [`jest/${name}.test.js`]: `/** @jest-environment ./jest/${name}.cjs */
        const { currentEnv } = require('snowglobe')
        const seen = []
        describe('${name}', () => {
          if ('${name}' !== 'older') return test('t', () => {})
          test('alone', () => void seen.push(currentEnv()))
          test.skip('skipped', () => {})
          describe('hooked', () => {
            beforeEach(() => void seen.push(currentEnv()))
            test('t', () => expect(seen.map((env) => env === currentEnv())).toEqual([false, true]))
          })
        })`,
    })
  }
  const result = await runWith('jest', cwd, ['--runInBand', '--transform={}', 'jest/'])
  expectRefusal(result, 'the event test_done', 'jest')
  expectRefusal(result, "a call of its environment's handleTestEvent()", 'jest')
  expect([result.tests['older > alone'].status, result.tests['older > hooked > t'].status]).toEqual([
    'passed',
    'passed',
  ])
})

test('Vitest with other names for its calls and its polling functions', async () => {
  writeFiles(cwd, {
    'own.config.mjs': "export default { test: { globals: true, include: ['vitest/*.js'] } }",
    'vitest/rpc.js': `const worker = globalThis.__vitest_worker__, { rpc } = worker
      worker.rpc = new Proxy(rpc, { get: (_, name) => (name === 'load' ? async () => ({ code: '' }) : rpc[name]) })
      await import('snowglobe/vitest/setup')
      test('t', () => worker.rpc.load('/a.js'))`,
    'vitest/poll.js': `expect.poll = () => { const attempt = () => getSafeTimers() }
      await import('snowglobe/vitest/setup')
      test('t', () => {})`,
  })
  const result = await runWith('vitest', cwd, ['--config=own.config.mjs', '--maxWorkers=1'])
  expectRefusal(result, 'the call that fetches a module', 'vitest')
  expectRefusal(result, 'the functions that set the timers of expect.poll()', 'vitest')
})

test('a DOM that cannot be reset gets one warning', async () => {
  const script = `Object.assign(globalThis, { document: {}, jsdom: { window: {} } })
    for (const _ of [1, 2]) require('snowglobe').createTestEnv().restore()`
  const { stderr } = await run(['node', '-e', script], { cwd })
  expect(stderr.match(/SNOWGLOBE_UNSUPPORTED.*this version of jsdom/g)).toHaveLength(1)
})
