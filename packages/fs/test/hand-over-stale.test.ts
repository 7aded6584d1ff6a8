// What an outsider is told, or not told, of files that it cannot be handed.
import { execFileSync, execSync, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import { createTestEnv } from 'snowglobe'
import { afterAll, afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { realTree } from './support/real-tree.ts'

const temp = () => fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'stale-')))
const sh = (line, options) => execSync(line, { cwd, encoding: 'utf8', ...options })

// It is made before any env, and there is no setup, so it counts as somebody else's.
const cwd = temp()
const SOURCE = join(cwd, 'src/index.ts')
fs.mkdirSync(join(cwd, 'src'))
fs.writeFileSync(SOURCE, 'old')
afterAll(() => fs.rmSync(cwd, { recursive: true }))

let warn
const warnings = () => warn.mock.calls.join('\n')
beforeEach(() => void (warn = vi.spyOn(console, 'warn').mockImplementation(() => {})))
afterEach(() => warn.mockRestore())

test.each([
  'cd src && cat index.ts',
  'cat<src/index.ts',
  'cat "src/index.ts"',
  `sh -c 'cat src/index.ts'`,
  `node -e "fs.readFileSync('src/index.ts')"`,
])('%s is refused a changed file', (line) => {
  const env = createTestEnv()
  fs.writeFileSync(SOURCE, 'changed')
  expect(() => sh(line)).toThrow(/^A child process \((cd|cat|sh|node)\) needs .*index\.ts, which this test has changed/)
  expect(() => env.restore()).toThrow('fs.passthrough')
})

test("a changed file's name in a message is no reason to refuse a child", () => {
  using _env = createTestEnv()
  fs.writeFileSync(SOURCE, 'changed')
  expect(execFileSync('echo', ['Update src/index.ts'], { cwd, encoding: 'utf8' })).toBe('Update src/index.ts\n')
  expect(spawnSync('true', ['-c', 'note.text=see src/index.ts'], { cwd }).status).toBe(0)
  expect(sh('echo "Update src/index.ts"')).toBe('Update src/index.ts\n')
})

test.each([
  ['a pattern', () => sh('cat src/inde*')],
  ['a folder', () => sh(`ls ${cwd}/src`, { cwd: temp() })],
  ['a variable', () => sh('cat "$FILE"', { cwd: temp(), env: { ...process.env, FILE: SOURCE } })],
  ["a worker's data", () => once(new Worker('', { eval: true, workerData: SOURCE }), 'exit')],
])('a stale file that %s leads to gets a warning', async (_, start) => {
  using _env = createTestEnv()
  fs.writeFileSync(SOURCE, 'changed')
  await start()
  expect(warnings()).toMatch(/stale for .*index\.ts.*fs\.passthrough/)
})

test('new files, and stale ones that a child is not led to, get no warning', () => {
  using _env = createTestEnv()
  fs.writeFileSync(SOURCE, 'changed')
  const folder = temp()
  fs.writeFileSync(join(folder, 'new'), 'new')
  expect([sh('cat new', { cwd: folder }), warnings()]).toEqual(['new', ''])
})

test('a child that cannot inherit the working folder starts in the real one', () => {
  const realFolder = process.cwd()
  const env = createTestEnv({ fs: { files: { '/only-in-memory/file': '' } } })
  process.chdir('/only-in-memory')
  expect(execSync('pwd -P', { encoding: 'utf8' })).toBe(`${realFolder}\n`)
  expect(warnings()).toContain('/only-in-memory is only in memory')
  expect(() => execSync('cat file')).toThrow('needs /only-in-memory/file')
  expect(() => env.restore()).toThrow('fs.passthrough')
})

test.runIf(process.platform === 'linux')('a file from before the run that a child moves in is not changed', () => {
  const folder = temp()
  onTestFinished(() => fs.rmSync(folder, { recursive: true }))
  fs.mkdirSync(join(folder, 'older'))
  for (const name of ['written', 'locked', 'replaced']) fs.writeFileSync(join(folder, 'older', name), 'old')
  const before = realTree(folder)
  // A file's birth time lags by up to a tick, so it has to be plainly older than the process.
  execSync('sleep 0.1')
  const program = `
    import { execSync } from 'node:child_process'
    import fs from 'node:fs'
    import { createTestEnv } from 'snowglobe'
    const env = createTestEnv()
    const own = fs.mkdtempSync(process.env.TMPDIR + '/own-')
    execSync('mv older ' + own, { cwd: process.env.TMPDIR })
    fs.writeFileSync(own + '/older/written', 'new')
    fs.chmodSync(own + '/older/locked', 0o400)
    fs.writeFileSync(own + '/draft', 'new')
    fs.renameSync(own + '/draft', own + '/older/replaced')
    for (const name of ['written', 'replaced']) console.log(fs.readFileSync(own + '/older/' + name, 'utf8'))
    env.real(() => fs.renameSync(own + '/older', process.env.TMPDIR + '/older'))
    env.restore()`
  const options = {
    cwd: join(import.meta.dirname, '../../..'),
    encoding: 'utf8',
    env: { ...process.env, TMPDIR: folder },
  }
  const { stdout, stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', program], options)
  expect(stdout, stderr).toBe('new\nnew\n')
  expect(realTree(folder)).toEqual(before)
})
