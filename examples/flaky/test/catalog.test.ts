import { setTimeout as sleep } from 'node:timers/promises'
import { http, HttpResponse } from 'msw'
import { createTestEnv, currentEnv } from 'snowglobe'
import { beforeEach, expect, test } from 'vitest'
import { loadNames, loadNamesAsTheyCome, SearchBox } from '../src/catalog.ts'

const products = http.get('https://shop.test/products/:id', ({ params }) => HttpResponse.json({ name: params.id }))
beforeEach(() => currentEnv().net.use(products))

test('products are listed in the order asked for', async () => {
  expect(await loadNamesAsTheyCome(['hat', 'cap'])).toEqual(['hat', 'cap'])
})
test('the search box shows the latest query', async () => {
  const box = new SearchBox()
  await Promise.all([box.type('so'), box.type('socks')])
  expect(box.shown).toBe('socks')
})

test('names keep their order', async () => expect(await loadNames(['hat', 'cap'])).toEqual(['hat', 'cap']))
test('every product arrives', async () =>
  expect((await loadNamesAsTheyCome(['hat', 'cap'])).sort()).toEqual(['cap', 'hat']))
test('a reset connection is an error', async () => {
  currentEnv().net.fail({ code: 'ECONNRESET' })
  await expect(loadNames(['hat'])).rejects.toThrow('fetch failed')
})
test('a refresh comes after exactly a minute', async () => {
  const start = Date.now()
  await loadNames(['hat', 'cap'])
  await sleep(60_000)
  expect(Date.now() - start).toBe(60_000)
})
test('a search needs no advance of a manual clock', async () => {
  createTestEnv({ clock: { mode: 'manual' } })
  const box = new SearchBox()
  await box.type('hat')
  expect(box.shown).toBe('hat')
})
