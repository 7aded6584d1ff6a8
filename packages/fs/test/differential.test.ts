import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import fc from 'fast-check'
import { withTestEnv } from 'snowglobe'
import { afterAll, expect, test } from 'vitest'
import { asOrdinaryUser, comparable, forLower, unlock } from './support/ordinary-user.ts'
import { perform, scenario, treeOf } from './support/operations.ts'

// For a long run: FS_SEQUENCES=100000 npx vitest run differential
const numRuns = Number(process.env.FS_SEQUENCES ?? 400)
const seed = Number(process.env.FS_SEED ?? 1)

const step = (form, name, ...args) => ({ form, name, args })
/** Sequences that only a long run comes upon. */
const RARE = [
  [step('sync', 'mkdir', 'a', { mode: 0 }), step('promise', 'realpath', 'a/.'), step('promise', 'realpath', 'a/../b')],
  [
    step('sync', 'writeFile', 'a', ''),
    step('sync', 'utimes', 'a', 1000, 2000.5),
    step('sync', 'copyFile', 'a', 'b', 0),
  ],
  [step('sync', 'symlink', 'b', 'a'), step('promise', 'mkdir', 'a/b', { recursive: true })],
]

const top = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'snowglobe-')))
const root = join(top, 'nest/'.repeat(6), 'root')
fs.chmodSync(top, 0o777)
afterAll(() => fs.rmSync(top, { recursive: true, force: true }))

test('random operations give the results, errors and tree of the real disk', { timeout: 3_600_000 }, async () => {
  let [succeeded, failed] = [0, 0]

  const property = fc.asyncProperty(scenario, async ({ lower, steps }) => {
    await asOrdinaryUser(() => perform(fs.mkdirSync(root, { recursive: true }) && root, forLower(lower)))
    try {
      const run = async () => ({ outcomes: await perform(root, comparable(steps)), tree: treeOf(root) })
      const before = treeOf(root)
      const fake = await withTestEnv({}, run)
      expect(treeOf(root)).toEqual(before)
      const real = await asOrdinaryUser(run)
      expect(fake).toEqual(real)
      for (const { outcome } of real.outcomes) void (outcome.code ? failed++ : succeeded++)
    } finally {
      unlock(top)
      fs.rmSync(join(top, 'nest'), { recursive: true })
      fs.chmodSync(top, 0o777)
    }
  })
  await fc.assert(property, { seed, numRuns, examples: RARE.map((steps) => [{ lower: [], steps }]) })
  expect(Math.min(succeeded, failed)).toBeGreaterThan(numRuns * 2)
})
