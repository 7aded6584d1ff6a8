import { once } from 'node:events'
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, onTestFinished, test } from 'vitest'
import { hashPin, openWarehouse } from '../../src/warehouse.ts'

async function warehouse() {
  const opened = await openWarehouse()
  onTestFinished(opened.close)
  return opened
}

test('an order is in after a short wait', async () => {
  const { orders, send } = await warehouse()
  send('hat').resume()
  await sleep(20)
  expect(orders).toEqual(['hat'])
})
test('orders are taken in the order sent', async () => {
  const { orders, send } = await warehouse()
  await Promise.all([text(send('hat')), text(send('cap'))])
  expect(orders).toEqual(['hat', 'cap'])
})
test('a confirmation comes in one piece', async () => {
  const { send } = await warehouse()
  const [data] = await once(send('hat'), 'data')
  expect(String(data)).toBe('confirmed hat')
})
test('a PIN is hashed after a short wait', async () => {
  let isHashed = false
  void hashPin('1234').then(() => (isHashed = true))
  await sleep(20)
  expect(isHashed).toBe(true)
})

test('an order is in when the warehouse says so', async () => {
  const { orders, server, send } = await warehouse()
  send('hat').resume()
  await once(server, 'order')
  expect(orders).toEqual(['hat'])
})
test('every order is taken', async () => {
  const { orders, send } = await warehouse()
  await Promise.all([text(send('hat')), text(send('cap'))])
  expect(orders.toSorted()).toEqual(['cap', 'hat'])
})
test('a whole confirmation names the order', async () => {
  const { send } = await warehouse()
  expect(await text(send('hat'))).toBe('confirmed hat')
})
test('a PIN always has the same hash', async () => expect(await hashPin('1234')).toEqual(await hashPin('1234')))
