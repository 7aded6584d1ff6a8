import fc from 'fast-check'
import { withTestEnv } from 'snowglobe'
import { expect, test } from 'vitest'

// Node leaves a timer's order against an immediate open, and that of two timers which were set in different
// callbacks or with different delays but are due close together. So each run is compared pair by pair, on the pairs
// whose order Node defines however slow the machine is.
const { program } = fc.letrec((tie) => ({
  step: fc.record({
    kind: fc.constantFrom(
      'tick',
      'promise',
      'microtask',
      'immediate',
      'timeout',
      'timeout',
      'interval',
      'sleep',
      'cleared',
    ),
    delay: fc.constantFrom(0, 1, 2, 4),
    body: fc.oneof({ maxDepth: 3 }, fc.constant([]), tie('program')),
  }),
  program: fc.array(tie('step'), { maxLength: 4 }),
}))
const isTimer = (kind) => ['timeout', 'interval', 'sleep'].includes(kind)

/** Runs a program. Each event names the macrotask that it ran in, and the event that scheduled it. */
function run(steps) {
  return new Promise((resolve) => {
    const events = []
    let open = 0
    let scheduled = 0
    function schedule(list, parent) {
      list.forEach(({ kind, delay, body }, index) => {
        if (kind === 'cleared') return clearTimeout(setTimeout(() => events.push({ id: 'cleared' }), delay))
        const event = { id: `${parent.id}.${index}`, kind, delay: Math.max(1, delay), parent, order: scheduled++ }
        event.task = kind === 'immediate' || isTimer(kind) ? event : parent.task
        open++
        const fire = () => {
          events.push(event)
          schedule(body, event)
          if (--open === 0) resolve(events)
        }
        const starters = {
          tick: () => process.nextTick(fire),
          promise: () => Promise.resolve().then(fire),
          microtask: () => queueMicrotask(fire),
          immediate: () => setImmediate(fire),
          timeout: () => setTimeout(fire, delay),
          sleep: () => new Promise((wake) => setTimeout(wake, delay)).then(fire),
          interval: () => {
            const timer = setInterval(() => fire(clearInterval(timer)), delay)
          },
        }
        starters[kind]()
      })
    }
    setImmediate(() => {
      const root = { id: '' }
      root.task = root
      schedule([{ kind: 'tick', delay: 0, body: [] }, ...steps], root)
    })
  })
}

/** Whether Node promises that macrotask `a` runs before macrotask `b`. */
function precedes(a, b) {
  if (a === b || !b.parent) return false
  const source = b.parent.task
  if (a === source || precedes(a, source)) return true
  if (!a.parent) return false
  const setEarlier = a.parent.task === source ? a.order < b.order : precedes(a.parent.task, source)
  if (a.kind === 'immediate') return setEarlier && b.kind === 'immediate'
  return setEarlier && isTimer(b.kind) && a.delay === b.delay
}

test("random programs give the order of Node's real timers, wherever Node defines it", async () => {
  let compared = 0
  const property = fc.asyncProperty(program, async (steps) => {
    const real = await run(steps)
    const virtual = await withTestEnv({}, () => run(steps))
    const position = new Map(virtual.map((event, index) => [event.id, index]))
    expect([...position.keys()].sort()).toEqual(real.map((event) => event.id).sort())
    for (const [index, a] of real.entries()) {
      for (const b of real.slice(index + 1)) {
        expect(precedes(b.task, a.task)).toBe(false)
        if (a.task !== b.task && !precedes(a.task, b.task)) continue
        compared++
        if (position.get(a.id) > position.get(b.id))
          throw new Error(`${a.id} (${a.kind}) came after ${b.id} (${b.kind})`)
      }
    }
  })
  await fc.assert(property, { seed: 20_250_115, numRuns: 400 })
  expect(compared).toBeGreaterThan(5000)
})

test('timers of one instant run back to back, before the immediates that they queue', async () => {
  const log = []
  await withTestEnv({}, async (env) => {
    for (const name of ['a', 'b']) {
      setTimeout(() => {
        log.push(name)
        setImmediate(() => log.push(`immediate ${name}`))
        queueMicrotask(() => log.push(`microtask ${name}`))
      }, 10)
    }
    setTimeout(() => log.push('later'), 11)
    setTimeout(() => log.push('sooner'), 9)
    await env.clock.runAll()
  })
  expect(log).toEqual(['sooner', 'a', 'microtask a', 'b', 'microtask b', 'immediate a', 'immediate b', 'later'])
})
