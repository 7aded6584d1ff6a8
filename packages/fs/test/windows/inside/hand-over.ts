import 'snowglobe/node-test/setup'
import assert from 'node:assert/strict'
import { execFileSync, execSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { after, test } from 'node:test'
import { pathToFileURL } from 'node:url'
import { Worker } from 'node:worker_threads'
import { createTestEnv } from 'snowglobe'
import { treeOf } from '../../support/operations.ts'
import { real, realFolder } from './support.ts'

const read = (path) => fs.readFileSync(path, 'utf8')
const node = (code, options) => execFileSync(process.execPath, ['-e', code], { encoding: 'utf8', ...options })
const newFolder = () => fs.mkdtempSync(join(tmpdir(), 'work-'))

const madeBefore = realFolder({ 'Kept.txt': 'kept', 'gone.txt': 'gone' })
const look = () => [treeOf(tmpdir()), fs.readdirSync('.'), read('package.json')]
const before = look()
after(() => assert.deepEqual(look(), before))

test("a child and the test see each other's changes", async () => {
  const env = createTestEnv()
  const cwd = newFolder()
  env.fs.write({ [cwd]: { 'Sub/in.txt': 'in', locked: { content: 'ro', mode: 0o444 } } })
  node(
    "fs.renameSync('sub/IN.txt', 'Out.txt'); fs.mkdirSync('a/b', { recursive: true }); fs.copyFileSync('locked', 'a/b/c')",
    { cwd },
  )
  assert.deepEqual([read(join(cwd, 'out.TXT')), fs.readdirSync(join(cwd, 'sub'))], ['in', []])
  fs.appendFileSync(join(cwd, 'OUT.txt'), ' and more')
  const reader = fs.openSync(join(cwd, 'out.txt'), 'r')
  fs.utimesSync(join(cwd, 'out.txt'), 1000, 2000)
  fs.closeSync(reader)
  fs.rmSync(join(cwd, 'A'), { recursive: true })
  const child = spawn(
    process.execPath,
    ['-e', "fs.writeFileSync('seen', fs.readdirSync('.').sort() + ' ' + fs.readFileSync('out.txt'))"],
    { cwd },
  )
  await once(child, 'close')
  assert.equal(read(join(cwd, 'seen')), 'Out.txt,Sub,locked in and more')
  assert.deepEqual(env.fs.changes().created, [join(cwd, 'Out.txt'), join(cwd, 'seen')])
})

test('cmd.exe runs a script that is in memory, in a folder that the test has entered', () => {
  process.chdir(newFolder())
  const script = 'greet.cmd'
  fs.writeFileSync(script, '@echo hello>out.txt\r\n')
  execSync(script)
  assert.equal(read('out.txt'), 'hello\r\n')
})

test('a path is known in any spelling, and a descriptor is handed over', () => {
  const path = join(newFolder(), 'Data.txt')
  fs.writeFileSync(path, 'data')
  const fd = fs.openSync(`${path}.log`, 'w')
  const code = 'for (const path of process.argv.slice(1)) fs.writeSync(1, fs.readFileSync(path))'
  const spellings = [path.toLowerCase().replaceAll('\\', '/'), `\\\\?\\${path}`]
  execFileSync(process.execPath, ['-e', code, ...spellings], { stdio: ['ignore', fd, 'pipe'] })
  fs.closeSync(fd)
  assert.equal(read(`${path}.log`), 'datadata')
})

test('what was made before the test is handed over with its changes, and put back', () => {
  fs.writeFileSync(join(madeBefore, 'KEPT.txt'), 'changed')
  fs.unlinkSync(join(madeBefore, 'GONE.txt'))
  const seen = node("console.log(fs.readdirSync('.') + ' ' + fs.readFileSync('kept.txt'))", { cwd: madeBefore })
  assert.equal(seen.trim(), 'Kept.txt changed')
})

test('a new file of the project is handed over, and an old one is not changed under another spelling', () => {
  const env = createTestEnv()
  fs.writeFileSync('new.txt', 'new')
  fs.writeFileSync('PACKAGE.JSON', 'changed')
  assert.equal(node("process.stdout.write(fs.readFileSync('new.txt'))"), 'new')
  assert.equal(
    real(() => read('package.json')),
    before[2],
  )
  assert.throws(() => node("fs.readFileSync('Package.json')"), /fs\.passthrough/)
  assert.throws(() => env.restore(), /stale/)
})

test('workers, require() and import() find modules that are in memory', async () => {
  const folder = newFolder()
  createTestEnv().fs.write({
    [folder]: {
      'a.cjs': "module.exports = 'a'",
      'b.mjs': "export default 'b'",
      'c.cjs': "require('node:worker_threads').parentPort.postMessage('c')",
    },
  })
  const required = createRequire(resolve('package.json'))(join(folder, 'a.cjs'))
  const imported = await import(pathToFileURL(join(folder, 'b.mjs')))
  const worker = new Worker(join(folder, 'c.cjs'))
  const [[message]] = await Promise.all([once(worker, 'message'), once(worker, 'exit')])
  assert.deepEqual([required, imported.default, message], ['a', 'b', 'c'])
})
