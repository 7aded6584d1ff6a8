import 'snowglobe/vitest/setup'
import { createTestEnv } from 'snowglobe'
import { expect, test } from 'vitest'
import { callEveryFunction } from './conformance/every-function.ts'
import { FILES, observe, SCENARIOS } from './conformance/scenarios.ts'
import { real, realFolder } from './support/folders.ts'

test.each(Object.entries(SCENARIOS))('%s: the memory disk does as the real one', async (_, scenario) => {
  const fake = await observe(scenario, realFolder(FILES))
  const shared = realFolder(FILES, { shared: true })
  expect(fake).toBe(await real(() => observe(scenario, shared)))
})

test("every function of this Node's fs either sees the memory disk or refuses", async () => {
  const env = createTestEnv()
  const { count, untouched } = await callEveryFunction(env, realFolder())
  expect(count).toBeGreaterThan(120)
  expect(untouched).toEqual([])
  // A refusal is in the verdict even though it was caught.
  expect(() => env.restore()).toThrow('The memory disk has no fs.lchmod()')
})
