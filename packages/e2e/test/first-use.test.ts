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

test("the package loads where there is no global setImmediate, as under Jest's jsdom", async () => {
  const source =
    "delete globalThis.setImmediate; require('snowglobe').createTestEnv({ now: 0 }), console.log(Date.now())"
  const cwd = tempFolder({ 'a.cjs': source })
  link(cwd, 'snowglobe')
  expect((await runOk([process.execPath, 'a.cjs'], { cwd })).stdout).toBe('0\n')
})
