import assert from 'node:assert/strict'
import { test } from 'node:test'
import { http, HttpResponse } from 'msw'
import { createTestEnv } from 'snowglobe'
import { deliver } from '../src/deliver.js'

const HOOK = 'https://shop.test/hook'

test('tries again after a reset connection', async () => {
  const { net } = createTestEnv({ net: { handlers: [http.post(HOOK, () => new HttpResponse(null, { status: 204 }))] } })
  net.fail({ url: HOOK, code: 'ECONNRESET', times: 2 })
  assert.equal(await deliver(HOOK, { paid: true }), true)
  assert.deepEqual(await net.requests[2].json(), { paid: true })
})

test('gives up after about a quarter of an hour', async () => {
  createTestEnv({ net: { handlers: [http.post(HOOK, () => new HttpResponse(null, { status: 503 }))] } })
  const start = Date.now()
  assert.equal(await deliver(HOOK, {}), false)
  const minutes = (Date.now() - start) / 60_000
  assert.ok(minutes >= 15 && minutes <= 16.5)
})
