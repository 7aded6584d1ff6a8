import fs from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { installNode } from '../../../e2e/test/support/nodes.ts'
import { run, runOk, tempFolder } from '../../../e2e/test/support/project.ts'
import { packTarball } from '../../../e2e/test/support/tarball.ts'
import { SLOW } from '../support/cli.ts'

const TESTS = `
const assert = require('node:assert'), { once } = require('node:events'), { Worker } = require('node:worker_threads')
// The plain run always passes, however busy the machine is.
const check = (value) => assert.ok(value || Date.now() > Date.UTC(2025, 6))
const sleep = (ms) => new Promise((done) => setTimeout(done, ms))
let isOpen
it('sound', async () => { const start = Date.now(); await sleep(20); assert.ok(Date.now() - start >= 10) })
it('short', async () => { const start = Date.now(); await sleep(20); check(Date.now() - start >= 20) })
it('spoils', async () => { if (isOpen) await new Promise(() => {}); isOpen = true; const start = Date.now(); await sleep(20); check(Date.now() - start < 30); isOpen = false })
it('worker', async () => { let count = 0; const worker = new Worker('./worker.cjs').on('message', () => count++), exit = once(worker, 'exit'); await once(worker, 'message'); await sleep(80); const seen = count; await exit; check(seen === 2) })`
const WORKER =
  "const { parentPort } = require('node:worker_threads'); parentPort.postMessage(1); parentPort.postMessage(2)"

const folder = tempFolder({}, afterAll)
let tarball
beforeAll(async () => void (tarball = await packTarball(folder)), SLOW.timeout)

test.each([
  ['Vitest 3.2', ['vitest@3.2'], ['vitest', 'run', '--globals'], ''],
  ['Jest 29', ['jest@29'], ['jest'], ''],
  ['node:test', [], ['node', '--test', 'a.test.js'], "const { it } = require('node:test')"],
])('shake needs no setup under %s on Node 20', SLOW, async (_, packages, command, head) => {
  const cwd = tempFolder({ 'package.json': '{}', 'a.test.js': head + TESTS, 'worker.cjs': WORKER })
  const options = { cwd, node: await installNode(20) }
  const flags = ['--save-dev', '--no-audit', '--no-fund', '--prefer-offline', '--ignore-scripts']
  await runOk(['npm', 'install', ...flags, tarball, ...packages], options)
  await run(
    ['npx', 'snowglobe', 'shake', '--only', 'timing,schedule', '--json', 'found.json', '--', ...command],
    options,
  )

  const { findings, broken } = JSON.parse(fs.readFileSync(join(cwd, 'found.json'), 'utf8'))
  const details = (name) => findings.flatMap(({ test, detail }) => (test === name ? detail : [])).join()
  expect([details('sound'), broken]).toEqual(['', []])
  expect(details('short')).toContain('1 ms short')
  expect(details('spoils')).toContain('is 10 ms late')
  // A very busy machine stalls the worker by itself, which is named too.
  expect(details('worker')).toContain('worker thread')
  expect((await run(findings.find(({ test }) => test === 'short').replay, options)).code).toBe(1)

  fs.writeFileSync(
    join(cwd, 'a.test.js'),
    `${head}\nlet count = 0; it('t', () => { if (++count === 3) throw new Error('third') })`,
  )
  const repeated = (SNOWGLOBE_REPEATS) =>
    run(['npx', 'snowglobe', 'run', '--', ...command], { ...options, env: { SNOWGLOBE_REPEATS } })
  expect([(await repeated('2')).code, (await repeated('3')).code]).toEqual([0, 1])
})
