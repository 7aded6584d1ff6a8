import 'snowglobe/vitest/setup'
import crypto, { randomBytes, randomInt, randomUUID } from 'node:crypto'
import { promisify } from 'node:util'
import { faker } from '@faker-js/faker'
import fc from 'fast-check'
import lodash from 'lodash'
import { customRandom, random as unpooled, urlAlphabet } from 'nanoid'
import { nanoid as nanoid3 } from 'nanoid3'
import { customAlphabet, nanoid as nanoid5 } from 'nanoid5'
import { createTestEnv, currentEnv } from 'snowglobe'
import { v4, v7 } from 'uuid'
import * as uuid9 from 'uuid9'
import { describe, expect, test } from 'vitest'

const drawWith = (seed, draw) => draw(createTestEnv({ seed }))
const hex = (view) => Buffer.from(view.buffer, view.byteOffset, view.byteLength).toString('hex')

// A seed's stream is public API. If these values change, users' pinned reproductions break.
test('known outputs', () => {
  const { random } = createTestEnv({ seed: 42 })
  expect({
    math: [Math.random(), Math.random()],
    bytes: randomBytes(6).toString('hex'),
    int: randomInt(1_000_000),
    uuid: randomUUID(),
    controls: [
      random.float(),
      random.int(1, 100),
      random.pick([...'abcdef']),
      random.shuffle([1, 2, 3, 4]).join(''),
      hex(random.bytes(3)),
      random.uuid(),
    ],
    fork: random.fork('users').float(),
  }).toMatchInlineSnapshot(`
    {
      "bytes": "caf50c380297",
      "controls": [
        0.4754448793067233,
        34,
        "a",
        "4312",
        "c3078e",
        "8cf696bf-c2e1-4cd5-af0d-cf9598909ae7",
      ],
      "fork": 0.2677019858321179,
      "int": 36938,
      "math": [
        0.46046434405782044,
        0.17521159564607014,
      ],
      "uuid": "2081140c-59fb-4b90-9430-a025250d80fe",
    }
  `)
})

test('the known seed of this test', () => {
  expect(currentEnv().seed).toMatchInlineSnapshot(`"98ee31adc0ef87f7de6eba6b"`)
})

const shortId = customAlphabet('abcdefgh', 12)
test.each([
  ['Math.random', () => Math.random()],
  ["lodash's shuffle", () => lodash.shuffle(lodash.range(30))],
  ['randomUUID', () => randomUUID()],
  ['randomBytes with a callback', () => promisify(randomBytes)(16)],
  ['randomInt with a callback', () => promisify(randomInt)(5, 2 ** 40)],
  ['randomFill', () => promisify(crypto.randomFill)(new Uint32Array(4), 1, 2)],
  ['randomFillSync', () => hex(new Uint8Array(crypto.randomFillSync(new ArrayBuffer(16))))],
  [
    'getRandomValues',
    () => [crypto.getRandomValues(new BigInt64Array(2)), globalThis.crypto.getRandomValues(new Uint8Array(9))],
  ],
  ['Web Crypto UUIDs', () => globalThis.crypto.randomUUID()],
  ['uuid', () => [v4(), v7({ msecs: 0 })]],
  ['uuid 9, which keeps a pool', () => uuid9.v4({})],
  ['nanoid 3 and 5, which keep a pool', () => [nanoid3(), nanoid5(), nanoid5(), shortId()]],
  ['nanoid 6, by the recipe in the docs', () => customRandom(urlAlphabet, 21, unpooled)()],
  [
    'faker, dates included',
    (env) => (faker.seed(env.random.int(0, 2 ** 31)), [faker.string.alpha(20), faker.date.recent()]),
  ],
])('%s follows the seed', async (_, draw) => {
  const first = await drawWith(42, draw)
  expect(await drawWith('other', draw)).not.toEqual(first)
  expect(await drawWith('42', draw)).toEqual(first)
})

