import 'snowglobe/vitest/setup'
import fs from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import v8 from 'node:v8'
import { createTestEnv, currentEnv } from 'snowglobe'
import { describe, expect, test } from 'vitest'
import { codeOf, real, realFolder } from './support/folders.ts'

describe('the dates of real files', () => {
  const START = Date.parse('2020-06-01T00:00:00Z')
  const YEAR = 365 * 86_400_000
  // In no order, since each date is placed among those that have been asked for.
  const OFFSETS = [YEAR + 1, -YEAR, 0, 40 * YEAR, YEAR, -1, -2999, 6 * YEAR, YEAR + 2, -60_000, 1]

  test.each([START, 0, START + 50 * YEAR])('are before a start at %i, and in their real order', (now) => {
    const folder = realFolder(Object.fromEntries(OFFSETS.map((offset) => [offset, ''])), { shared: true })
    real(() => OFFSETS.forEach((offset) => fs.utimesSync(`${folder}/${offset}`, 0, new Date(START + offset))))
    createTestEnv({ now })
    const stats = new Map(OFFSETS.map((offset) => [offset, fs.statSync(`${folder}/${offset}`)]))
    const dates = OFFSETS.toSorted((a, b) => a - b).map((offset) => stats.get(offset).mtimeMs)
    expect(dates.filter((date, index) => !(date < (dates[index + 1] ?? now)))).toEqual([])
    expect(Math.max(...[...stats.values()].flatMap((it) => [it.atimeMs, it.ctimeMs, it.birthtimeMs]))).toBeLessThan(now)
    if (now !== 0) expect(stats.get(-60_000).mtimeMs).toBe(START - 60_000)
  })

  test('let a write make a file newer at once, and stand still as the clock moves', async () => {
    const file = `${realFolder({ a: '' })}/a`
    const before = fs.statSync(file).mtimeMs
    await sleep(60_000)
    expect(fs.statSync(file).mtimeMs).toBe(before)
    createTestEnv({ now: 1_000_000 })
    const earlier = fs.statSync(file).mtimeMs
    fs.writeFileSync(file, 'b')
    expect(fs.statSync(file).mtimeMs).toBeGreaterThan(earlier)
  })
})

test('watchFile on a folder hears of entries that come and go, and not of their contents', async () => {
  currentEnv().fs.write({ '/watched/old': '' })
  let calls = 0
  fs.watchFile('/watched', { interval: 10 }, (now, before) => (calls += Number(now.mtimeMs > before.mtimeMs)))
  const counts = []
  for (const change of [
    () => fs.writeFileSync('/watched/new', ''),
    () => fs.writeFileSync('/watched/old', 'x'),
    () => fs.unlinkSync('/watched/old'),
  ]) {
    change()
    await sleep(25)
    counts.push(calls)
  }
  fs.unwatchFile('/watched')
  expect(counts).toEqual([1, 1, 2])
})

test('a watcher of a file that a rename replaces hears of that, as on the real disk, and of nothing later', async () => {
  async function replace(folder) {
    const events = []
    const watcher = fs.watch(`${folder}/a`)
    const replaced = new Promise((resolve) => watcher.on('change', (...event) => events.push(event) === 2 && resolve()))
    fs.renameSync(`${folder}/b`, `${folder}/a`)
    await replaced
    watcher.close()
    return events.slice(0, 2)
  }
  const files = { a: '1', b: '2' }
  const onDisk = realFolder(files, { shared: true })
  expect(await replace(realFolder(files))).toEqual(await real(() => replace(onDisk)))
})

test.each([
  ['a write of the same size', () => fs.writeFileSync('/blob', 'two')],
  ['a removal', () => fs.rmSync('/blob')],
])('a blob of a file cannot be read after %s', async (_, change) => {
  fs.writeFileSync('/blob', 'one')
  const blob = await fs.openAsBlob('/blob')
  const slice = blob.slice(1)
  expect([blob instanceof Blob, await slice.text()]).toEqual([true, 'ne'])
  change()
  for (const reading of [blob.text(), blob.arrayBuffer(), slice.text(), blob.stream().getReader().read()])
    await expect(reading).rejects.toMatchObject({ name: 'NotReadableError' })
})

test('a large blob fails if its file changes while it is read', async () => {
  fs.writeFileSync('/blob', Buffer.alloc(2 ** 20))
  const reading = (await fs.openAsBlob('/blob')).arrayBuffer()
  fs.writeFileSync('/blob', 'short')
  await expect(reading).rejects.toMatchObject({ name: 'NotReadableError' })
})

test.each([
  ['/var/tmp', '/private/var/tmp/a.log'],
  ['/private/var/tmp', '/var/tmp/a.log'],
  ['/var/**/*.log', '/private/var/tmp/a.log'],
  [/^\/private/, '/var/tmp/a.log'],
  ['/var/tmp/a.log', '/var/tmp/a.log'],
])('a fault at %s strikes %s, through a link', async (path, file) => {
  const { fs: disk } = createTestEnv({
    fs: { base: 'empty', files: { '/private/var/tmp': null, '/var': { symlink: 'private/var' } } },
  })
  disk.fail({ path, op: 'write', code: 'ENOSPC' })
  const streamed = await new Promise((resolve) => fs.createWriteStream(file).on('error', resolve).end('x'))
  expect([
    codeOf(() => fs.writeFileSync(file, 'x')),
    streamed.code,
    codeOf(() => fs.writeFileSync('/other', 'x')),
  ]).toEqual(['ENOSPC', 'ENOSPC', 'ok'])
})

test('reports and heap snapshots are written to memory', () => {
  process.chdir(realFolder())
  const names = [
    process.report.writeReport(),
    process.report.writeReport('own.json', new Error('why')),
    v8.writeHeapSnapshot(),
  ]
  expect(names).toEqual([
    expect.stringMatching(/^report\.20250115\.120000\..*\.json$/),
    'own.json',
    expect.stringMatching(/^Heap\..*\.heapsnapshot$/),
  ])
  expect(JSON.parse(fs.readFileSync('own.json', 'utf8')).javascriptStack.message).toBe('Error: why')
  expect(fs.readFileSync(names[2], 'latin1')).toMatch(/^\{"snapshot":[^]*\]\}\s*$/)
})

test('files that hold themselves, or are very deep, are refused', () => {
  const loop = { a: {} }
  loop.a.back = loop
  const nested = Array.from({ length: 50_000 }).reduce((inner) => ({ '.': inner }), null)
  expect(() => createTestEnv({ fs: { files: { '/loop': loop } } })).toThrow(
    /'\/loop\/a\/back'. This folder holds itself/,
  )
  for (const files of [{ '/deep': nested }, { ['/a'.repeat(50_000)]: '' }])
    expect(() => createTestEnv({ fs: { files } })).toThrow('more than 1000 folders deep')
  const twice = { a: '' }
  expect(createTestEnv({ fs: { files: { '/one': twice, '/two': twice } } }).fs.snapshot()).toEqual({
    '/one/a': '',
    '/two/a': '',
  })
})
