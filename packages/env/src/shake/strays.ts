// On a clock that tests share, as they share a real one, a timer that one of them leaves fires during another.
import type { VirtualClock } from '@snowglobe/clock'
import { describeSite, real } from '@snowglobe/core'
import type { Ledger } from './ledger.ts'
import { OPERATIONS, type Stray, type TestKey } from './protocol.ts'

/** Lets time pass as a test starts. What falls due meanwhile fires at the event loop's first turn. */
export function pauseAtStart({ driver, time, world }: VirtualClock, ledger: Ledger): void {
  const ms = driver.mode === 'auto' ? ledger.take(`${OPERATIONS.pause} #1`) : 0
  if (ms === 0) return
  driver.skipTo(time.elapsed() + ms)
  real.setImmediate(() => world.live && driver.runUntil(time.elapsed()))
}

/** Knows which test has left each of the pending timers of a file. */
export class Strays {
  readonly #origins = new WeakMap<object, { from: TestKey; endedAt: number }>()

  /** Call it as a test starts. Call the result as it ends, with what has fired, to learn which of that was stray. */
  watch(clock: VirtualClock, key: TestKey): (fired: readonly Pick<Stray, 'text' | 'where'>[]) => Stray[] {
    const now = clock.time.elapsed()
    const pending = clock.visibleTimers().flatMap(({ task }): Stray[] => {
      const origin = this.#origins.get(task)
      if (!origin) return []
      return [{ text: task.what, where: describeSite(task.site), from: origin.from, pause: now - origin.endedAt }]
    })
    return (fired) => {
      for (const { task } of clock.visibleTimers())
        if (!task.isShared && !this.#origins.has(task))
          this.#origins.set(task, { from: key, endedAt: clock.time.elapsed() })
      return pending.filter(({ text, where }) => fired.some((it) => it.text === text && it.where === where))
    }
  }
}