test('a partial fill leaves the rest alone, and bad arguments get the errors of Node', () => {
  const filled = crypto.randomFillSync(new Uint32Array(4), 1, 2)
  expect([...filled].map(Boolean)).toEqual([false, true, true, false])
  const calls = [
    () => randomBytes(-1),
    () => randomBytes(1, 'x'),
    () => randomInt(5, 5),
    () => randomInt(() => {}),
    () => crypto.randomFill(Buffer.alloc(1)),
    () => randomUUID(1),
    () => crypto.getRandomValues(new Float32Array(1)),
  ]
  for (const call of calls) {
    let expected
    expect(() =>
      currentEnv().real(() => {
        try {
          call()
        } catch (error) {
          throw (expected = error)
        }
      }),
    ).toThrow()
    expect(call).toThrow(expect.objectContaining({ code: expected.code, message: expected.message }))
  }
})

test('one kind of draw does not move another', () => {
  const undisturbed = drawWith(1, () => [Math.random(), Math.random()])
  const disturbed = drawWith(1, (env) => {
    const first = Math.random()
    env.random.fork('x').float()
    env.random.float()
    randomUUID()
    return [first, Math.random()]
  })
  expect(disturbed).toEqual(undisturbed)
})

describe('two tests with one table', () => {
  const table = new Set()
  test.each([1, 2])('get different UUIDs, even under one name', () => {
    const id = randomUUID()
    expect(table.has(id)).toBe(false)
    table.add(id)
  })
})

test('crypto: false, random: false and real() give unseeded values', () => {
  createTestEnv({ random: { crypto: false } })
  expect(drawWith(1, () => randomUUID())).not.toBe(drawWith(1, () => randomUUID()))
  expect(drawWith(1, (env) => env.real(Math.random))).not.toBe(drawWith(1, (env) => env.real(Math.random)))
  const env = createTestEnv({ random: false })
  expect(drawWith(1, Math.random)).not.toBe(drawWith(1, Math.random))
  expect(() => env.random).toThrow('switched off by random: false')
})

describe('controls', () => {
  test('int() stays in its range, and shuffle() keeps every item', () => {
    const { random } = currentEnv()
    const property = fc.property(fc.integer(), fc.nat(), fc.array(fc.integer()), (min, width, items) => {
      const value = random.int(min, min + width)
      expect(Number.isInteger(value) && value >= min && value <= min + width).toBe(true)
      expect(random.shuffle(items).sort()).toEqual(items.toSorted())
    })
    fc.assert(property, { seed: 1 })
  })

  test('draws are even, also across neighbouring seeds', () => {
    const counts = lodash.countBy(lodash.range(6000), (seed) => drawWith(seed, (env) => env.random.int(1, 6)))
    expect(Object.keys(counts)).toEqual([...'123456'])
    for (const count of Object.values(counts)) expect(Math.abs(count - 1000)).toBeLessThan(120)
  })

  test('unique() never repeats, and says when it has run out', () => {
    const { random } = currentEnv()
    const roll = () => random.unique(() => random.int(1, 6))
    expect(lodash.times(6, roll).sort()).toEqual([1, 2, 3, 4, 5, 6])
    expect(roll).toThrow('no new value')
  })

  test('a fork depends on its label alone', () => {
    const { random } = currentEnv()
    const first = random.fork('a').uuid()
    random.float()
    expect([random.fork('a').uuid() === first, random.fork('b').uuid() === first]).toEqual([true, false])
  })

  test.each([
    (r) => r.int(2, 1),
    (r) => r.int(0.5, 1),
    (r) => r.pick([]),
    (r) => r.shuffle('abc'),
    (r) => r.bytes(-1),
    (r) => r.fork(),
  ])('%s is refused', (call) => {
    expect(() => call(currentEnv().random)).toThrow(expect.objectContaining({ code: 'SNOWGLOBE_INVALID_OPTION' }))
  })
})
