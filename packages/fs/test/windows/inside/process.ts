import assert from 'node:assert/strict'
import { test } from 'node:test'
import { withTestEnv } from 'snowglobe'

test("the host's zone comes back after an env", async () => {
  const zone = () => [new Date(0).getHours(), Intl.DateTimeFormat().resolvedOptions().timeZone, process.env.TZ]
  const before = zone()
  assert.deepEqual(await withTestEnv({ timezone: 'Asia/Tokyo' }, zone), [9, 'Asia/Tokyo', 'Asia/Tokyo'])
  assert.deepEqual(zone(), before)
})

test('a variable that is set in another case comes back while a concurrent test runs', async () => {
  process.env.Mixed = 'first'
  let finish
  const other = withTestEnv({}, () => new Promise((resolve) => (finish = resolve)))
  await withTestEnv({ vars: { MIXED: 'second' } }, () => assert.equal(process.env.mixed, 'second'))
  assert.equal(process.env.Mixed, 'first')
  finish()
  await other
})
