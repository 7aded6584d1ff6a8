import assert from 'node:assert/strict'
import fs from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'
import { isDeepStrictEqual } from 'node:util'
import fc from 'fast-check'
import { withTestEnv } from 'snowglobe'
import { perform, scenario, treeOf } from '../../support/operations.ts'
import { realFolder } from './support.ts'
import { isKnownDifference, isPossible, withoutFolderModes } from './wine-differs.ts'

const numRuns = Number(process.env.FS_SEQUENCES ?? 150)
const seed = Number(process.env.FS_SEED ?? 1)

/** Other ways to write a path, and some that no file can have. */
const SPELLINGS = [
  (path) => path,
  (path) => path,
  (path) => path,
  (path) => path.toUpperCase(),
  (path) => path.replaceAll('/', '\\'),
  (path) => path.replace(/[a-c]$/, (name) => name.toUpperCase()),
  (path) => `none\\..\\${path}`,
  (path) => path.replace('c', 'c?'),
  (path) => path.replace('c', 'c.'),
]
const ROOTS = [
  (root) => root,
  (root) => root.toLowerCase(),
  (root) => root.replaceAll('\\', '/'),
  (root) => root.slice('C:'.length),
  (root) => `\\\\?\\${root}`,
  () => '.',
  () => 'C:.',
]

function respelt(steps, choices) {
  let count = 0
  const spell = (path) => SPELLINGS[choices[count++ % choices.length]](path)
  const isPath = (name, index) => index === 0 || (index === 1 && ['rename', 'link', 'copyFile'].includes(name))
  return steps.filter(isPossible).map((step) => ({
    ...step,
    args: step.args.map((arg, index) => (typeof arg === 'string' && isPath(step.name, index) ? spell(arg) : arg)),
  }))
}

// NTFS lists a folder in another order than the memory disk, which sorts alike on every host.
const sorted = (outcomes) =>
  outcomes.map(({ step, outcome }) =>
    step.endsWith('readdir') && !outcome.code ? { step, outcome: outcome[0].map(String).sort() } : { step, outcome },
  )

test('random operations give the results, errors and tree of the real disk', async (t) => {
  const top = realFolder()
  const start = process.cwd()
  const counts = { succeeded: 0, failed: 0, whole: 0 }
  let sequences = 0
  const spellings = fc.array(fc.nat(SPELLINGS.length - 1), { minLength: 7, maxLength: 7 })

  const property = fc.asyncProperty(scenario, spellings, fc.nat(ROOTS.length - 1), async (given, choices, form) => {
    const root = join(top, `${sequences++}`)
    fs.mkdirSync(root)
    process.chdir(root)
    // Hard links between real files are not kept.
    const lower = given.lower.filter(({ name }) => name !== 'link')
    await perform(root, respelt(lower, choices))
    const steps = respelt(given.steps, choices)
    const run = async () =>
      withoutFolderModes({ outcomes: sorted(await perform(ROOTS[form](root), steps)), tree: treeOf(root) })
    const before = treeOf(root)
    const fake = await withTestEnv({}, run)
    assert.deepEqual(treeOf(root), before)
    const real = await run()
    for (const [index, { outcome }] of real.outcomes.entries()) {
      const ours = fake.outcomes[index].outcome
      if (isDeepStrictEqual(ours, outcome)) counts[outcome.code ? 'failed' : 'succeeded']++
      else if (!isKnownDifference(steps[index], ours, outcome, [...lower, ...steps.slice(0, index)]))
        assert.deepEqual({ step: steps[index], outcome: ours }, { step: steps[index], outcome })
      // From here on the two disks may hold different things.
      else if (!ours.code || !outcome.code) return
    }
    assert.deepEqual(fake.tree, real.tree)
    counts.whole++
  })
  await fc
    .assert(property, { seed, numRuns, endOnFailure: true, includeErrorInReport: true })
    .finally(() => process.chdir(start))
  t.diagnostic(JSON.stringify(counts))
  assert.ok(Math.min(counts.succeeded, counts.failed) > numRuns * 2 && counts.whole > numRuns * 0.8)
})
