import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { createTestEnv } from 'snowglobe'
import { setupTestEnv } from 'snowglobe/vitest'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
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

describe('a child and a worker that a hook starts', () => {
  const beforeDeadline = (emitter, event) => once(emitter, event, { signal: AbortSignal.timeout(60_000) })
  let child, worker
  beforeAll(async () => {
    child = spawn(process.execPath, ['-e', 'console.log("up"); process.stdin.pipe(process.stdout)'])
    worker = new Worker('setInterval(() => {}, 1000)', { eval: true })
    await beforeDeadline(child.stdout, 'data')
  }, 60_000)
  afterAll(async () => {
    child.kill()
    await Promise.all([beforeDeadline(child, 'close'), worker.terminate()])
  }, 60_000)

  test("do not make a test's timers take real time", async () => {
    const start = elapsed()
    await sleep(1_800_000)
    expect(elapsed() - start).toBe(1_800_000)
  })

  test('are still awaited for a reply', async () => {
    child.stdin.write('ping')
    expect(String(await beforeDeadline(child.stdout, 'data'))).toBe('ping')
  })
})
