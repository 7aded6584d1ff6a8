import { availableParallelism } from 'node:os'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const source = (path: string) => fileURLToPath(new URL(`packages/${path}`, import.meta.url))

// The tests in a folder of one of these names are slow or need more than npm installs. `--mode` chooses one.
const OWN_COMMANDS = ['matrix', 'services', 'windows']

// These only start processes, so a worker can go from one file to the next. They are also the longest, and go first.
const CHILDREN = 'packages/{cli,e2e,runners}/test/**/*.test.ts'
const NEVER = ['**/fixtures/**', '**/node_modules/**']

const exclude = [...NEVER, ...OWN_COMMANDS.map((name) => `**/test/${name}/**`)]
const plain = {
  projects: [
    {
      extends: true as const,
      test: { name: 'children', include: [CHILDREN], exclude, isolate: false, unstubEnvs: true },
    },
    {
      extends: true as const,
      test: { name: 'fakes', include: ['packages/*/test/**/*.test.ts'], exclude: [...exclude, CHILDREN] },
    },
  ],
  // One more than the cores, since some tests wait in real time.
  maxWorkers: availableParallelism() + 1,
}

const ownCommand = (suite: string) => ({
  include: [
    `packages/*/test/${suite}/**/*.test.ts`,
    ...(suite === 'matrix' ? ['packages/*/test/*.runners.test.ts'] : []),
  ],
  exclude: NEVER,
  // Vitest's default leaves a core free, which on two cores is half of them.
  maxWorkers: '100%',
})

const ENTRIES = [
  [/^snowglobe$/, 'env/src/index.ts', 'index'],
  [/^snowglobe\/vitest$/, 'runners/src/vitest/index.ts', 'vitest'],
  [/^snowglobe\/vitest\/setup$/, 'runners/src/vitest/setup.ts', 'vitest/setup'],
] as const

const configFor = (suite: string | undefined, fromSource: boolean) => ({
  // With no `--mode`, tests import the built package, which loads far more quickly than its source.
  resolve: {
    alias: ENTRIES.map(([find, file, built]) => ({
      find,
      replacement: source(fromSource ? file : `../dist/${built}.mjs`),
    })),
  },
  test: {
    server: { deps: { external: [/[\\/]dist[\\/].*\.[cm]js$/] } },
    ...(suite ? ownCommand(suite) : plain),
    env: { RUNNER_CASES: process.env.RUNNER_CASES ?? (suite === 'matrix' ? 'rest' : 'quick') },
    // A process under Wine would read the cache's path as one of Windows.
    globalSetup: suite === 'windows' ? [] : [source('e2e/test/support/compile-cache.ts')],
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
})

export default defineConfig(({ mode }) =>
  configFor(
    OWN_COMMANDS.find((name) => name === mode),
    mode !== 'test',
  ),
)
