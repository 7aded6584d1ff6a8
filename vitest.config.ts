import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const source = (path: string) => fileURLToPath(new URL(`packages/${path}`, import.meta.url))

// The tests in a folder of one of these names are slow or need more than npm installs. `--mode` chooses one.
const OWN_COMMANDS = ['matrix', 'services', 'windows']

const configFor = (suite: string | undefined) => ({
  // Tests in this process import the public API from source. Child processes use the built package.
  resolve: {
    alias: [
      { find: /^snowglobe$/, replacement: source('env/src/index.ts') },
      { find: /^snowglobe\/vitest$/, replacement: source('runners/src/vitest/index.ts') },
      { find: /^snowglobe\/vitest\/setup$/, replacement: source('runners/src/vitest/setup.ts') },
    ],
  },
  test: {
    include: [`packages/*/test/${suite ? `${suite}/` : ''}**/*.test.ts`],
    exclude: [
      '**/fixtures/**',
      '**/node_modules/**',
      ...(suite ? [] : OWN_COMMANDS.map((name) => `**/test/${name}/**`)),
    ],
    // Vitest's default leaves a core free, which on two cores is half of them.
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
})

export default defineConfig(({ mode }) => configFor(OWN_COMMANDS.find((name) => name === mode)))
