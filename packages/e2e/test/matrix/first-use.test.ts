import { test } from 'vitest'
import { expectFirstUseToWork } from '../support/first-use.ts'
import { installNode } from '../support/nodes.ts'

// Each version of Node loads its own modules in another order.
test.each([20, 22, 26])('what loads late is covered on Node %i', { timeout: 300_000 }, async (version) => {
  await expectFirstUseToWork(await installNode(version))
})
