import { expect, test } from 'vitest'
import { run } from '../../../e2e/test/support/project.ts'

test('a short stress run beside both servers gives one trace and no early timeout', { timeout: 300_000 }, async () => {
  const { output } = await run([process.execPath, 'packages/bench/stress.mjs', '30'])
  expect(output).toBe('runs: 30, distinct traces: 1, runs with an early timeout: 0\n')
})
