const { createTestEnv } = require('snowglobe')
const { http, HttpResponse } = require('snowglobe/msw')
const { createRates } = require('../src/rates.js')

const bank = (rate) => http.get('https://bank.test/rates/EUR', () => HttpResponse.json({ rate }))

test('keeps a rate for an hour', async () => {
  const env = createTestEnv({ net: { handlers: [bank(1.1)] } })
  const rateOf = createRates()
  await rateOf('EUR')
  env.net.use(bank(1.2))

  await env.clock.advance('59m')
  expect(await rateOf('EUR')).toBe(1.1)
  await env.clock.advance('1m')
  expect(await rateOf('EUR')).toBe(1.2)
})

test('serves a stale rate while the bank is down', async () => {
  const env = createTestEnv({ net: { handlers: [bank(1.1)] } })
  const rateOf = createRates()
  await rateOf('EUR')
  await env.clock.advance('1d')
  env.net.fail({ url: 'https://bank.test/*', code: 'ECONNREFUSED' })

  expect(await rateOf('EUR')).toBe(1.1)
  expect(env.net.requests).toHaveLength(2)
})
