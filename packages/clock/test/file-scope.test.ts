import { createTestEnv } from 'snowglobe'
import { setupTestEnv } from 'snowglobe/vitest'
import { afterAll, expect, test } from 'vitest'
import { elapsed, sleep } from './support/time.ts'

setupTestEnv({ scope: 'file', clock: { timerLimit: 10 } })

const beats = []
const heartbeat = setInterval(() => beats.push(elapsed()), 600_000).unref()
afterAll(() => clearInterval(heartbeat))

test.each([1, 2])(
  "a file's clock adopts an import's timer, and counts each test's firings apart (%i)",
  async (round) => {
    await sleep(8 * 600_000 + 1)
    expect(beats).toEqual(Array.from({ length: 8 * round }, (_, index) => (index + 1) * 600_000))
  },
)

let before
let looks = 0
test('a test leaves a wait and an advance unfinished', () => {
  const env = createTestEnv({ leaks: 'ignore' })
  before = elapsed()
  void env.waitFor(() => ++looks < 0)
  void env.clock.advance('1d')
  expect(looks).toBe(1)
})

test('neither goes on in the next', async () => {
  await sleep(1000)
  await createTestEnv().settle()
  expect([elapsed() - before, looks]).toEqual([1000, 1])
})
