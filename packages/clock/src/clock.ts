import { AsyncResource } from 'node:async_hooks'
import { captureSite, formatDuration, framesOf, listLines, withSite } from '@snowglobe/core'
import type { FakeInstance, Leak, Site, World } from '@snowglobe/core'
import { createControls, type ClockControls } from './controls.ts'
import { Driver } from './driver.ts'
import { describeDropped, housekeepingIn, noteDropped } from './dropped-timers.ts'
import type { ClockMode, ClockSettings } from './options.ts'
import type { Slot } from './queue.ts'
import { Time } from './time.ts'
import { IdleDetector } from './work/idle.ts'
import { Workload } from './work/workload.ts'

const MOST_LISTED = 5
const MANY_FIRINGS = 1000

/** One world's clock. */
export class VirtualClock implements FakeInstance<ClockSettings, ClockControls> {
  readonly world: World
  readonly time: Time
  readonly driver: Driver
  readonly workload: Workload = new Workload()
  /** Run when the clock closes. */
  readonly cleanups: Set<() => void> = new Set()
  readonly #idle: IdleDetector
  #controls: ClockControls | undefined

  constructor(world: World) {
    this.world = world
    this.time = new Time(world)
    this.#idle = new IdleDetector(world, this.workload)
    this.driver = new Driver(world, this.time, this.#idle)
    // V8 makes a function literal that is assigned to a property in the old heap, where it would keep the whole world.
    world.elapsed = this.time.elapsed.bind(this.time)
  }

  get controls(): ClockControls {
    return (this.#controls ??= createControls(this))
  }

  configure({ now, mode, timerLimit }: ClockSettings): void {
    if (mode) this.setMode(mode)
    if (now) this.time.setEpoch(now())
    if (timerLimit) this.driver.timerLimit = timerLimit
  }

  setMode(mode: ClockMode): void {
    this.driver.mode = mode
    this.time.setFlowing(mode === 'real')
    if (this.driver.queue.size > 0) this.driver.wake()
  }

  /** A wait of the env's own, such as a latency. Returns a function that cancels it. */
  delay(ms: number, what: string, callback: () => void, site: Site = captureSite()): () => void {
    const slot = this.driver.schedule({ what, site, hasRef: () => false, run: AsyncResource.bind(callback) }, ms)
    return () => this.driver.cancel(slot)
  }

  /** The pending timers, less those of Node's own housekeeping, which no file has set. */
  visibleTimers(): Slot[] {
    return this.driver.queue.all().filter(({ task }) => task.hasRef() || framesOf(task.site).length > 0)
  }

  /** The timers and the real work that are pending, one line each. */
  describePending(): string[] {
    const now = this.time.elapsed()
    const timers = this.visibleTimers()
    const shown = timers.slice(0, MOST_LISTED).map(({ task, due }) => {
      return `${withSite(task.what, task.site)}, due in ${formatDuration(Math.max(0, due - now))}`
    })
    if (timers.length > MOST_LISTED) shown.push(`… and ${timers.length - MOST_LISTED} more timers`)
    const work = this.#idle.inFlight().map(({ what, site }) => withSite(what, site))
    return [...listLines([...new Set(work)], MOST_LISTED), ...shown]
  }

  waitingFor(): string[] {
    const lines = this.describePending()
    if (this.driver.queue.size === 0) return lines
    if (this.driver.mode === 'manual' && this.driver.waits.size === 0) {
      lines.push("The clock is in manual mode: advance it with await env.clock.advance(), or use mode 'auto'.")
    }
    if (this.driver.fired >= MANY_FIRINGS) {
      lines.push(
        `Time is moving: ${this.driver.fired} timers have fired. Cover less of it, or raise the test's timeout.`,
      )
    }
    if (this.driver.mode !== 'real' && this.#idle.inFlight().some((work) => work.openEnded)) {
      lines.push('Timers take their real duration until that work ends. If it is meant to stay, start it in beforeAll.')
    }
    return lines
  }

  leaks(): Leak[] {
    const tasks = this.driver.queue.all().map((slot) => slot.task)
    const timers = tasks
      .filter((task) => task.hasRef())
      .map(({ what, site }) => ({ what: `a ${what}`, site, lasting: false }))
    return [...this.driver.waits, ...timers]
  }

  hints(): string[] {
    return describeDropped()
  }

  close(): void {
    for (const cleanup of this.cleanups) cleanup()
    const slots = this.driver.queue.all()
    try {
      noteDropped(slots)
      for (const task of housekeepingIn(slots)) task.run()
    } finally {
      this.driver.stop()
      this.workload.clear()
    }
  }
}
