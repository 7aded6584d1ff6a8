import fs from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { expectFirstUseToWork } from './support/first-use.ts'
import { link, runOk, tempFolder } from './support/project.ts'

test("the fakes' bodies and Node's modules load on first use", () => expectFirstUseToWork())

test('a user can patch the installed code', async () => {
  const cwd = tempFolder({ 'a.cjs': "require('snowglobe').createTestEnv(), console.log(new Date().toISOString())" })
  link(cwd, 'snowglobe')
  const file = join(cwd, 'node_modules/snowglobe/dist/modules.cjs')
  const patched = fs.readFileSync(file, 'utf8').replace(/(const DEFAULT_NOW = ).*/, '$1"1999-12-31";')
  fs.writeFileSync(file, patched)
  expect((await runOk([process.execPath, 'a.cjs'], { cwd })).stdout).toBe('1999-12-31T00:00:00.000Z\n')
})

test("compiled code is cached only where the user has switched Node's cache on, and a stale cache is replaced", async () => {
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

test("the package loads where there is no global setImmediate, as under Jest's jsdom", async () => {
  const source =
    "delete globalThis.setImmediate; require('snowglobe').createTestEnv({ now: 0 }), console.log(Date.now())"
  const cwd = tempFolder({ 'a.cjs': source })
  link(cwd, 'snowglobe')
  expect((await runOk([process.execPath, 'a.cjs'], { cwd })).stdout).toBe('0\n')
})
