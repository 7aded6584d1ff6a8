import { delay, http } from 'msw'
import { currentEnv } from 'snowglobe'
import request from 'supertest'
import { expect, test } from 'vitest'
import { createApp } from '../src/app.js'

const hold = (seat) => request(createApp(currentEnv().db)).put(`/holds/${seat}`)

test('holds a seat at its price', async () => {
  const { body } = await hold('A1').expect(201)
  expect(body).toMatchObject({ seat: 'A1', price_cents: 4200, expires_at: '2025-03-01T09:15:00.000Z' })
})

test('frees the seat after 15 minutes', async () => {
  const { clock } = currentEnv()
  // The hold of the test above was rolled back.
  await hold('A1').expect(201)
  await clock.advance('14m59s')
  await hold('A1').expect(409)
  await clock.advance('1s')
  await hold('A1').expect(201)
})

test('holds nothing when the price service is slow', async () => {
  const { db, net } = currentEnv()
  net.use(http.get('https://prices.test/seats/:seat', () => delay(60_000)))
  await hold('A1').expect(502)
  expect((await db.query('select * from holds')).rows).toEqual([])
})
