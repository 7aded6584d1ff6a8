import { builtinModules, createRequire } from 'node:module'
import { expect, test, vi } from 'vitest'

const require = createRequire(import.meta.url)
const DEPRECATED = /^(_|sys$|punycode$|wasi$|trace_events$|domain$|repl$|node:)/
const modules = builtinModules.filter((name) => !DEPRECATED.test(name)).map((name) => [name, require(name)])

/** The descriptor of every property of the globals and the built-in modules, down to their prototypes. */
function descriptors() {
  const found = new Map()
  const seen = new Set([
    process.env,
    process.moduleLoadList,
    require.cache,
    require('node:module')._pathCache,
    globalThis.__vitest_worker__,
  ])
  let level = [
    ['globalThis', globalThis],
    ['crypto', crypto],
    ['subtle', crypto.subtle],
    ['performance', performance],
    ...modules,
  ]
  for (let depth = 0; depth < 3; depth++) {
    level = level.flatMap(([path, object]) => {
      if (Object(object) !== object || seen.has(object)) return []
      seen.add(object)
      found.set(`${path}.[[Prototype]]`, { value: Object.getPrototypeOf(object) })
      const names = Object.getOwnPropertyNames(object).filter((name) => !name.startsWith('__vitest'))
      const children = names.map((name) => [`${path}.${name}`, Object.getOwnPropertyDescriptor(object, name)])
      for (const [name, descriptor] of children)
        if (Object(descriptor.value) === descriptor.value || descriptor.get) found.set(name, descriptor)
      return [
        ...children.map(([name, { value }]) => [name, value]),
        [`${path}.[[Prototype]]`, Object.getPrototypeOf(object)],
      ]
    })
  }
  return found
}

function changedSince(before) {
  const now = descriptors()
  const fields = ['value', 'get', 'set', 'writable', 'enumerable', 'configurable']
  return [...new Set([...before.keys(), ...now.keys()])].filter((path) =>
    fields.some((field) => before.get(path)?.[field] !== now.get(path)?.[field]),
  )
}

// Node turns many lazy globals into values when they are first read, whoever reads them.
for (const name of Object.getOwnPropertyNames(globalThis)) if (!name.endsWith('Storage')) void globalThis[name]
const pristine = descriptors()
const { createTestEnv, currentEnv, withTestEnv } = await import('snowglobe')
const changedByImport = changedSince(pristine)
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

test('importing patches nothing', () => {
  expect(changedByImport).toEqual([])
})

test('restore() gives every property its original descriptor, and can be called twice', async () => {
  const env = createTestEnv()
  await sleep(1000)
  expect(changedSince(pristine)).toEqual(
    expect.arrayContaining(['globalThis.setTimeout', 'globalThis.Math.random', 'crypto.randomUUID']),
  )
  env.restore()
  env.restore()
  expect(changedSince(pristine)).toEqual([])
})

test('so does a test that throws', async () => {
  const failure = new Error('boom')
  await expect(withTestEnv({}, () => Promise.reject(failure))).rejects.toBe(failure)
  expect(() => {
    using _env = createTestEnv()
    throw failure
  }).toThrow(failure)
  expect(changedSince(pristine)).toEqual([])
})

test('a second env in one async context says where the first was made', () => {
  using first = createTestEnv()
  expect(() => createTestEnv()).toThrow(
    expect.objectContaining({
      code: 'SNOWGLOBE_CONFLICT',
      message: expect.stringMatching(/the env made at .*lifecycle\.test\.ts:\d+/),
    }),
  )
  expect(currentEnv()).toBe(first)
})

test('real() escapes the fakes, across awaits too', async () => {
  using env = createTestEnv({ now: 0 })
  expect(await env.real(() => sleep(1).then(Date.now))).toBeGreaterThan(1e12)
  expect(Date.now()).toBe(0)
})

test('timers that the env still held never fire', async () => {
  const callback = vi.fn()
  await withTestEnv({}, () => void setTimeout(callback, 2))
  await sleep(20)
  expect(callback).not.toHaveBeenCalled()
})

test('the timer limit ends withTestEnv() and names the timer', async () => {
  const forever = withTestEnv({ clock: { timerLimit: 200 } }, () => new Promise(() => setInterval(() => {}, 30_000)))
  await expect(forever).rejects.toMatchObject({
    code: 'SNOWGLOBE_TIMER_LIMIT',
    message: expect.stringContaining('setInterval of 30 s'),
  })
})

const tools = {
  'a spy': [() => vi.spyOn(globalThis, 'setTimeout'), () => vi.restoreAllMocks()],
  "Vitest's fake timers": [() => vi.useFakeTimers(), () => vi.useRealTimers()],
}
const orders = ['env tool /tool /env', 'env tool /env /tool', 'tool env /env /tool', 'tool env /tool /env']
test.each(Object.keys(tools).flatMap((tool) => orders.map((order) => [tool, order])))(
  '%s leaves the next test clean: %s',
  async (tool, order) => {
    let env
    const steps = {
      env: () => (env = createTestEnv()),
      '/env': () => env.restore(),
      tool: tools[tool][0],
      '/tool': tools[tool][1],
    }
    for (const step of order.split(' ')) steps[step]()
    await sleep(1)
    expect([vi.isMockFunction(setTimeout), Date.now() > Date.parse('2025-02-01')]).toEqual([false, true])
    expect(await withTestEnv({ now: 0 }, () => sleep(86_400_000).then(() => Date.now()))).toBe(86_400_000)
    expect(setTimeout).toBe(pristine.get('globalThis.setTimeout').value)
  },
)
