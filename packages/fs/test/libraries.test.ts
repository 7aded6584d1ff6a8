import 'snowglobe/vitest/setup'
import { once } from 'node:events'
import fs from 'node:fs'
import chokidar from 'chokidar'
import fastGlob from 'fast-glob'
import fse from 'fs-extra'
import { createTestEnv, currentEnv } from 'snowglobe'
import * as tar from 'tar'
import { expect, test, vi } from 'vitest'
import winston from 'winston'
import { realFolder } from './support/folders.ts'

test('fs-extra and fast-glob', async () => {
  const folder = realFolder({ 'src/a.json': '{"a":1}', 'src/deep/b.txt': 'b' })
  await fse.copy(`${folder}/src`, `${folder}/copy`)
  await fse.outputJson(`${folder}/copy/new/c.json`, await fse.readJson(`${folder}/copy/a.json`))
  await fse.move(`${folder}/src/deep`, `${folder}/moved`)
  fse.emptyDirSync(`${folder}/src`)
  await once(fse.createWriteStream(`${folder}/stream.txt`).end('s'), 'close')
  expect((await fastGlob('**', { cwd: folder })).sort()).toEqual([
    'copy/a.json',
    'copy/deep/b.txt',
    'copy/new/c.json',
    'moved/b.txt',
    'stream.txt',
  ])
})

test('tar packs and unpacks', async () => {
  const folder = realFolder({ 'site/real.txt': 'real' })
  const env = createTestEnv({
    fs: {
      files: {
        [`${folder}/site`]: { 'big.bin': Buffer.alloc(300_000, 200), link: { symlink: 'real.txt' } },
        '/out': null,
      },
    },
  })
  await tar.create({ gzip: true, file: `${folder}/site.tgz`, cwd: folder }, ['site'])
  await tar.extract({ file: `${folder}/site.tgz`, cwd: '/out' })
  expect(Object.values(env.fs.snapshot('/out/site'))).toEqual(Object.values(env.fs.snapshot(`${folder}/site`)))
})

test('winston logs to a file', async () => {
  const folder = realFolder()
  const logger = winston.createLogger({
    transports: [new winston.transports.File({ filename: `${folder}/logs/app.log` })],
  })
  logger.info('started')
  await currentEnv().settle()
  logger.close()
  expect(fs.readFileSync(`${folder}/logs/app.log`, 'utf8')).toBe('{"level":"info","message":"started"}\n')
})

test.each([false, true])(
  'chokidar sees a folder, a file in it, a change and a removal (polling: %s)',
  async (usePolling) => {
    const [folder, env, events] = [realFolder({ 'old.txt': '' }), currentEnv(), []]
    const watcher = chokidar
      .watch(folder, { ignoreInitial: true, usePolling })
      .on('all', (event, path) => events.push(`${event} ${path.slice(folder.length)}`))
    await once(watcher, 'ready')
    const steps = [
      () => fse.outputFileSync(`${folder}/new/a.txt`, '1'),
      () => fs.writeFileSync(`${folder}/new/a.txt`, '22'),
      () => fs.rmSync(`${folder}/old.txt`),
    ]
    for (const step of steps) await env.clock.advance('1s').then(step)
    await env.clock.advance('1s')
    await watcher.close()
    expect(events).toEqual(['addDir /new', 'add /new/a.txt', 'change /new/a.txt', 'unlink /old.txt'])
  },
)

test('fs.watch sends the events of the real disk', async () => {
  async function observe(folder, options, pause) {
    const events = []
    const watcher = fs.watch(folder, options, (type, name) => events.push(`${type} ${name}`))
    const steps = [
      () => fs.mkdirSync(`${folder}/sub`),
      () => fs.writeFileSync(`${folder}/sub/a`, '1'),
      () => fs.writeFileSync(`${folder}/b`, '1'),
      () => fs.renameSync(`${folder}/b`, `${folder}/c`),
      () => fs.unlinkSync(`${folder}/c`),
    ]
    for (const step of steps) step()
    await pause(events)
    watcher.close()
    await once(watcher, 'close')
    return events
  }
  const [env, shared] = [currentEnv(), realFolder({}, { shared: true })]
  const fake = await observe(realFolder(), {}, env.settle)
  const allHaveCome = (events) => vi.waitFor(() => expect(events).toHaveLength(fake.length), 20_000)
  expect(fake).toEqual(await env.real(() => observe(shared, {}, allHaveCome)))
  expect(await observe(realFolder(), { recursive: true }, env.settle)).toEqual(
    expect.arrayContaining(['rename sub', 'rename sub/a']),
  )
})
