import { expect, test } from 'vitest'
import { installNode } from './support/nodes.ts'
import { ROOT, runVitest } from './support/project.ts'

// Idle detection rests on what each version of Node shows of its work.
test.each([22, 26])('the clock, random and process suites pass on Node %i', { timeout: 600_000 }, async (version) => {
  const suites = ['packages/clock/', 'packages/random/', 'packages/process/', 'packages/env/']
  const { code, output, tests } = await runVitest(ROOT, [...suites, '--maxWorkers=1'], {
    node: await installNode(version),
  })
  expect(code, output).toBe(0)
  expect(tests['Temporal.Now gives the pinned instant and zone'].status).toBe(version >= 26 ? 'passed' : 'skipped')
})
