import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { PostgresFraming } from '../../src/work/framing/postgres.ts'
import { RedisFraming } from '../../src/work/framing/redis.ts'

const RUNS = { seed: 1, numRuns: 300 }
const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part, 'latin1')))
const int32 = (value) => Buffer.from(Uint32Array.of(value).buffer).reverse()
const noise = fc.uint8Array({ maxLength: 40 }).map((array) => Buffer.from(array).toString('latin1'))

// A step is what one side says, and the state that must follow.
const sent = (data, state = 'owed') => ({ side: 'sent', data, state })
const received = (data, state = 'settled') => ({ side: 'received', data, state })

const message = (type, body = '') => bytes(type, int32(body.length + 4), body)
const messages = (types, body) => bytes(...[...types].map((type) => message(type, body)))
const STARTUP = message('', bytes(int32(196_608), 'user\0me\0\0'))
const postgresOpening = fc
  .tuple(fc.boolean(), fc.boolean())
  .map(([tls, password]) => [
    ...(tls ? [sent(message('', int32(80_877_103))), received(bytes('S'), 'owed')] : []),
    sent(STARTUP),
    ...(password ? [received(message('R', int32(3))), sent(message('p', 'secret\0'))] : []),
    received(bytes(message('R', int32(0)), messages('SSK', 'x')), 'owed'),
    received(message('Z', 'I')),
  ])
const postgresExchange = noise.chain((body) => {
  const ask = (types, state) => sent(messages(types, body), state)
  const reply = (types, state) => received(messages(types, body), state)
  return fc.constantFrom(
    [ask('Q'), reply('NC', 'owed'), reply('TDDCZ')],
    [ask('QQ'), reply('EZ', 'owed'), reply('ACZ')],
    [ask('PBDE', 'settled'), ask('S'), reply('12TDC', 'owed'), reply('Z')],
    [ask('PDH'), reply('1t', 'owed'), reply('n'), ask('BESBES'), reply('2CZ', 'owed'), reply('2IZ')],
    [ask('PBEH'), reply('12Ds'), ask('EH'), reply('DC'), ask('CS'), reply('3Z')],
    [ask('PBEH'), reply('E'), ask('BEH', 'settled'), ask('S'), reply('Z')],
    [ask('PBES'), reply('1E', 'owed'), reply('Z')],
    [ask('Q'), reply('G'), ask('dd', 'settled'), ask('c'), reply('CZ')],
    [ask('PBES'), reply('12G'), ask('d', 'settled'), ask('cS'), reply('CZ')],
    [ask('Q'), reply('G'), ask('d', 'settled'), reply('EZ'), ask('dc', 'settled')],
    [ask('Q'), reply('Hdd', 'owed'), reply('cCZ')],
    [reply('ANS')],
  )
})

const blob = (text, type = '$') => `${type}${text.length}\r\n${text}\r\n`
const list = (items, type = '*', count = items.length) => `${type}${count}\r\n${items.join('')}`
const command = (...words) => bytes(list(words.map((word) => blob(word))))
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(
      '+OK\r\n',
      '-ERR no\r\n',
      ':-7\r\n',
      '$-1\r\n',
      '*-1\r\n',
      '_\r\n',
      '#t\r\n',
      ',1.5\r\n',
      '(12\r\n',
    ),
    fc.tuple(noise, fc.constantFrom('$', '!', '=')).map(([text, type]) => blob(text, type)),
    fc.tuple(fc.array(tie('value'), { maxLength: 3 }), fc.constantFrom('*', '~')).map((args) => list(...args)),
    fc.tuple(tie('value'), tie('value')).map((pair) => list(pair, '%', 1)),
    tie('value').map((described) => list(['+ttl\r\n', ':1\r\n'], '|', 1) + described),
  ),
}))
const redisExchange = (pushType) =>
  fc.tuple(noise, value, value).chain(([text, first, second]) => {
    const push = (kind, last) => list([blob(kind), blob(text), last], pushType)
    return fc.constantFrom(
      [sent(command('GET', text)), received(bytes(first))],
      [
        sent(bytes(command('get', text), command('SET', text, text))),
        received(bytes(first), 'owed'),
        received(bytes(second)),
      ],
      [
        sent(bytes(command('GET', text), command('BLPOP', text, '0'))),
        received(bytes(first), 'blocked'),
        received(bytes(second)),
      ],
      [sent(command('LRANGE', text)), received(bytes(list([blob('message'), blob(text), blob(text)])))],
      [
        sent(bytes(command('SUBSCRIBE', 'a', 'b'), command('PSUBSCRIBE', 'c*'))),
        received(bytes(push('subscribe', ':1\r\n'), push('message', blob(text)), push('subscribe', ':2\r\n')), 'owed'),
        received(bytes(push('psubscribe', ':3\r\n'), push('pmessage', blob(text)))),
        sent(command('UNSUBSCRIBE')),
        received(bytes(push('unsubscribe', ':2\r\n'), push('message', blob(text))), 'owed'),
        received(bytes(push('unsubscribe', ':1\r\n'))),
        sent(command('PUNSUBSCRIBE')),
        received(bytes(push('punsubscribe', ':0\r\n'))),
      ],
    )
  })

