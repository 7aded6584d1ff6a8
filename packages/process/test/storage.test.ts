import { JSDOM } from 'jsdom'
import { createTestEnv, withTestEnv } from 'snowglobe'
import { expect, test, vi } from 'vitest'

function exercise(storage) {
  const seen = [storage.getItem('none'), storage.none, storage.key(0), String(storage)]
  storage.setItem(1, { a: 1 })
  storage.direct = null
  storage.setItem('getItem', 'shadowed')
  storage.setItem('', '')
  seen.push(storage.length, storage[1], storage.getItem('direct'), storage.getItem('getItem'), storage.getItem(''))
  seen.push(typeof storage.getItem, 'direct' in storage, storage.key(1), storage.key(9), JSON.stringify(storage))
  delete storage.direct
  storage.removeItem('1')
  seen.push(Object.keys(storage), storage.length)
  try {
    storage.setItem('big', 'x'.repeat(5_000_000))
  } catch (error) {
    seen.push(error.name, storage.getItem('big'))
  }
  storage.clear()
  return [...seen, storage.length]
}

test("behaves as jsdom's storage does", () => {
  const expected = exercise(new JSDOM('', { url: 'https://app.test' }).window.localStorage)
  using _ = createTestEnv()
  expect([exercise(localStorage), exercise(sessionStorage)]).toEqual([expected, expected])
})

test('each env has its own, also through a reference saved earlier', async () => {
  const saved = await withTestEnv({}, () => (localStorage.setItem('old', '1'), localStorage))
  const write = (name) =>
    withTestEnv({}, async () => {
      saved.setItem(name, '1')
      await new Promise((resolve) => setTimeout(resolve, 10))
      return [Object.keys(localStorage), sessionStorage.length]
    })
  expect(await Promise.all([write('a'), write('b')])).toEqual([
    [['a'], 0],
    [['b'], 0],
  ])
})

test('can be spied on, and is gone with the env', () => {
  const before = Object.getOwnPropertyDescriptor(globalThis, 'localStorage')
  const env = createTestEnv()
  const spies = [vi.spyOn(Storage.prototype, 'setItem'), vi.spyOn(localStorage, 'getItem')]
  localStorage.setItem('a', localStorage.getItem('b'))
  expect(spies.map((spy) => spy.mock.calls)).toEqual([[['a', null]], [['b']]])
  vi.restoreAllMocks()
  expect({ ...localStorage }).toEqual({ a: 'null' })
  env.restore()
  expect(Object.getOwnPropertyDescriptor(globalThis, 'localStorage')).toEqual(before)
})

test("leaves a project's own stand-in alone", ({ onTestFinished }) => {
  const own = { getItem: () => 'own' }
  vi.stubGlobal('localStorage', own)
  onTestFinished(() => void vi.unstubAllGlobals())
  using _ = createTestEnv()
  expect(localStorage).toBe(own)
})
