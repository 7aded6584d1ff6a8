// Runs 10,000 tests in one process under each runner, and fails if the heap grows by more per test than the runner's
// own results take, or if the runner does not exit by itself.
// Usage: npm run bench:heap -- [tests] [runner...]
import fs from 'node:fs'
import { project, RUNNERS, runWith } from '../runners/test/support/runners.ts'

const [count = '10000', ...chosen] = process.argv.slice(2)
/** A world that stayed in memory would take several times this. */
const MOST_BYTES_PER_TEST = 1000

const USE_EVERY_FAKE = `
  fs.writeFileSync('/note.txt', String(Math.random()))
  localStorage.setItem('at', Date.now())
  await sleep(1000)
  if (index % 10 === 0) await (await fetch('https://api.test/')).text()`
const SETUP = `const { http, HttpResponse } = require('snowglobe/msw')
require('./runner.cjs').setupTestEnv({ net: { handlers: [http.get('https://api.test/', () => HttpResponse.text('ok'))] } })`

// The first half warms up the caches and the compiler. Each sample is taken outside any test.
const suite = (setup, body) => `const fs = require('node:fs')
const { afterAll, describe, it, sleep } = require('./runner.cjs')
require('node:v8').setFlagsFromString('--expose-gc')
const gc = require('node:vm').runInNewContext('gc')
${setup}
for (const half of [0, 1]) describe('half ' + half, () => {
  for (let index = 0; index < ${count / 2}; index++) it('test ' + index, async () => {${body}})
  afterAll(async () => {
    for (let round = 0; round < 3; round++) await sleep(20).then(() => gc())
    fs.writeFileSync('heap-' + half, String(process.memoryUsage().heapUsed))
  })
})`

const NO_HURRY = {
  vitest: ['--hookTimeout=60000'],
  jest: ['--testTimeout=60000'],
  mocha: ['--timeout=60000'],
  'node:test': [],
}
const WITHOUT_SETUP = {
  'vitest.config.mjs': 'export default { test: { globals: true } }',
  'jest.config.js': 'module.exports = {}',
}

async function bytesPerTest(runner, files, options) {
  let remove
  const cwd = project(files, (cleanup) => (remove = cleanup))
  try {
    const { code, output } = await runWith(runner, cwd, [...NO_HURRY[runner], 'heap.test.cjs'], options)
    if (code !== 0) throw new Error(`${runner} exited with ${code}:\n${output.slice(-2000)}`)
    const [before, after] = [0, 1].map((half) => Number(fs.readFileSync(`${cwd}/heap-${half}`, 'utf8')))
    return Math.round((after - before) / (count / 2))
  } finally {
    remove()
  }
}

for (const runner of chosen.length > 0 ? chosen : RUNNERS) {
  const bare = await bytesPerTest(runner, { ...WITHOUT_SETUP, 'heap.test.cjs': suite('', '') }, { setup: null })
  const ours = await bytesPerTest(runner, { 'heap.test.cjs': suite(SETUP, USE_EVERY_FAKE) })
  console.log(`${runner.padEnd(10)} bytes kept per test: ${bare} by the runner alone, ${ours} with Snowglobe`)
  if (ours - bare > MOST_BYTES_PER_TEST) process.exitCode = 1
}
