import 'snowglobe/vitest/setup'
import { AsyncLocalStorage } from 'node:async_hooks'
import { pbkdf2 } from 'node:crypto'
import { setTimeout as namedSetTimeout } from 'node:timers'
import { scheduler, setInterval as every, setTimeout as delay } from 'node:timers/promises'
import { promisify } from 'node:util'
import { createTestEnv } from 'snowglobe'
import { beforeAll, describe, expect, test } from 'vitest'
import { elapsed, realNow, sleep, START } from './support/time.ts'

const saved = { setTimeout, now: Date.now, performance, sleep: promisify(setTimeout) }
const manual = () => createTestEnv({ clock: { mode: 'manual' } })

describe('auto mode', () => {
  test('an awaited sleep takes virtual time', async () => {
    await sleep(3_600_000)
    expect(elapsed()).toBe(3_600_000)
  })

  test('references saved at import follow the clock', async () => {
    const before = saved.performance.now()
    await new Promise((resolve) => saved.setTimeout(resolve, 60_000))
    await new Promise((resolve) => namedSetTimeout(resolve, 60_000))
    expect(saved.now()).toBe(START + 120_000)
    expect(saved.performance.now() - before).toBe(120_000)
  })

  test.each([
    ['timers/promises', (ms, options) => delay(ms, 'value', options)],
    ['promisify', (ms, options) => saved.sleep(ms, 'value', options)],
    ['scheduler.wait', (ms, options) => scheduler.wait(ms, options).then(() => 'value')],
  ])('%s is virtual and can be aborted', async (_, wait) => {
    expect(await wait(90_000)).toBe('value')
    const aborted = await wait(90_000, { signal: AbortSignal.timeout(1000) }).catch((error) => error)
    expect(aborted).toMatchObject({ name: 'AbortError', code: 'ABORT_ERR', cause: { name: 'TimeoutError' } })
    await expect(wait(90_000, { signal: AbortSignal.abort() })).rejects.toMatchObject({ name: 'AbortError' })
    await expect(wait(1, { signal: 'no' })).rejects.toMatchObject({ code: 'ERR_INVALID_ARG_TYPE' })
    expect(elapsed()).toBe(91_000)
    expect(createTestEnv().clock.pending()).toEqual([])
  })

  test('the interval iterator ticks until it is aborted', async () => {
    const ticks = []
    const loop = async () => {
      for await (const value of every(60_000, 'x', { signal: AbortSignal.timeout(150_000) }))
        ticks.push([value, elapsed()])
    }
    await expect(loop()).rejects.toMatchObject({ name: 'AbortError' })
    expect(ticks).toEqual([
      ['x', 60_000],
      ['x', 120_000],
    ])
  })

  test("a callback reads its creator's AsyncLocalStorage", async () => {
    const storage = new AsyncLocalStorage()
    const read = (value, ms) =>
      storage.run(value, () => new Promise((resolve) => setTimeout(() => resolve(storage.getStore()), ms)))
    expect(await Promise.all([read('a', 20), read('b', 10)])).toEqual(['a', 'b'])
  })

  test('a loop of immediates that waits for a timer ends', async () => {
    let done = false
    setTimeout(() => (done = true), 5)
    while (!done) await new Promise(setImmediate)
    expect(elapsed()).toBe(5)
  })
})

describe('manual mode', () => {
  test('advance() interleaves tasks as real time would', async () => {
    const env = manual()
    const log = []
    void sleep(50)
      .then(() => sleep(50))
      .then(() => log.push(['twice 50', elapsed()]))
    void sleep(150).then(() => log.push(['once 150', elapsed()]))
    await env.clock.advance(200)
    expect(log).toEqual([
      ['twice 50', 100],
      ['once 150', 150],
    ])
    expect(env.clock.now()).toBe(START + 200)
  })

  test('nothing fires until the test moves time', async () => {
    const env = manual()
    const signal = AbortSignal.timeout(5000)
    await env.real(() => sleep(20))
    await env.clock.advance('4.999s')
    expect(signal.aborted).toBe(false)
    await env.clock.advance(1)
    expect(signal.reason.name).toBe('TimeoutError')
  })

  test('advanceSync() fires timers before it returns', () => {
    const env = manual()
    const ticks = []
    setInterval(() => ticks.push(elapsed()), 400)
    env.clock.advanceSync('1s')
    expect([ticks, elapsed()]).toEqual([[400, 800], 1000])
  })

  test('jump() fires each due timer once, at the end', async () => {
    const env = manual()
    const ticks = []
    setInterval(() => ticks.push(elapsed()), 1000)
    await env.clock.jump('1h30m')
    await env.clock.advance(1000)
    expect(ticks).toEqual([5_400_000, 5_401_000])
  })

  test('set() moves the wall clock alone', async () => {
    const env = manual()
    const before = performance.now()
    setTimeout(() => {}, 1000)
    env.clock.set('2030-01-01')
    expect(new Date().toISOString()).toBe('2030-01-01T00:00:00.000Z')
    expect(performance.now()).toBe(before)
    expect(env.clock.pending()).toEqual([
      { what: 'setTimeout of 1 s', dueIn: 1000, ref: true, createdAt: expect.stringMatching(/timers\.test\.ts:\d+$/) },
    ])
  })

  test('advance() goes past the longest delay of a timer, and keeps fractions', async () => {
    const env = manual()
    const before = performance.now()
    await env.clock.advance('400d')
    await env.clock.advance(0.5)
    await env.clock.advance(0.75)
    expect(performance.now() - before).toBe(400 * 86_400_000 + 1.25)
  })

  test('runAll() follows timers that set timers', async () => {
    const env = manual()
    void sleep(10).then(() => sleep(20))
    await env.clock.runAll()
    expect(elapsed()).toBe(30)
  })

  test('runAll() names the interval that never ends', async () => {
    const env = createTestEnv({ clock: { mode: 'manual', timerLimit: 500 } })
    setTimeout(() => {}, 499_500)
    setInterval(() => {}, 1000)
    await expect(env.clock.runAll()).rejects.toMatchObject({
      code: 'SNOWGLOBE_TIMER_LIMIT',
      message: expect.stringMatching(/spinning: setInterval of 1 s, created at .*timers\.test\.ts:\d+/),
    })
  })

  test("a callback's error rejects advance(), and the clock goes on working", async () => {
    const env = manual()
    setTimeout(() => {
      throw new Error('boom')
    }, 10)
    await expect(env.clock.advance(100)).rejects.toThrow('boom')
    await env.clock.advance(5)
    expect([elapsed(), env.clock.pending()]).toEqual([15, []])
  })

  test.each([-1, '-5s', 'soon', NaN, '5 parsecs', undefined])('advance(%s) is refused', async (duration) => {
    await expect(manual().clock.advance(duration)).rejects.toMatchObject({ code: 'SNOWGLOBE_INVALID_OPTION' })
  })
})

