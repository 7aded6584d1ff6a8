import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { named, project, runnersLedBy, runWith } from '../../runners/test/support/runners.ts'

const HEAD =
  "const { it, describe, beforeEach, afterAll } = require('./runner.cjs'); const shared = require('./shared.cjs')\n"

const FILES = {
  'shared.cjs': `const net = require('node:net')
exports.listen = () => new Promise((done) => { const it = net.createServer().listen(0, '127.0.0.1', () => done(it)) })
exports.litter = (name) => { globalThis[name] = true }
exports.fault = () => require('snowglobe').createTestEnv().fs.fail({ path: '*.none', times: 1 })`,
  'polyfill.cjs': 'globalThis.Polyfilled = class {}',
  'a.test.cjs': `${HEAD}describe('healthy', () => {
  let server
  beforeEach(() => { globalThis.FLAG = true; globalThis.vi?.stubGlobal('Stubbed', class {}) })
  afterAll(() => { server.close(); delete globalThis.tidied })
  it('starts a server that afterAll closes', async () => { server = await shared.listen() })
  it('puts back a global that was not there', () => { const saved = globalThis.absent; globalThis.absent = 1; globalThis.absent = saved })
  it('loads a polyfill', () => void require('./polyfill.cjs'))
  it('sets a global that afterAll deletes', () => { globalThis.tidied = 1 })
  it('sets a mock', () => { globalThis.mock = () => 1 })
  it('sets its own', () => { globalThis.mock = () => 2 })
})
it('litters', () => shared.litter('basket'))
it('has a fault that matches nothing', () => void shared.fault())`,
  'b.test.cjs': `${HEAD}it('litters too', () => shared.litter('basket'))
it('has that fault too', () => void shared.fault())
for (const n of [1, 2]) it('leaves a server ' + n, async () => {
  const server = await shared.listen()
  // Ends the process once the warning is out, which node:test would not do.
  const { write } = process.stderr
  process.stderr.write = function (text) { if (/a server/.test(text)) server.close(); return write.apply(this, arguments) }
})`,
}

describe.each(runnersLedBy('mocha'))('warnings under %s', (runner) => {
  const cleanups = []
  let result, warnings
  beforeAll(async () => {
    const folder = project(FILES, (cleanup) => cleanups.push(cleanup))
    const args = { vitest: ['--globals'], jest: ['--forceExit'], mocha: ['--exit'] }[runner] ?? []
    result = await runWith(runner, folder, [...args, 'a.test.cjs', 'b.test.cjs'])
    warnings = result.output.split('[snowglobe]').slice(1)
  }, 180_000)
  afterAll(() => cleanups.forEach((cleanup) => cleanup()))

  test('healthy tests get none, and each real cause gets one for the run', () => {
    expect(named(result, 'passed'), result.output).toHaveLength(12)
    expect(warnings, result.output).toHaveLength(3)
  })

  test.each([
    [/the global "basket", created at shared.cjs:3\n.*delete it in afterEach/],
    [/"leaves a server 1".*\n.*a server on port \d+, created at shared.cjs:2\n.*or in afterAll if tests share it/],
    [/No call matched fs.fail/],
  ])('%s', (pattern) => expect(warnings).toContainEqual(expect.stringMatching(pattern)))
})

test('under node:test, a worker that is ending by itself is no leak', { retry: 3 }, async () => {
  const folder = project({
    'a.test.cjs': `const { Worker } = require('node:worker_threads')
require('node:test').it('asks its worker to end', async () => {
  const worker = new Worker("require('node:worker_threads').parentPort.once('message', () => {}).postMessage(1)", { eval: true })
  await require('node:events').once(worker, 'message')
  worker.postMessage('end')
})`,
  })
  const { code, output } = await runWith('node:test', folder, ['a.test.cjs'])
  expect([code, output]).toEqual([0, expect.not.stringContaining('[snowglobe]')])
})
