import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { hold, visitCounter } from '../../src/holds.ts'

test('a hold lapses on time', async () => {
  const held = hold(20)
  await sleep(20)
  expect(held.hasLapsed()).toBe(true)
})
test('a hold lasts until shortly before its end', async () => {
  const held = hold(30)
  await sleep(19)
  expect(held.hasLapsed()).toBe(false)
})
test('a new hold has all its time left', () => expect(hold(500).left()).toBe(500))
test('two visits in a row are counted together', async () => {
  const visit = visitCounter()
  visit()
  await sleep(20)
  expect(visit()).toBe(2)
})

test('a hold has lapsed well after its end', async () => {
  const held = hold(10)
  await sleep(20)
  expect(held.hasLapsed()).toBe(true)
})
test('a long hold outlasts a short wait', async () => {
  const held = hold(60_000)
  await sleep(19)
  expect(held.hasLapsed()).toBe(false)
})
test('a new hold has no more than its time left', () => expect(hold(500).left()).toBeLessThanOrEqual(500))
test('a first visit counts as one', () => expect(visitCounter()()).toBe(1))
