import { AsyncResource } from 'node:async_hooks'
import { captureSite, formatDuration, framesOf, listLines, liveWorlds, withSite } from '@snowglobe/core'
import type { FakeInstance, Leak, Site, TestFailure, World } from '@snowglobe/core'
import { createControls, type ClockControls } from './controls.ts'
import { Driver } from './driver.ts'
import { describeDropped } from './hints/dropped-advice.ts'
import { noteDropped } from './hints/dropped-timers.ts'
import { describeRewind, noteEnd } from './hints/rewind.ts'
import { describeStandstill } from './hints/standstill.ts'
import type { ClockMode, ClockSettings } from './options.ts'
import type { Slot } from './queue.ts'
import { adopt, handOn, retireSharedTimers } from './shared-timers.ts'
import { Time } from './time.ts'
import { Origins } from './timer-sites.ts'
import { IdleDetector } from './work/idle.ts'
import { describeRealTimeServer } from './work/real-time-hint.ts'
import { Workload } from './work/workload.ts'
import { Yields } from './yields.ts'

const MOST_LISTED = 5
const MANY_FIRINGS = 1000

/** One world's clock. */
export class VirtualClock implements FakeInstance<ClockSettings, ClockControls> {
  readonly world: World
  readonly time: Time
  readonly driver: Driver
  readonly workload: Workload = new Workload()
  readonly origins: Origins = new Origins()
  /** Run when the clock closes. */
  readonly cleanups: Set<() => void> = new Set()
  readonly #idle: IdleDetector
  readonly #yields: Yields
  #controls: ClockControls | undefined
  #timedOut = false

  constructor(world: World) {
    this.world = world
    this.time = new Time(world)
    this.#idle = new IdleDetector(world, this.workload)
    this.driver = new Driver(world, this.time, this.#idle)
    this.#yields = new Yields(world, this.driver)
    // V8 makes a function literal that is assigned to a property in the old heap, where it would keep the whole world.
    world.elapsed = this.time.elapsed.bind(this.time)
    adopt(this)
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
    this.time.isManual = mode === 'manual'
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
    const slots = this.driver.queue.all()
    return slots.filter(({ task }) => !task.isHidden && (task.hasRef() || framesOf(task.site).length > 0))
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
    this.#timedOut = true
    const lines = this.describePending()
    if (this.driver.queue.unsorted().every(({ task }) => task.isHidden)) return lines
    if (this.driver.mode === 'manual' && this.driver.waits.size === 0) {
      lines.push("The clock is in manual mode: advance it with await env.clock.advance(), or use mode 'auto'.")
    }
    if (this.driver.fired >= MANY_FIRINGS) {
      lines.push(
        `Time is moving: ${this.driver.fired} timers have fired. Cover less of it, or raise the test's timeout.`,
      )
    }
    if (this.driver.mode !== 'real' && this.#idle.inFlight().some((work) => work.openEnded)) {
      const stays = this.world.lastsForFile
        ? "Start a child or worker that is meant to stay in beforeAll. A request that stays open needs scope: 'test'."
        : 'If it is meant to stay, start it in beforeAll.'
      lines.push(`Timers take their real duration until that work ends. ${stays}`)
    }
    return lines
  }

  hints(failure: TestFailure): string[] {
    const { time, world } = this
    const standstill = this.#timedOut ? [] : describeStandstill(time)
    const rewind = describeRewind(time, world.lastsForFile, standstill.length > 0)
    const hints = [...describeRealTimeServer(this), ...(rewind.length > 0 ? rewind : standstill)]
    // One clock for the file would not help a test that turns the date back itself.
    if (world.lastsForFile || (time.wasSet && rewind.length > 0)) return hints
    const events = [...world.timeline.events(), ...this.driver.queue.unsorted().map(({ task }) => task)]
    const sites = events.map(({ site }) => site)
    return [...describeDropped({ ...failure, sites, timedOut: this.#timedOut }), ...hints]
  }

  drain(): Promise<void> | undefined {
    return this.#servesOtherTests() ? undefined : this.#yields.drain()
  }

  /** What `drain()` does, as far as it can be done at once. */
  drainSync(): void {
    if (!this.#servesOtherTests()) this.#yields.flush()
  }

  endTest(): Leak[] {
    const leaks = [...this.#yields.finish(), ...this.driver.waits.keys()]
    this.driver.endTest()
    noteEnd(this.time)
    this.time.endTest()
    return leaks
  }

  // The last yields run here, and not in `close()`, because the disk and the network have closed by then.
  leaks(): Leak[] {
    const errors = this.#yields.finish()
    if (this.driver.queue.size + this.driver.waits.size === 0) return errors
    const timers = this.driver.queue
      .all()
      .filter(({ task }) => task.hasRef() && !task.isShared)
      .map(({ task: { what, site } }) => ({ what: `a ${what}`, site, lasting: false }))
    return [...errors, ...this.driver.waits.keys(), ...timers]
  }

  close(): void {
    try {
      for (const cleanup of this.cleanups) cleanup()
      if (this.world.outsideTests) return retireSharedTimers()
      noteEnd(this.time)
      if (this.driver.queue.size === 0) return
      handOn(this)
      if (!this.world.lastsForFile) noteDropped(this.driver.queue.all().map(({ task }) => task))
    } finally {
      this.driver.stop()
      this.workload.clear()
    }
  }

  #servesOtherTests(): boolean {
    return this.world.lastsForFile && liveWorlds().length > 1
  }
}
