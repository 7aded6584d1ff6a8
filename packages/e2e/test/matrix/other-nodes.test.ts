import { expect, test } from 'vitest'
import { installNode } from '../support/nodes.ts'
import { ROOT, runVitest } from '../support/project.ts'

// The fakes rest on what each version of Node does and shows.
test.each([22, 26])('the fakes pass their suites on Node %i', { timeout: 600_000 }, async (version) => {
  const suites = [
    'packages/clock/',
    'packages/random/',
    'packages/process/',
    'packages/env/',
    'packages/fs/test/conformance',
    'packages/fs/test/differential',
    'packages/fs/test/overlay',
    'packages/net/test/conformance',
    'packages/net/test/guard',
    'packages/net/test/agents',
    'packages/net/test/faults',
    'packages/net/test/stopped-servers',
    'packages/net/test/streaming',
  ]
  const { code, output, tests } = await runVitest(ROOT, [...suites, '--maxWorkers=1'], {
    node: await installNode(version),
    env: { RUNNER_CASES: 'all' },
  })
  expect(code, output).toBe(0)
  expect(tests['Temporal.Now gives the pinned instant and zone'].status).toBe(version >= 26 ? 'passed' : 'skipped')
})
