import { createTestEnv, currentEnv, defineFake, withTestEnv } from 'snowglobe'
import { setupTestEnv } from 'snowglobe/vitest'
import { expect, test } from 'vitest'

let running = 0
const outbox = defineFake({ name: 'outbox', setup: () => (running++, []), teardown: () => running-- })
setupTestEnv({ fakes: [outbox] })

test('naming a shared fake again keeps its state', () => {
  currentEnv().outbox.push('mail')
  expect([createTestEnv({ fakes: [outbox] }).outbox, running]).toEqual([['mail'], 1])
})

test('a test can add an async fake with withTestEnv', async () => {
  const token = defineFake({ name: 'token', setup: async () => 'secret' })
  expect(await withTestEnv({ fakes: [token] }, (env) => [env.token, env.outbox])).toEqual(['secret', []])
})

test('another fake of the same name is a conflict', () => {
  const other = defineFake({ name: 'outbox', setup: () => [] })
  expect(() => createTestEnv({ fakes: [other] })).toThrow(expect.objectContaining({ code: 'SNOWGLOBE_CONFLICT' }))
})

test('an env that is made after restore() gets the shared fakes afresh', () => {
  currentEnv().outbox.push('mail')
  currentEnv().restore()
  expect(running).toBe(0)
  expect([createTestEnv().outbox, running]).toEqual([[], 1])
})
