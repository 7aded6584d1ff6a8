import 'snowglobe/vitest/setup'
import assert from 'node:assert'
import { spawn } from 'node:child_process'
import { EventEmitter } from 'node:events'
import { createTestEnv } from 'snowglobe'
import { describe, expect, test } from 'vitest'
import { elapsed, sleep } from './support/time.ts'

const failure = (promise) =>
  promise.then(
    () => expect.unreachable(),
    (error) => error,
  )

describe.each([{ mode: 'auto' }, { mode: 'manual' }, { mode: 'real' }, false])('with clock: %o', (clock) => {
  const pause = clock && clock.mode !== 'real' ? 600_000 : 30
  const options = { timeout: '2h', interval: pause / 3 }

  test('waitFor returns the value of a predicate or an assertion, sync or async', async () => {
    const env = createTestEnv({ clock })
    const jobs = []
    setTimeout(() => jobs.push('done'), pause)
    const waits = [
      () => jobs.length,
      () => jobs.find((job) => job === 'done'),
      async () => {
        return jobs[0]
      },
      () => {
        expect(jobs).toHaveLength(1)
      },
      async () => {
        if (jobs.length === 0) throw new Error('not yet')
      },
    ]
    expect(await Promise.all(waits.map((check) => env.waitFor(check, options)))).toEqual([
      1,
      'done',
      'done',
      undefined,
      undefined,
    ])
    await env.waitFor(() => expect(jobs).toEqual(['done']))
    await env.waitFor(() => assert.deepEqual(jobs, ['done']))
  })

  test('waitForEvent and waitForStable', async () => {
    const env = createTestEnv({ clock })
    const [emitter, target, rows] = [new EventEmitter(), new EventTarget(), []]
    setTimeout(() => emitter.emit('ready', 42) && target.dispatchEvent(new Event('load')), pause)
    const events = await Promise.all([
      env.waitForEvent(emitter, 'ready', options),
      env.waitForEvent(target, 'load', options),
    ])
    expect([events[0], events[1].type, emitter.eventNames()]).toEqual([42, 'load', []])

    for (const step of [1, 2, 3]) setTimeout(() => rows.push(step), step * pause)
    expect(await env.waitForStable(() => rows, { ...options, quiet: pause * 4 })).toEqual([1, 2, 3])
  })

  test('real work gets real time', async () => {
    const env = createTestEnv({ clock })
    const child = spawn(process.execPath, ['-e', 'setTimeout(() => {}, 100)'])
    await env.waitFor(() => child.exitCode === 0, { timeout: '30s' })
    expect(child.exitCode).toBe(0)
  })

  test('a timeout rejects', async () => {
    await expect(createTestEnv({ clock }).waitFor(() => false, { timeout: 20 })).rejects.toMatchObject({
      code: 'SNOWGLOBE_WAIT_TIMEOUT',
    })
  })
})

test('a timeout gives the message, the last value and what was pending', async () => {
  const env = createTestEnv()
  setTimeout(() => {}, 60_000)
  const error = await failure(env.waitFor(() => 0, { timeout: '10s', message: 'the queue drains' }))
  expect(error.message.replace(/\S+waiting\.test\.ts:\d+/, 'HERE')).toMatchInlineSnapshot(`
    "the queue drains: waitFor() timed out after 10 s
      last value: 0
      pending: setTimeout of 60 s, created at HERE, due in 50 s"
  `)
  expect(error.stack).toContain('waiting.test.ts')
})

test('a timeout gives the last error, or says that the check hangs', async () => {
  const env = createTestEnv()
  expect((await failure(env.waitFor(() => expect(1).toBe(2)))).message).toContain('last error: expected 1 to be 2')
  expect((await failure(env.waitFor(() => new Promise(() => {})))).message).toContain('the check has not finished')
  expect((await failure(env.waitForEvent(new EventTarget(), 'x'))).message).toContain("no 'x' event came")
  expect((await failure(env.waitForStable(elapsed))).message).toMatch(
    /last value: \d+\n {2}unchanged for 0 ms of 500 ms/,
  )
})

