import { expect, test } from 'vitest'
import { run } from './support/project.ts'

// The other test files keep the cores busy. In test:services the run makes its own load.
test('a short stress run gives one trace and no early timeout', { timeout: 300_000 }, async () => {
  const { output } = await run([process.execPath, 'packages/bench/stress.mjs', '30', '--no-services', '--no-load'])
  expect(output).toBe('runs: 30, distinct traces: 1, runs with an early timeout: 0\n')
})
