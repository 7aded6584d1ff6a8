import fs from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { link, runOk, runVitest, tempFolder, vitestProject, writeFiles } from './support/project.ts'

test("outside Vitest, code is cached only in Node's own cache, and a stale file is replaced", async () => {
  const source = "require('snowglobe').createTestEnv({ now: 0 }), setImmediate(() => console.log(Date.now()))"
  const [cwd, temp, cache] = [tempFolder({ 'a.cjs': source }), tempFolder(), tempFolder()]
  link(cwd, 'snowglobe')
  const runWith = async (NODE_COMPILE_CACHE) =>
    (await runOk([process.execPath, 'a.cjs'], { cwd, env: { TMPDIR: temp, NODE_COMPILE_CACHE } })).stdout
  const cached = () => fs.globSync(join(cache, '*/snowglobe-*'))
  expect([await runWith(''), fs.readdirSync(temp)]).toEqual(['0\n', []])
  expect([await runWith(cache), cached().length]).toEqual(['0\n', 1])
  const [file] = cached()
  const { ino } = fs.statSync(file)
  expect([await runWith(cache), fs.statSync(file).ino]).toEqual(['0\n', ino])
  fs.writeFileSync(file, 'of another version')
  expect([await runWith(cache), fs.statSync(file).size > 1000]).toEqual(['0\n', true])
})

describe('under Vitest', () => {
  const FILES = {
    'a.test.js': "import { test } from 'vitest'\ntest('a', () => console.log('year', new Date().getFullYear()))",
  }
  const FOLDER = 'node_modules/.vite/snowglobe'
  const inodesIn = (folder) =>
    Object.fromEntries(fs.readdirSync(folder).map((name) => [name, fs.statSync(join(folder, name)).ino]))

  async function yearIn(project, env = {}, args = []) {
    const { code, output } = await runVitest(project, args, { env: { NODE_COMPILE_CACHE: undefined, ...env } })
    expect(code, output).toBe(0)
    return Number(/year (\d+)/.exec(output)[1])
  }

  test('code is cached beside that of Vitest, used again, and replaced when it is cut short, damaged or stale', async () => {
    const project = vitestProject(FILES)
    const folder = join(project, FOLDER)
    const year = await yearIn(project)
    const saved = inodesIn(folder)
    const file = join(
      folder,
      Object.keys(saved).find((name) => name.includes('start')),
    )
    expect([await yearIn(project), inodesIn(folder)]).toEqual([year, saved])

    fs.truncateSync(file, 5000)
    expect([await yearIn(project), fs.statSync(file).size > 50_000]).toEqual([year, true])

    fs.writeFileSync(file, fs.readFileSync(file).fill(0, 8192, 12_288))
    const { ino } = fs.statSync(file)
    expect([await yearIn(project), fs.statSync(file).ino === ino]).toEqual([year, false])

    // V8 would take the old code for a text of the same length.
    const modules = join(project, 'node_modules/snowglobe/dist/modules.cjs')
    fs.writeFileSync(modules, fs.readFileSync(modules, 'utf8').replace(/(const DEFAULT_NOW = \D*)\d{4}/, '$11999'))
    expect([await yearIn(project), Object.keys(inodesIn(folder))]).toEqual([1999, Object.keys(saved)])
  })

  test("Node's variable switches the cache off", async () => {
    const project = vitestProject(FILES)
    await yearIn(project, { NODE_DISABLE_COMPILE_CACHE: '1' })
    expect(fs.existsSync(join(project, FOLDER))).toBe(false)
  })

  test('a cache that cannot be written is no fault', async () => {
    const project = vitestProject({ ...FILES, [FOLDER]: 'in the way' })
    await yearIn(project)
    expect(fs.readFileSync(join(project, FOLDER), 'utf8')).toBe('in the way')
  })

  test('a root with no node_modules is given none', async () => {
    const project = vitestProject({})
    const root = join(project, 'inner')
    writeFiles(root, { ...FILES, 'vitest.config.js': fs.readFileSync(join(project, 'vitest.config.js')) })
    await yearIn(project, {}, ['--root', root, '--no-cache'])
    expect(fs.readdirSync(root)).toEqual(['a.test.js', 'vitest.config.js'])
  })
})
