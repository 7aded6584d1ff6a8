import { createTestEnv, defineFake, withTestEnv } from 'snowglobe'
import { expect, test } from 'vitest'

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
const isPinned = () => Date.now() < Date.parse('2025-02-01')

function logging(name, log, overrides = {}) {
  return defineFake({
    name,
    setup: () => (log.push(`setup ${name}`), { name }),
    teardown: (controls) => log.push(`teardown ${controls.name}${isPinned() ? '' : ' too late'}`),
    ...overrides,
  })
}

function broken(message) {
  return () => {
    throw new Error(message)
  }
}

test('fakes start in order, see the earlier ones, and are undone in reverse before ours', () => {
  const log = []
  const second = logging('b', log, { setup: (env) => ({ name: `b after ${env.a.name}` }) })
  const env = createTestEnv({ fakes: [logging('a', log), second] })
  expect(env.b.name).toBe('b after a')
  env.restore()
  env.restore()
  expect(log).toEqual(['setup a', 'teardown b after a', 'teardown a'])
})

test('a setup that throws leaves nothing installed', async () => {
  const log = []
  const fakes = [logging('a', log), logging('b', log, { setup: broken('no b') })]
  expect(() => createTestEnv({ fakes })).toThrow('no b')
  await expect(withTestEnv({ fakes }, () => log.push('body'))).rejects.toThrow('no b')
  expect([log, isPinned()]).toEqual([['setup a', 'teardown a', 'setup a', 'teardown a'], false])
})

test('a teardown that throws is the verdict, and the others still run', () => {
  const log = []
  const env = createTestEnv({ fakes: [logging('a', log), logging('b', log, { teardown: broken('stuck') })] })
  expect(() => env.restore()).toThrow('stuck')
  expect([log.at(-1), isPinned()]).toEqual(['teardown a', false])
})

test('withTestEnv awaits both steps, in virtual time, also when the body throws', async () => {
  const times = []
  const slow = defineFake({
    name: 'slow',
    setup: () => sleep(60_000).then(Date.now),
    teardown: (started) => sleep(60_000).then(() => times.push(started, Date.now())),
  })
  await expect(withTestEnv({ now: 0, fakes: [slow] }, broken('the body'))).rejects.toThrow('the body')
  expect(times).toEqual([60_000, 120_000])
})

test.each(['setup', 'teardown'])('a %s that hangs is named after its timeout', async (step) => {
  const fake = logging('db', [], { timeout: '20ms', [step]: () => new Promise(() => {}) })
  await expect(withTestEnv({ fakes: [fake] }, () => {})).rejects.toMatchObject({
    code: 'SNOWGLOBE_WAIT_TIMEOUT',
    message: expect.stringContaining(`The ${step} of the fake 'db' did not finish in 20 ms`),
  })
})

test('createTestEnv() and restore() say that they cannot wait', async () => {
  const log = []
  const create = (overrides) => createTestEnv({ fakes: [logging('db', log, overrides)] })
  expect(() => create({ setup: async () => log.push('began') })).toThrow('createTestEnv() cannot wait')
  expect(() => create({ setup: () => Promise.resolve({ name: 'late' }) })).toThrow('createTestEnv() cannot wait')
  await sleep(1)
  expect(log).toEqual(['teardown late too late'])
  expect(create({ teardown: async () => {} }).restore).toThrow('restore() cannot wait')
  expect(isPinned()).toBe(false)
})

test.each([
  [() => defineFake({ name: 'clock', setup() {} }), 'Choose another name'],
  [() => defineFake({ name: '__proto__', setup() {} }), 'Choose another name'],
  [() => defineFake({ setup() {} }), 'Invalid fake.name: undefined'],
  [() => defineFake({ name: 'db' }), 'Invalid fake.setup'],
  [() => defineFake({ name: 'db', setup() {}, undo() {} }), "Did you mean 'fake.teardown'?"],
  [() => defineFake({ name: 'db', setup() {}, timeout: -1 }), 'cannot be negative'],
  [() => createTestEnv({ fakes: logging('db', []) }), 'Give a list'],
  [() => createTestEnv({ fakes: [{ name: 'db', setup() {} }] }), 'what defineFake() returns'],
  [() => createTestEnv({ fakes: [logging('db', []), logging('db', [])] }), 'Two fakes have it'],
])('bad input %# gets its fix', (call, message) => {
  expect(call).toThrow(
    expect.objectContaining({ code: 'SNOWGLOBE_INVALID_OPTION', message: expect.stringContaining(message) }),
  )
  expect(isPinned()).toBe(false)
})

test('a timer that only yields runs before the custom fakes are undone', async () => {
  const order = []
  const fakes = [defineFake({ name: 'mailer', setup: () => {}, teardown: () => void order.push('undone') })]
  const leaveTimer = () => void setTimeout(() => order.push('timer'))
  await withTestEnv({ fakes }, leaveTimer)
  const env = createTestEnv({ fakes })
  leaveTimer()
  env.restore()
  expect(order).toEqual(['timer', 'undone', 'timer', 'undone'])
})
