import 'snowglobe/vitest/setup'
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import fc from 'fast-check'
import { createTestEnv, currentEnv } from 'snowglobe'
import { expect, test, vi } from 'vitest'
import { asOrdinaryUser, comparable, forLower, unlock } from './support/ordinary-user.ts'
import { perform, plainPath, scenario, step, treeOf } from './support/operations.ts'

// For a long run: FS_SEQUENCES=3000 npx vitest run differential-hand-over
const numRuns = Number(process.env.FS_SEQUENCES ?? 30)
const seed = Number(process.env.FS_SEED ?? 1)
const NEST = 'nest/'.repeat(6) + 'root'
const MODES = [{}, {}, { base: 'empty' }, { latency: 3 }, { listing: 'shuffled' }, { caseSensitive: false }]

/** A step that runs a command. Its arguments are relative, so its output is the same on both disks. */
const child = (command, ...args) => ({
  name: [command, ...args].join(' '),
  args: [],
  [fc.toStringMethod]: () => `child(${JSON.stringify([command, ...args]).slice(1, -1)})`,
  run(cwd) {
    const { status, stdout } = spawnSync(command, args, { cwd, input: 'from a child', encoding: 'latin1' })
    return { status, stdout }
  },
})
const looking = fc.oneof(
  fc.constant(child('ls', '-RF')),
  plainPath.map((path) => child('cat', path)),
)
const changing = fc.oneof(
  ...[['tee'], ['tee', '-a'], ['mkdir', '-p'], ['rm', '-rf'], ['chmod', '750'], ['ln', '-s', 'b']].map((words) =>
    plainPath.map((path) => child(...words, path)),
  ),
  fc.tuple(plainPath, plainPath).map((paths) => child('mv', '-f', ...paths)),
)
const stepsWith = (outsider) =>
  fc.array(fc.oneof({ arbitrary: step, weight: 4 }, outsider), { minLength: 8, maxLength: 30 })

function spyOnEverything() {
  for (const target of [fs, fs.promises]) {
    for (const name of Object.keys(target)) {
      if (/^[a-z]/.test(name) && typeof target[name] === 'function') vi.spyOn(target, name)
    }
  }
}

/** Runs `action` in a fresh env, and ends it. */
async function inEnv(options, isSpied, action) {
  const env = createTestEnv({ fs: options })
  if (isSpied) spyOnEverything()
  try {
    return await action(env)
  } finally {
    vi.restoreAllMocks()
    env.restore()
  }
}

const unordered = ({ outcomes, tree }) => ({
  tree,
  outcomes: outcomes.map(({ step, outcome }) => ({
    step,
    outcome: step.endsWith('readdir') && outcome[0] ? outcome[0].toSorted() : outcome,
  })),
})

test(
  'with children at random points, the results are those of the real disk, which is then as it was',
  { timeout: 3_600_000 },
  async () => {
    const { real } = currentEnv()
    let commands = 0
    const input = fc.record({
      lower: scenario.map(({ lower }) => lower),
      steps: stepsWith(fc.oneof(looking, changing, changing)),
      mode: fc.constantFrom(...MODES),
      isSpied: fc.boolean(),
      /** Who makes the folder: the code outside tests or the test, and under a random name or a fixed one. */
      maker: fc.constantFrom('outside', 'outside', 'test', 'test, by name'),
    })
    const property = fc.asyncProperty(input, ({ lower, steps, mode, isSpied, maker }) =>
      asOrdinaryUser(async () => {
        const top = real(() => fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'snowglobe-'))))
        const base = maker === 'outside' ? top : `${top}-own`
        let root = join(base, NEST)
        const makeRoot = () => void fs.mkdirSync(root, { recursive: true })
        const run = async () => unordered({ outcomes: await perform(root, comparable(steps)), tree: treeOf(root) })
        try {
          if (maker === 'outside') await real(() => (makeRoot(), perform(root, mode.base ? [] : forLower(lower))))
          const before = real(() => treeOf(top))
          const fake = await inEnv(mode, isSpied, (env) => {
            if (maker === 'test') root = join(fs.mkdtempSync(base), NEST)
            makeRoot()
            return run().finally(() => (env.fs.changes(), env.fs.snapshot()))
          })
          expect(real(() => treeOf(top))).toEqual(before)
          expect(real(() => fs.existsSync(join(root, '../../../../../../..')))).toBe(maker === 'outside')
          expect(fake).toEqual(await real(() => (makeRoot(), run())))
          commands += fake.outcomes.filter(({ outcome }) => outcome.status === 0).length
        } finally {
          for (const folder of new Set([top, join(root, '../../../../../../..')]))
            real(() => fs.existsSync(folder) && (unlock(folder), fs.rmSync(folder, { recursive: true })))
        }
      }),
    )
    await fc.assert(property, { seed, numRuns })
    expect(commands).toBeGreaterThan(numRuns)
  },
)

test(
  "a project's files are never changed, in any mode, while the test runs or after it",
  { timeout: 3_600_000 },
  async () => {
    const { real } = currentEnv()
    const cache = join(import.meta.dirname, '../node_modules/.cache')
    const filesOf = (tree, path = '') =>
      Object.entries(tree).flatMap(([name, entry]) =>
        typeof entry[1] === 'object'
          ? [[path + name, entry[0]], ...filesOf(entry[1], `${path}${name}/`)]
          : [[path + name, entry]],
      )
    const input = fc.record({
      lower: scenario.map(({ lower }) => lower),
      steps: stepsWith(fc.constant('look')),
      mode: fc.constantFrom(...MODES, { handOver: false }),
      isSpied: fc.boolean(),
    })
    let handedOver = 0
    const property = fc.asyncProperty(input, async ({ lower, steps, mode, isSpied }) => {
      const top = real(() => (fs.mkdirSync(cache, { recursive: true }), fs.mkdtempSync(join(cache, 'project-'))))
      const root = join(top, NEST)
      try {
        await real(() => (fs.mkdirSync(root, { recursive: true }), perform(root, forLower(lower))))
        const before = real(() => treeOf(root))
        const look = () => {
          spawnSync('true', { cwd: root })
          const now = filesOf(real(() => treeOf(root)))
          expect(now).toEqual(
            expect.arrayContaining(
              filesOf(before).map(([path, it]) => [path, it.mode ? expect.objectContaining({ mode: it.mode }) : it]),
            ),
          )
          handedOver += now.length - filesOf(before).length
          return 'looked'
        }
        await inEnv(mode, isSpied, () => {
          fs.mkdirSync(root, { recursive: true })
          return perform(
            root,
            steps.map((it) => (it === 'look' ? { name: it, run: look } : it)),
          )
        })
        expect(filesOf(real(() => treeOf(root))).map(([path, it]) => [path, it.mode ?? it])).toEqual(
          filesOf(before).map(([path, it]) => [path, it.mode ?? it]),
        )
      } finally {
        real(() => (unlock(top), fs.rmSync(top, { recursive: true })))
      }
    })
    await fc.assert(property, { seed, numRuns: numRuns / 2 })
    expect(handedOver).toBeGreaterThan(numRuns / 2)
  },
)