test('a change at the deadline counts', async () => {
  const env = createTestEnv()
  let done = false
  void sleep(500)
    .then(() => sleep(510))
    .then(() => (done = true))
  expect(await env.waitFor(() => done, { timeout: 1010, interval: 1000 })).toBe(true)
})

test('failIf and an error event end the wait early', async () => {
  const env = createTestEnv()
  const job = new EventEmitter()
  setTimeout(() => (job.state = 'crashed'), 100)
  await expect(env.waitFor(() => false, { failIf: () => job.state })).rejects.toThrow(
    "ended early: failIf gave 'crashed'",
  )
  setTimeout(() => job.emit('error', new Error('boom')), 100)
  await expect(env.waitForEvent(job, 'done')).rejects.toThrow('boom')
  expect([elapsed(), env.clock.pending()]).toEqual([200, []])
})

test('a manual clock stands still again after a wait', async () => {
  const env = createTestEnv({ clock: { mode: 'manual' } })
  setInterval(() => {}, 10)
  await env.waitFor(() => elapsed() >= 100)
  await env.real(() => sleep(20))
  await env.settle()
  expect(elapsed()).toBe(100)
})

test.each([
  (env) => env.waitFor('ready'),
  (env) => env.waitFor(() => true, { timout: 1 }),
  (env) => env.waitFor(() => true, { timeout: -1 }),
  (env) => env.waitForEvent({}, 'x'),
  (env) => env.waitForStable(() => 1, { quiet: 'a bit' }),
])('bad input is refused: %s', async (call) => {
  await expect(call(createTestEnv())).rejects.toMatchObject({ code: 'SNOWGLOBE_INVALID_OPTION' })
})

describe('a check that gives undefined', () => {
  const [jobs, map] = [[], new Map()]
  const methods = {
    async asserts() {
      expect(jobs).toEqual([])
    },
    finds() {
      return jobs[0]
    },
  }
  const __awaiter = (_self, _args, _promise, body) => Promise.resolve(body().next().value)

  test.each([
    () => jobs.find((job) => job.note === 'should retry'),
    () => jobs.find((job) => expect(job).toBeDefined()),
    () => map.get(expect.getState().testPath),
    () => {
      expect(jobs).toBeDefined()
      return jobs[0]
    },
    () => ({}).should,
    map.get.bind(map, 'key'),
    methods.finds,
    () => {
      if (jobs[0]) return expect(jobs[0].ok).toBe(true)
    },
    () => {
      if (!jobs[0]) return
      expect(jobs[0].ok).toBe(true)
    },
    () =>
      __awaiter(null, null, null, function* () {
        return yield jobs[0]
      }),
  ])('times out if it is a predicate (%#)', async (check) => {
    expect((await failure(createTestEnv().waitFor(check))).message).toContain('last value: undefined')
  })

  test.each([
    () => assert.ok(jobs),
    async () =>
      await expect(Promise.resolve(1))
        .resolves.not.toBe(2)
        .then(() => {}),
    () => {
      expect(
        jobs.map((job) => {
          return job.id
        }),
      ).toEqual([])
    },
    function () {
      return assert.strictEqual(jobs.length, 0)
    },
    methods.asserts,
    () =>
      __awaiter(null, null, null, function* () {
        yield assert.ok(jobs)
      }),
  ])('passes if it is an assertion (%#)', async (check) => {
    await expect(createTestEnv().waitFor(check)).resolves.toBeUndefined()
  })
})

test('a wait that is not awaited is a leak', () => {
  const env = createTestEnv({ leaks: 'fail' })
  void env.waitFor(() => false)
  expect(() => env.restore()).toThrow(/an unfinished waitFor\(\), created at \S+waiting.test.ts:\d+/)
})

test('waitForStable sees into a URL and its parameters', async () => {
  const [env, url] = [createTestEnv(), new URL('https://shop.test')]
  for (let step = 1; step <= 20; step++) setTimeout(() => url.searchParams.append('n', step), step * 100)
  const sizes = [() => url, () => url.searchParams].map((read) =>
    env.waitForStable(read).then(() => url.searchParams.size),
  )
  expect(await Promise.all(sizes)).toEqual([20, 20])
})
