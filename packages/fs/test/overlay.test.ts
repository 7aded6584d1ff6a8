import 'snowglobe/vitest/setup'
import { execFileSync } from 'node:child_process'
import fs, * as namespace from 'node:fs'
import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { createTestEnv, currentEnv } from 'snowglobe'
import { describe, expect, test } from 'vitest'
import { codeOf, real, realFolder } from './support/folders.ts'

const require = createRequire(import.meta.url)
const read = (path) => fs.readFileSync(path, 'utf8')

test('every import form sees one disk', async () => {
  namespace.writeFileSync('/one', 'disk')
  const readers = [
    fs.readFileSync,
    readFile,
    fs.promises.readFile,
    require('fs').readFileSync,
    (await import('fs')).readFileSync,
  ]
  expect(await Promise.all(readers.map((reader) => reader('/one', 'utf8')))).toEqual(Array(5).fill('disk'))
})

test('a folder shows real and memory files merged, and changes() tells them apart', () => {
  const folder = realFolder({ keep: '1', edit: '2', same: '3', drop: '4', 'sub/x': '5', 'old/y': '6' })
  const env = createTestEnv({ fs: { files: { [`${folder}/given`]: 'g', [`${folder}/used`]: 'u' } } })
  process.chdir(folder)
  fs.writeFileSync('added', 'new')
  fs.appendFileSync('edit', '+')
  fs.writeFileSync('same', '3')
  fs.chmodSync('keep', 0o600)
  fs.unlinkSync('drop')
  fs.unlinkSync('used')
  fs.renameSync('old', 'new')
  fs.mkdirSync('empty')
  fs.rmSync(fs.mkdtempSync('passing'), { recursive: true })

  expect(fs.readdirSync('.')).toEqual(['added', 'edit', 'empty', 'given', 'keep', 'new', 'same', 'sub'])
  expect(JSON.parse(JSON.stringify(env.fs.changes()).replaceAll(`${folder}/`, ''))).toEqual({
    created: ['added', 'empty/', 'new/y'],
    modified: ['edit', 'keep'],
    deleted: ['drop', 'old/y', 'used'],
  })
})

test('a real file is read in place, so a later change on the disk shows and no capacity is used', () => {
  const folder = realFolder({ big: 'x'.repeat(1000) }, { shared: true })
  const env = createTestEnv({ fs: { capacity: 10 } })
  expect([read(`${folder}/big`).length, fs.existsSync(`${folder}/later`)]).toEqual([1000, false])
  execFileSync('sh', ['-c', 'echo changed > big; touch later'], { cwd: folder })
  expect([read(`${folder}/big`), fs.statSync(`${folder}/big`).size, fs.readdirSync(folder)]).toEqual([
    'changed\n',
    8,
    ['big', 'later'],
  ])
  expect(env.fs.snapshot()).toEqual({})
})

test('chdir into a folder that is only in memory', async () => {
  createTestEnv({ fs: { files: { '/app/src/a': 'a' } } })
  process.chdir('/app')
  process.chdir('src')
  fs.writeFileSync('../b', await readFile('a'))
  expect([process.cwd(), resolve('a'), read('/app/b'), codeOf(() => process.chdir('a'))]).toEqual([
    '/app/src',
    '/app/src/a',
    'a',
    'ENOTDIR',
  ])
})

test('a read-only file cannot be overwritten, whoever runs the suite', () => {
  createTestEnv({ fs: { files: { '/locked': { content: 'x', mode: 0o444, mtime: 5000 } } } })
  expect([
    codeOf(() => fs.writeFileSync('/locked', 'y')),
    codeOf(() => fs.accessSync('/locked', fs.constants.W_OK)),
  ]).toEqual(['EACCES', 'EACCES'])
  expect([codeOf(() => fs.accessSync('/locked', fs.constants.R_OK)), fs.statSync('/locked').mtimeMs]).toEqual([
    'ok',
    5000,
  ])
})

test('a descriptor from outside the env, and a device, are real', () => {
  const path = `${realFolder({ log: '' }, { shared: true })}/log`
  const fd = real(() => fs.openSync(path, 'w'))
  fs.writeSync(fd, 'real')
  fs.closeSync(fd)
  fs.writeFileSync('/dev/null', 'gone')
  expect([real(() => read(path)), read('/dev/null'), fs.writeSync(1, '')]).toEqual(['real', '', 0])
})

test('a snapshot goes back through files unchanged, bytes that are not UTF-8 too', () => {
  const files = {
    '/d/bytes': Buffer.from([0xff, 0, 0xc3]),
    '/d/empty': null,
    '/d/link': { symlink: 'text' },
    '/d/text': '\uFEFFé',
  }
  const snapshot = createTestEnv({ fs: { files } }).fs.snapshot('/d')
  expect(snapshot).toEqual(files)
  fs.rmSync('/d', { recursive: true })
  expect(createTestEnv({ fs: { files: snapshot } }).fs.snapshot('/d')).toEqual(files)
})

test('a Unix socket in a folder that is only in memory is refused, with the fix', () => {
  expect(() => createServer().listen(`${fs.mkdtempSync('/sockets-')}/a.sock`)).toThrow('Add it to fs: { passthrough }')
  expect(() => currentEnv().restore()).toThrow('only in memory')
})

