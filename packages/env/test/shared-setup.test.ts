import { createTestEnv, currentEnv, withTestEnv } from 'snowglobe'
import { setupTestEnv } from 'snowglobe/vitest'
import { afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest'

setupTestEnv({ now: '2025-03-01 09:00', timezone: 'Europe/Berlin', vars: { REGION: 'eu', PORT: '1' } })
setupTestEnv({ locale: 'de-DE', clock: { mode: 'manual' } })

const atImport = new Date().toLocaleString()
let inBeforeAll
beforeAll(async () => {
  await new Promise((resolve) => setTimeout(resolve, 5))
  inBeforeAll = new Date().toLocaleString()
  process.env.PORT = '4000'
})

test('outside tests the date, zone and locale are pinned, and timers are real', () => {
  expect([atImport, inBeforeAll]).toEqual(['1.3.2025, 09:00:00', '1.3.2025, 09:00:00'])
})

test('a test starts from the shared settings, and what beforeAll changed', () => {
  expect([new Date().toLocaleString(), process.env.REGION, process.env.PORT]).toEqual([atImport, 'eu', '4000'])
})

test('options apply to the env of the test, and the rest keeps its state', async () => {
  const env = currentEnv()
  await env.clock.advance('1h')
  const { seed } = env
  expect(createTestEnv({ timezone: 'Asia/Tokyo' })).toBe(env)
  expect(await withTestEnv({ vars: { REGION: 'jp' } }, (given) => given)).toBe(env)
  expect([new Date().toLocaleString(), env.seed, process.env.REGION]).toEqual(['1.3.2025, 18:00:00', seed, 'jp'])
  expect(() => createTestEnv({ locale: 'fr', now: 'soon' })).toThrow('Invalid now')
  expect((0.5).toLocaleString()).toBe('0,5')
})

describe('hooks', () => {
  beforeEach(() => void createTestEnv({ now: 1000 }))
  afterEach(() => expect(currentEnv().clock.now()).toBe(1500))
  test('share the env of the test, which outlasts a using block', async () => {
    using env = createTestEnv()
    await env.clock.advance(500)
  })
})

describe.each(['a', 'b'])('a suite whose beforeAll sets a variable', (name) => {
  beforeAll(() => void (process.env.SUITE = name))
  test.each([1, 2])('keeps it for test %i', () => {
    expect(process.env.SUITE).toBe(name)
    delete process.env.SUITE
  })
})

const attempts = []
test('each retry starts fresh', { retry: 1 }, async () => {
  attempts.push([Date.now(), Math.random(), process.env.DIRTY])
  process.env.DIRTY = 'yes'
  await currentEnv().clock.advance(1000)
  expect(attempts).toEqual([attempts[0], attempts[0]])
})

test('a test that has restored its env can have a fresh one', async () => {
  const first = createTestEnv({ now: 0 })
  first.restore()
  const second = createTestEnv()
  await second.clock.advance('1h')
  expect([second === first, new Date().toLocaleString()]).toEqual([false, '1.3.2025, 10:00:00'])
})
