import 'snowglobe/node-test/setup'
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { createTestEnv } from 'snowglobe'
import { callEveryFunction } from '../../conformance/every-function.ts'
import { FILES, observe, SCENARIOS } from '../../conformance/scenarios.ts'
import { treeOf } from '../../support/operations.ts'
import { real, realFolder } from './support.ts'

// Node 20's rm() words its refusal with the path after \\?\.
const keepGivenPath = !process.version.startsWith('v20.')
const WINE_CAN = { link: false, keepAccessTime: false, unlinkOpenFile: false, keepGivenPath }

// node:test has bound fs.glob to the real disk before any setup, so the disk refuses it here.
for (const [name, scenario] of Object.entries(SCENARIOS).filter(([name]) => name !== 'glob')) {
  test(`${name}: the memory disk does as the real one`, async () => {
    const folder = real(() => realFolder(FILES))
    const before = real(() => treeOf(folder))
    const fake = await observe(scenario, folder, WINE_CAN)
    assert.deepEqual(
      real(() => treeOf(folder)),
      before,
    )
    assert.equal(fake, await real(() => observe(scenario, folder, WINE_CAN)))
  })
}

test("every function of this Node's fs either sees the memory disk or refuses", async () => {
  const env = createTestEnv()
  const folder = real(realFolder)
  const { count, untouched } = await callEveryFunction(env, folder)
  assert.deepEqual([count > 100, untouched, real(() => treeOf(folder))], [true, [], {}])
  assert.throws(() => env.restore(), /The memory disk has no fs\.lchmod\(\)/)
})
