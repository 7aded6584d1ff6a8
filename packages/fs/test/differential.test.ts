import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import fc from 'fast-check'
import { withTestEnv } from 'snowglobe'
import { afterAll, expect, test } from 'vitest'
import { perform, scenario, treeOf } from './support/operations.ts'

// For a long run: FS_SEQUENCES=100000 npx vitest run differential
const numRuns = Number(process.env.FS_SEQUENCES ?? 400)
const seed = Number(process.env.FS_SEED ?? 1)
const NOBODY = 65_534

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

/** The memory disk refuses what an ordinary user is refused, so root steps down while it uses the real one. */
async function asOrdinaryUser(action) {
  const isRoot = process.getuid() === 0
  if (isRoot) process.seteuid(NOBODY)
  try {
    return await action()
  } finally {
    if (isRoot) process.seteuid(0)
  }
}

function unlock(folder) {
  fs.chmodSync(folder, 0o700)
  for (const entry of fs.readdirSync(folder, { withFileTypes: true }))
    if (entry.isDirectory()) unlock(join(folder, entry.name))
}

test('random operations give the results, errors and tree of the real disk', { timeout: 3_600_000 }, async () => {
  // access() goes by the real user, whom seteuid() does not change.
  const comparable = (steps) => steps.filter(({ name }) => name !== 'access' || process.getuid() !== 0)
  // A locked real file cannot be read for a copy, and hard links between real files are not kept.
  const forLower = (steps) =>
    comparable(steps).filter(({ name, args }) => !['link', 'chmod'].includes(name) && args.at(-1)?.mode === undefined)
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
