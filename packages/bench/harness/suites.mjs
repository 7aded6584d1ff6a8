import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'

const BENCH = dirname(import.meta.dirname)
const ROOT = join(BENCH, '../..')

// The four fakes, wired as their own documentation suggests.
const BY_HAND = `
import { vol } from 'memfs'
import { setupServer } from 'msw/node'
import seedrandom from 'seedrandom'
import { afterAll, afterEach, beforeAll, beforeEach, vi } from 'vitest'

vi.mock('node:fs', async () => { const { fs } = await import('memfs'); return { ...fs, default: fs } })
vi.mock('node:fs/promises', async () => { const { fs } = await import('memfs'); return { ...fs.promises, default: fs.promises } })
const server = setupServer()
const realRandom = Math.random
beforeAll(() => server.listen({ onUnhandledFrame: 'error' }))
beforeEach(() => {
  vi.useFakeTimers({ now: 0 })
  Math.random = seedrandom('7')
})
afterEach(() => {
  vi.useRealTimers()
  Math.random = realRandom
  vol.reset()
  server.resetHandlers()
})
afterAll(() => server.close())
`
const SETUP_FILES = { none: [], byHand: ['./by-hand.js'], snowglobe: ['snowglobe/vitest/setup'] }

/** A Vitest project of plain tests, with a config for each stack. Its folder goes when this process ends. */
export function createSuite(files, testsPerFile) {
  const folder = fs.mkdtempSync(join(tmpdir(), 'snowglobe-bench-'))
  process.once('exit', () => fs.rmSync(folder, { recursive: true, force: true }))
  const write = (name, text) => fs.writeFileSync(join(folder, name), text)
  fs.mkdirSync(join(folder, 'node_modules'))
  for (const name of ['vitest', 'msw', 'memfs', 'seedrandom']) {
    fs.symlinkSync(fs.realpathSync(join(ROOT, 'node_modules', name)), join(folder, 'node_modules', name))
  }
  // A copy, because Vitest would transform a linked package as if it were source.
  const installed = join(folder, 'node_modules/snowglobe')
  for (const entry of ['dist', 'package.json'])
    fs.cpSync(join(ROOT, entry), join(installed, entry), { recursive: true })
  fs.symlinkSync(join(ROOT, 'node_modules'), join(installed, 'node_modules'))
  write('package.json', '{ "type": "module" }')
  write('by-hand.js', BY_HAND)
  for (const [stack, setupFiles] of Object.entries(SETUP_FILES)) {
    write(`${stack}.config.js`, `export default ${JSON.stringify({ test: { setupFiles, maxWorkers: 1 } })}`)
  }
  const tests = `
import { afterAll, expect, test } from 'vitest'
for (let n = 0; n < ${testsPerFile}; n++) test('test ' + n, () => expect(n + 1).toBeGreaterThan(n))
afterAll(() => console.log('peak ' + process.resourceUsage().maxRSS))
`
  for (let file = 0; file < files; file++) write(`${file}.test.js`, tests)
  return folder
}

/** Runs a suite on one stack. Gives the wall time, and the peak memory of its first worker. */
export function runSuite(folder, stack) {
  const args = [join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run', '--config', `${stack}.config.js`, '--reporter=dot']
  // As in CI, where no earlier run has left a cache.
  fs.rmSync(join(folder, 'node_modules/.vite'), { recursive: true, force: true })
  const start = performance.now()
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' })
  const ms = performance.now() - start
  if (status !== 0) throw new Error(`The ${stack} suite failed:\n${stdout}${stderr}`)
  return { ms, mb: Number(/peak (\d+)/.exec(stdout)[1]) / 1024 }
}
