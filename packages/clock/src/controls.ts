import { describeSite, parseDuration, unsupported, type Duration } from '@snowglobe/core'
import type { VirtualClock } from './clock.ts'
import type { Goal } from './goals.ts'
import { parseInstant, type Instant } from './instant.ts'
import { parseMode, type ClockMode } from './options.ts'
import { FiringCount } from './timer-limit.ts'

/** A timer that has not fired yet. */
export interface PendingTimer {
  /** Such as `setInterval of 30 s`. */
  what: string
  /** Milliseconds until it fires. */
  dueIn: number
  /** Whether it would keep a process alive. */
  ref: boolean
  /** The line that made it, such as `src/poll.ts:14`. */
  createdAt: string | undefined
}

/** `env.clock`. In `real` mode, the controls that move time throw `SNOWGLOBE_UNSUPPORTED`. */
export interface ClockControls {
  /** Epoch milliseconds, as `Date.now()` gives. */
  now(): number
  /** Moves time forward, fires timers in order, and waits for the work that each one starts. */
  advance(duration: Duration): Promise<void>
  /** Moves time forward and fires timers at once. No promise settles between them. */
  advanceSync(duration: Duration): void
  /** Moves time in one leap, as a laptop's sleep does. Each timer that fell due fires once, at the end. */
  jump(duration: Duration): Promise<void>
  /** Sets the wall clock. Timers and `performance.now()` do not notice. */
  set(when: Instant): void
  /** Fires timers until none is left. Rejects with `SNOWGLOBE_TIMER_LIMIT` if they never run out. */
  runAll(): Promise<void>
  /** The timers that have not fired, soonest first. */
  pending(): PendingTimer[]
  /** Changes the mode. Pending timers keep the time that they have left. */
  setMode(mode: ClockMode): void
}

const END_OF_ADVANCE = { what: 'the end of advance()', site: undefined, hasRef: () => false, run() {} }

/** Resolves once every timer due by `goal.until` has fired and nothing else can run. */
export function reach(clock: VirtualClock, goal: Omit<Goal, 'resolve' | 'reject'>): Promise<void> {
  return new Promise((resolve, reject) => clock.driver.pursue({ ...goal, resolve, reject }))
}

export function createControls(clock: VirtualClock): ClockControls {
  const { time, driver, world } = clock

  function requireVirtualTime(control: string): void {
    if (!world.live) throw unsupported(`clock.${control}() was called after its env had been restored.`)
    if (driver.mode !== 'real') return
    throw unsupported(`clock.${control}() cannot move real time. Call env.clock.setMode('manual') or 'auto' first.`)
  }

  function targetOf(control: string, duration: Duration): number {
    const ms = parseDuration(`duration for ${control}()`, duration)
    requireVirtualTime(control)
    return time.elapsed() + ms
  }

  return {
    now: () => time.readDate(),
    async advance(duration) {
      const until = targetOf('advance', duration)
      const marker = driver.schedule(END_OF_ADVANCE, Math.floor(until) - Math.floor(time.elapsed()))
      await reach(clock, { until, marker })
      time.moveTo(until)
    },
    advanceSync(duration) {
      driver.runUntil(targetOf('advanceSync', duration))
    },
    async jump(duration) {
      const until = targetOf('jump', duration)
      // Code that is about to set a timer gets to do so before the leap.
      await reach(clock, { until: time.elapsed() })
      driver.skipTo(until)
      await reach(clock, { until })
    },
    set(when) {
      time.setEpoch(parseInstant('time for set()', when)())
    },
    async runAll() {
      requireVirtualTime('runAll')
      await reach(clock, { until: Infinity, firings: new FiringCount() })
    },
    pending() {
      return clock.visibleTimers().map(({ task, due }) => ({
        what: task.what,
        dueIn: Math.max(0, due - time.elapsed()),
        ref: task.hasRef(),
        createdAt: describeSite(task.site),
      }))
    },
    setMode(mode) {
      clock.setMode(parseMode('clock mode', mode))
    },
  }
}
