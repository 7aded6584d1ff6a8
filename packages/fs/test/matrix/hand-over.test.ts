import { test } from 'vitest'
import { installNode } from '../../../e2e/test/support/nodes.ts'
import { expectHandOver } from '../support/hand-over-runs.ts'

const SLOW = { timeout: 600_000 }

// Each version of Node has another way to hear of an import. The workspace's Vitest needs Node 22.
test.for([
  [20, 'node:test'],
  [20, 'jest'],
  [22, 'node:test'],
  [22, 'vitest'],
  [26, 'node:test'],
  [26, 'jest'],
])('files are handed over on Node %i, under %s', SLOW, async ([version, runner]) => {
  await expectHandOver(runner, [], { node: await installNode(version), hasSqlite: version >= 22 })
})

test.for(['vmForks', 'vmThreads', 'threads'])("files are handed over in Vitest's pool %s", SLOW, (pool) =>
  expectHandOver('vitest', [`--pool=${pool}`]),
)
