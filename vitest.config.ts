import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const source = (path: string) => fileURLToPath(new URL(`packages/${path}`, import.meta.url))

export default defineConfig({
  // Tests in this process import the public API from source. Child processes use the built package.
  resolve: {
    alias: [
      { find: /^snowglobe$/, replacement: source('env/src/index.ts') },
      { find: /^snowglobe\/vitest$/, replacement: source('runners/src/vitest/index.ts') },
      { find: /^snowglobe\/vitest\/setup$/, replacement: source('runners/src/vitest/setup.ts') },
    ],
  },
  test: {
    include: ['packages/*/test/**/*.test.ts'],
    exclude: ['**/fixtures/**', '**/node_modules/**'],
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
})