test("an error's stack starts at the caller", () => {
  expect(() => fs.readFileSync('/none')).toThrow(
    expect.objectContaining({ stack: expect.stringMatching(/^.*\n.*overlay\.test\.ts/) }),
  )
})

test('times come from the clock', async () => {
  const env = createTestEnv({ now: 1_000_000 })
  fs.writeFileSync('/file', 'a')
  await env.clock.advance('1m')
  fs.appendFileSync('/file', 'b')
  expect(fs.statSync('/file')).toMatchObject({ birthtimeMs: 1_000_000, mtimeMs: 1_060_000 })
})

test('temp names and inode numbers follow the seed, and do not move its stream', () => {
  const first = (createTestEnv({ seed: 1 }), Math.random())
  createTestEnv({ seed: 1 })
  const folder = fs.mkdtempSync('/t-')
  fs.writeFileSync(`${folder}/a`, 'a')
  expect([folder, fs.statSync(folder).ino]).toMatchInlineSnapshot(`
    [
      "/t-cpjnr1",
      1001,
    ]
  `)
  expect(Math.random()).toBe(first)
})

describe('modules', () => {
  const modules = () =>
    realFolder({
      'node_modules/lazy/index.js':
        "module.exports = () => require('fs').readFileSync(__dirname + '/data.txt', 'utf8') + require('./more.json')",
      'node_modules/lazy/data.txt': 'da',
      'node_modules/lazy/more.json': '"ta"',
      'node_modules/esm/index.mjs': "export { default } from './inner.mjs'",
      'node_modules/esm/inner.mjs': "export default 'esm'",
    })

  test.each([{ base: 'disk' }, { base: 'empty' }, { latency: '1h' }])(
    'load under %o, with their own files',
    async (options) => {
      const folder = modules()
      createTestEnv({ fs: options, clock: { mode: 'manual' } })
      expect(require(`${folder}/node_modules/lazy`)()).toBe('data')
      expect((await import(pathToFileURL(`${folder}/node_modules/esm/index.mjs`).href)).default).toBe('esm')
    },
  )

  test('load while every read fails', () => {
    const folder = modules()
    currentEnv().fs.fail({ op: 'read' })
    expect(require(`${folder}/node_modules/lazy/more.json`)).toBe('ta')
  })
})

test("base: 'empty' has only the given files, the working folder and the temp folder", () => {
  createTestEnv({ fs: { files: { '/given': 'x' } } })
  createTestEnv({ fs: { base: 'empty' } })
  expect([read('/given'), fs.existsSync(import.meta.filename), fs.existsSync('/etc'), fs.readdirSync('.')]).toEqual([
    'x',
    false,
    false,
    [],
  ])
  expect(fs.statSync(tmpdir()).isDirectory()).toBe(true)
  createTestEnv({ fs: { base: 'disk' } })
  expect([read('/given'), fs.existsSync(import.meta.filename)]).toEqual(['x', true])
})

test('passthrough reaches the real disk, and copies cross over', async () => {
  const folder = realFolder({ 'in.txt': 'in' }, { shared: true })
  createTestEnv({ fs: { base: 'empty', passthrough: [folder], files: { '/memory/sub/a': 'a' } } })
  await fs.promises.writeFile(`${folder}/out.txt`, 'out')
  fs.cpSync('/memory', `${folder}/copy`, { recursive: true })
  fs.copyFileSync(`${folder}/in.txt`, '/memory/in.txt')
  expect(execFileSync('cat', ['out.txt', 'copy/sub/a'], { cwd: folder, encoding: 'utf8' })).toBe('outa')
  expect([read('/memory/in.txt'), codeOf(() => fs.renameSync('/memory/in.txt', `${folder}/moved`))]).toEqual([
    'in',
    'EXDEV',
  ])
})

test.each([
  [{ base: 'memory' }, "Invalid fs.base: 'memory'"],
  [{ file: {} }, "Did you mean 'fs.files'?"],
  [{ files: { '/a': 42 } }, 'Invalid entry for /a: 42'],
  [{ files: { '/a': 'x', '/a/b': 'y' } }, "'/a/b'. It cannot be made (ENOTDIR)"],
  [{ capacity: 'lots' }, "Invalid fs.capacity: 'lots'"],
  [{ latency: -5 }, 'cannot be negative'],
  [{ passthrough: [1] }, 'Invalid fs.passthrough: 1'],
])('fs: %o is refused', (options, message) => {
  expect(() => createTestEnv({ fs: options })).toThrow(message)
})

test('process.loadEnvFile() reads the memory disk, and overrides nothing', () => {
  createTestEnv({ vars: { KEPT: 'old' }, fs: { files: { '.env': 'KEPT=new\nADDED="a b" # note' } } })
  process.loadEnvFile()
  expect([process.env.KEPT, process.env.ADDED]).toEqual(['old', 'a b'])
  expect(() => process.loadEnvFile('none')).toThrow("ENOENT: no such file or directory, open 'none'")
})

test('a test may pretend to be on Windows', ({ onTestFinished }) => {
  const platform = Object.getOwnPropertyDescriptor(process, 'platform')
  onTestFinished(() => void Object.defineProperty(process, 'platform', platform))
  Object.defineProperty(process, 'platform', { value: 'win32' })
  fs.writeFileSync('/a', 'text')
  expect(read('/a')).toBe('text')
})
