import { join } from 'node:path'
import { expect } from 'vitest'
import { ROOT, run } from './project.ts'

/** The examples that show the setup of one runner each. */
export const RUNNER_EXAMPLES = ['mocha', 'node-test', 'jest', 'vitest']

/** Runs an example's own test script. */
export async function expectExamplePasses(name) {
  const { code, output } = await run('npm test', { cwd: join(ROOT, 'examples', name), env: { CI: 'true' } })
  expect(code, output).toBe(0)
}