const sessionOf = (opening, exchange) =>
  fc.tuple(opening, fc.array(exchange, { minLength: 1, maxLength: 6 })).map((parts) => parts.flat(2))
const sizes = fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 1 })

/** Feeds one step in chunks of those sizes, and gives the state after each. */
function feed(framing, { side, data }, chunkSizes) {
  const states = []
  for (let at = 0; at < data.length;) {
    framing[side](data.subarray(at, (at += chunkSizes[states.length % chunkSizes.length])))
    states.push(framing.state)
  }
  return states
}

describe.each([
  ['Postgres', PostgresFraming, sessionOf(postgresOpening, postgresExchange)],
  ['RESP2', RedisFraming, sessionOf(fc.constant([]), redisExchange('*'))],
  ['RESP3', RedisFraming, sessionOf(fc.constant([]), redisExchange('>'))],
])('%s', (_, Framing, session) => {
  test('however the bytes are split, it knows what is owed', () => {
    const property = fc.property(session, sizes, (steps, chunkSizes) => {
      const framing = new Framing()
      for (const step of steps) {
        const states = feed(framing, step, chunkSizes)
        expect(states.at(-1)).toBe(step.state)
        expect(states).not.toContain('lost')
        if (step.side === 'received' && step.state !== 'settled') expect(states).not.toContain('settled')
      }
    })
    fc.assert(property, RUNS)
  })

  test('a byte that begins no message loses it for good', () => {
    const property = fc.property(
      session,
      sizes,
      fc.nat(),
      fc.integer({ min: 128, max: 255 }),
      (steps, chunkSizes, nth, byte) => {
        const framing = new Framing()
        const damaged = nth % steps.length
        for (const [index, step] of steps.entries()) {
          const data = index === damaged ? bytes([byte], step.data) : step.data
          expect(feed(framing, { ...step, data }, chunkSizes).at(-1)).toBe(index < damaged ? step.state : 'lost')
        }
      },
    )
    fc.assert(property, RUNS)
  })

  test('any damage gives the same states for every split, and never an error', () => {
    const damage = fc.record({ nth: fc.nat(), at: fc.nat(), removed: fc.nat(5), added: noise })
    let losses = 0
    const property = fc.property(session, sizes, damage, (steps, chunkSizes, { nth, at, removed, added }) => {
      const [whole, split] = [new Framing(), new Framing()]
      for (const [index, { side, data }] of steps.entries()) {
        const cut = at % data.length
        const isDamaged = index === nth % steps.length
        const step = {
          side,
          data: isDamaged ? bytes(data.subarray(0, cut), added, data.subarray(cut + removed)) : data,
        }
        const wasLost = whole.state === 'lost'
        feed(whole, step, [Infinity])
        feed(split, step, chunkSizes)
        expect(split.state).toBe(wasLost ? 'lost' : whole.state)
      }
      if (whole.state === 'lost') losses++
    })
    fc.assert(property, RUNS)
    expect(losses).toBeGreaterThan(RUNS.numRuns / 2)
  })
})

test.each([['MONITOR'], ['CLIENT', 'REPLY', 'OFF'], ['PSYNC', '?', '-1']])(
  'Redis is not followed past %s',
  (...words) => {
    const framing = new RedisFraming()
    framing.sent(command(...words))
    expect(framing.state).toBe('lost')
  },
)
