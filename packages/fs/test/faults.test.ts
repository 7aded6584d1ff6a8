import 'snowglobe/vitest/setup'
import fs from 'node:fs'
import fsp from 'node:fs/promises'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { promisify } from 'node:util'
import { createTestEnv } from 'snowglobe'
import { describe, expect, test } from 'vitest'
import { codeOf, realFolder } from './support/folders.ts'

const read = (path) => fs.readFileSync(path, 'utf8')
const withFiles = (options = {}) => createTestEnv({ fs: { files: { '/data/a.txt': 'old' }, ...options } })

describe('fail()', () => {
  test.each([
    ['write', () => fs.writeFileSync('/data/a.txt', 'x')],
    ['write', () => promisify(fs.appendFile)('/data/a.txt', 'x')],
    ['write', async () => (await fsp.open('/data/a.txt', 'w')).write('x')],
    ['write', () => pipeline(Readable.from(['x']), fs.createWriteStream('/data/a.txt'))],
    ['write', () => fsp.copyFile(import.meta.filename, '/data/b.txt')],
    ['read', () => fs.createReadStream('/data/a.txt').toArray()],
    ['read', () => fsp.cp('/data', '/copy', { recursive: true })],
    ['open', () => fsp.readFile('/data/a.txt')],
    ['rename', () => fsp.rename('/data/a.txt', '/b')],
    ['remove', () => fsp.rm('/data', { recursive: true })],
    ['stat', () => fsp.access('/data/a.txt')],
    ['sync', () => fsp.writeFile('/data/a.txt', 'x', { flush: true })],
    ['close', () => fs.closeSync(fs.openSync('/data/a.txt'))],
    ['mkdir', () => fsp.mkdir('/data/c.txt')],
    ['chmod', () => fsp.chmod('/data/a.txt', 0o600)],
  ])('%s covers %s, for as many times as were asked', async (op, call) => {
    withFiles().fs.fail({ path: '/data/*.txt', op, code: 'EIO', times: 1 })
    await expect((async () => call())()).rejects.toMatchObject({
      code: 'EIO',
      errno: -5,
      message: expect.stringMatching(/^EIO: i\/o error, \w+/),
    })
    await call()
  })

  test.each([['/data'], ['**/a.*'], [/a\.txt$/g], [new URL('file:///data/a.txt')]])('the path may be %s', (path) => {
    const env = withFiles()
    env.fs.fail({ path, op: 'open', code: 'EMFILE' })
    expect([1, 2].map(() => codeOf(() => read('/data/a.txt')))).toEqual(['EMFILE', 'EMFILE'])
    expect([codeOf(() => fs.writeFileSync('/database', '')), codeOf(() => fs.statSync('/data/a.txt'))]).toEqual([
      'ok',
      'ok',
    ])
  })

  test.each([
    [{ code: 'ENOSPACE' }, "Did you mean 'ENOSPC'?"],
    [{ op: 'wrte' }, "Did you mean 'write'?"],
    [{ times: 0 }, 'fs.fail.times'],
  ])('%o is refused', (fault, message) => {
    expect(() => withFiles().fs.fail(fault)).toThrow(message)
  })
})

test('past its capacity the disk gives ENOSPC, until space is freed', () => {
  withFiles({ capacity: '1kB' })
  fs.writeFileSync('/big', Buffer.alloc(997))
  expect(() => fs.appendFileSync('/big', 'x')).toThrow('ENOSPC: no space left on device, write')
  const fd = fs.openSync('/big')
  fs.unlinkSync('/big')
  expect(codeOf(() => fs.writeFileSync('/next', 'x'))).toBe('ENOSPC')
  fs.closeSync(fd)
  expect(codeOf(() => fs.writeFileSync('/next', Buffer.alloc(997)))).toBe('ok')
})

test('the default capacity is 1 GiB', () => {
  fs.writeFileSync('/huge', '')
  expect(codeOf(() => fs.truncateSync('/huge', 2 ** 30 + 1))).toBe('ENOSPC')
})