describe('real mode', () => {
  test('the date starts at now, and timers take real time', async () => {
    const env = createTestEnv({ now: '2020-05-05T00:00:00Z', clock: { mode: 'real' } })
    const before = realNow()
    await sleep(60)
    expect(realNow() - before).toBeGreaterThanOrEqual(59)
    expect(Date.now()).toBeGreaterThanOrEqual(Date.parse('2020-05-05T00:00:00.060Z'))
    expect(new Date().toISOString()).toMatch(/^2020-05-05T00:0/)
    await expect(env.clock.advance(1)).rejects.toMatchObject({ code: 'SNOWGLOBE_UNSUPPORTED' })
  })

  test('pending timers survive a change of mode', async () => {
    const env = manual()
    const [short, long] = [sleep(10), sleep(86_400_000)]
    env.clock.setMode('real')
    await short
    env.clock.setMode('auto')
    await long
    expect(elapsed()).toBe(86_400_000)
  })
})

describe.each(['virtual', 'real'])('a Timeout behaves as in Node (%s)', (kind) => {
  const run = (scenario) => (kind === 'real' ? createTestEnv().real(scenario) : scenario())

  test('refresh() restarts a fired timer, but not a cleared one', () =>
    run(async () => {
      let calls = 0
      const timer = setTimeout(() => calls++, 1)
      await sleep(5)
      expect(timer.refresh()).toBe(timer)
      await sleep(5)
      clearTimeout(timer.refresh())
      timer.refresh()
      await sleep(5)
      expect(calls).toBe(2)
    }))

  test('ref, unref, this, arguments and ids', () =>
    run(async () => {
      const seen = []
      const timer = setTimeout(
        function (...args) {
          seen.push(this === timer, args)
        },
        1,
        'a',
        'b',
      )
      expect([timer.hasRef(), timer.unref().hasRef()]).toEqual([true, false])
      clearTimeout(Number(setTimeout(() => seen.push('by number'), 1)))
      clearInterval(`${setTimeout(() => seen.push('by text'), 1)}`)
      setTimeout(() => seen.push('closed'), 1).close()
      await sleep(5)
      expect(seen).toEqual([true, ['a', 'b']])
    }))

  test('an odd delay is 1 ms', () =>
    run(async () => {
      const { emitWarning } = process
      const warnings = []
      process.emitWarning = (_, type) => warnings.push(type)
      const timers = [NaN, -5, 2 ** 31, null, 0.2, '7'].map((ms) => setTimeout(() => {}, ms))
      process.emitWarning = emitWarning
      expect(timers.map((timer) => timer._idleTimeout)).toEqual([1, 1, 1, 1, 1, 7])
      expect(warnings).toContain('TimeoutOverflowWarning')
      expect(() => setTimeout('code', 1)).toThrow(expect.objectContaining({ code: 'ERR_INVALID_ARG_TYPE' }))
    }))

  test('an interval that clears itself stops', () =>
    run(async () => {
      let calls = 0
      await new Promise((resolve) => {
        const timer = setInterval(() => ++calls === 3 && resolve(clearInterval(timer)), 1)
      })
      await sleep(10)
      expect(calls).toBe(3)
    }))
})

test('a real timer is cleared quietly inside the env', async () => {
  const env = createTestEnv()
  let fired = false
  clearTimeout(env.real(() => setTimeout(() => (fired = true), 5)))
  await env.real(() => sleep(30))
  expect(fired).toBe(false)
})

describe('a timer that a library keeps across tests', () => {
  let timer
  let firedAt
  test.each([1, 2])('runs on the clock of test %i', async () => {
    firedAt = undefined
    timer = timer?.refresh() ?? setTimeout(() => (firedAt = elapsed()), 60_000)
    await sleep(60_000)
    expect(firedAt).toBe(60_000)
    timer.refresh()
  })
})

describe('an interval from beforeAll that does real work', () => {
  let polls = 0
  beforeAll(() => {
    const timer = setInterval(() => pbkdf2('a', 'b', 3000, 8, 'sha1', () => polls++), 1000)
    return () => clearInterval(timer)
  })

  test('follows the clock for a while, and then goes back to real time', async () => {
    await sleep(86_400_000)
    expect(polls).toBeGreaterThanOrEqual(200)
    expect(polls).toBeLessThan(5000)
  })
})
