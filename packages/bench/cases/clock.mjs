// One measurement of the clock or of Math.random. Usage: node --expose-gc clock.mjs <work> <stack> <size>
import { measure } from '../harness/case.mjs'

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

await measure({
  stacks: {
    async snowglobe() {
      const { createTestEnv } = await import('snowglobe')
      return () => createTestEnv({ clock: { timerLimit: Infinity } })
    },
    node: () => () => {},
    async byHand() {
      const [{ default: FakeTimers }, { default: seedrandom }] = await Promise.all([
        import('@sinonjs/fake-timers'),
        import('seedrandom'),
      ])
      return () => {
        Math.random = seedrandom('7')
        FakeTimers.install({ toFake: ['setTimeout', 'Date'] }).setTickMode({ mode: 'nextAsync' })
      }
    },
  },
  works: {
    async sleeps(count) {
      for (let done = 0; done < count; done++) await sleep(1000)
    },
    async pendingTimers(count, noteMemory) {
      const all = Array.from({ length: count }, (_, index) => sleep(1 + ((index * 7919) % count)))
      noteMemory()
      await Promise.all(all)
    },
    setAndClear(count) {
      // With another timer of that delay pending, Node keeps its list, and is at its quickest.
      const other = setTimeout(() => {}, 1000)
      for (let done = 0; done < count; done++) clearTimeout(setTimeout(() => done, 1000))
      clearTimeout(other)
    },
    setThenClear(count) {
      const timers = Array.from({ length: count }, (_, index) => setTimeout(() => index, 1000 + (index % 100)))
      for (const timer of timers) clearTimeout(timer)
    },
    dateNow(count) {
      let sum = 0
      for (let done = 0; done < count; done++) sum += Date.now()
      return sum
    },
    mathRandom(count) {
      let sum = 0
      for (let done = 0; done < count; done++) sum += Math.random()
      return sum
    },
  },
})