describe('crash()', () => {
  const SAVES = {
    'a plain overwrite': [() => fs.writeFileSync('/data/a.txt', 'new'), ''],
    'a rename with no sync': [
      () => (fs.writeFileSync('/data/tmp', 'new'), fs.renameSync('/data/tmp', '/data/a.txt')),
      '',
    ],
    'a synced rename': [
      () => (fs.writeFileSync('/data/tmp', 'new', { flush: true }), fs.renameSync('/data/tmp', '/data/a.txt')),
      'new',
    ],
    'a save that has not been renamed yet': [() => fs.writeFileSync('/data/tmp', 'new'), 'old'],
    'an unsynced append': [() => fs.appendFileSync('/data/a.txt', '+'), 'old'],
    'an append with O_SYNC': [() => fs.appendFileSync('/data/a.txt', '+', { flag: 'as' }), 'old+'],
  }
  test.each(Object.entries(SAVES))('after %s', (_, [save, expected]) => {
    const env = withFiles()
    save()
    env.fs.crash()
    expect(read('/data/a.txt')).toBe(expected)
  })

  test('keeps what was synced, and kills descriptors and calls in flight', async () => {
    const path = `${realFolder({ db: 'aaaa' })}/db`
    const handle = await fsp.open(path, 'r+')
    await handle.write('bb', 0)
    await handle.sync()
    await handle.write('cccccc', 1)
    await handle.write('d', 2)
    const inFlight = fsp.writeFile('/late', 'x')
    createTestEnv().fs.crash()
    await expect(inFlight).rejects.toMatchObject({ code: 'EIO' })
    await expect(handle.write('e')).rejects.toMatchObject({ code: 'EBADF' })
    expect([read(path), fs.existsSync('/late')]).toEqual(['bbaa', false])
  })
})

describe('other machines', () => {
  test('caseSensitive: false finds any spelling, and keeps the first', () => {
    const folder = realFolder({ 'Docs/ReadMe.md': 'real' })
    createTestEnv({ fs: { caseSensitive: false } })
    fs.appendFileSync(`${folder}/docs/README.MD`, '!')
    expect([
      fs.readdirSync(`${folder}/DOCS`),
      read(`${folder}/Docs/readme.md`),
      codeOf(() => fs.mkdirSync(`${folder}/dOcs`)),
    ]).toEqual([['ReadMe.md'], 'real!', 'EEXIST'])
    fs.renameSync(`${folder}/docs`, `${folder}/DOCS`)
    expect(fs.readdirSync(folder)).toEqual(['DOCS'])
  })

  test("listing: 'shuffled' gives one order, which follows the seed", () => {
    const letters = [...'abcdefgh']
    createTestEnv({
      seed: 1,
      fs: { listing: 'shuffled', files: { '/d': Object.fromEntries(letters.map((name) => [name, ''])) } },
    })
    expect(fs.readdirSync('/d').join('')).toMatchInlineSnapshot(`"agfbdceh"`)
    expect(fs.readdirSync('/d', { withFileTypes: true }).map(({ name }) => name)).toEqual(fs.readdirSync('/d'))
  })

  test('latency takes virtual time, and a range can reorder calls', async () => {
    const env = withFiles({ latency: '2s' })
    const start = Date.now()
    await fsp.readFile('/data/a.txt')
    read('/data/a.txt')
    expect(Date.now() - start).toBe(2000)
    const winners = new Set()
    for (let seed = 0; seed < 20; seed++) {
      createTestEnv({ seed, fs: { latency: { min: 1, max: 100 } } })
      await Promise.all([fsp.writeFile('/race', 'first'), fsp.writeFile('/race', 'second')])
      winners.add(env.fs.snapshot('/race')['/race'])
    }
    expect([...winners].sort()).toEqual(['first', 'second'])
  })
})

test("an open file and a watcher are leaks under 'fail', with their lines", async () => {
  const env = createTestEnv({ leaks: 'fail', fs: { files: { '/a': '' } } })
  await fsp.open('/a')
  fs.watch('/a')
  expect(() => env.restore()).toThrow(
    /the open file \/a, created at \S+faults\.test\.ts:\d+\n {2}a watcher of \/a, created at/,
  )
})
