import { AsyncResource } from 'node:async_hooks'
import { captureSite, framesOf, liveWorlds } from '@snowglobe/core'
import type { FakeInstance, Leak, RealWork, Site, TestFailure, World } from '@snowglobe/core'
import { createClockwork, type Clockwork } from './clockwork.ts'
import { createControls, type ClockControls } from './controls.ts'
import type { Driver } from './driver.ts'
import { noteDropped } from './hints/dropped-timers.ts'
import { describePending, describeStall, hintsOn } from './hints/report.ts'
import { noteEnd } from './hints/rewind.ts'
import type { ClockMode, ClockSettings } from './options.ts'
import type { Slot } from './queue.ts'
import { adopt, handOn, retireSharedTimers } from './shared-timers.ts'
import { Time } from './time.ts'
import type { Origins } from './timer-sites.ts'
import { Workload } from './work/workload.ts'

/** One world's clock. */
export class VirtualClock implements FakeInstance<ClockSettings, ClockControls> {
  readonly world: World
  readonly time: Time
  readonly workload: Workload = new Workload()
  /** Run when the clock closes. */
  readonly cleanups: Set<() => void> = new Set()
  #clockwork: Clockwork | undefined
  #awaitingDriver: Set<() => void> | undefined
  #mode: ClockMode = 'auto'
  #isClosed = false
  #controls: ClockControls | undefined
  #timedOut = false

  constructor(world: World) {
    this.world = world
    this.time = new Time(world)
    // V8 makes a function literal that is assigned to a property in the old heap, where it would keep the whole world.
    world.elapsed = this.time.elapsed.bind(this.time)
    adopt(this)
  }

  get driver(): Driver {
    return this.#wound.driver
  }

  get origins(): Origins {
    return this.#wound.origins
  }

  get #wound(): Clockwork {
    return this.#clockwork ?? this.#windUp()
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
    this.#mode = mode
    this.time.isManual = mode === 'manual'
    this.time.setFlowing(mode === 'real')
    if (!this.#clockwork) return
    this.driver.mode = mode
    if (this.driver.queue.size > 0) this.driver.wake()
  }

  /** Calls back once the clock has a driver, without making one. Returns a function that cancels that. */
  whenDriven(callback: () => void): (() => void) | undefined {
    if (this.#clockwork) return void callback()
    const callbacks = (this.#awaitingDriver ??= new Set()).add(callback)
    return () => callbacks.delete(callback)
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

  /** The real work that time has to wait for. */
  workInFlight(): RealWork[] {
    return this.#wound.idle.inFlight()
  }

  /** The timers and the real work that are pending, one line each. */
  describePending(): string[] {
    return describePending(this)
  }

  waitingFor(): string[] {
    this.#timedOut = true
    return describeStall(this)
  }

  hints(failure: TestFailure): string[] {
    return hintsOn(this, failure, this.#timedOut)
  }

  drain(): Promise<void> | undefined {
    return this.#servesOtherTests() ? undefined : this.#clockwork?.yields.drain()
  }

  /** What `drain()` does, as far as it can be done at once. */
  drainSync(): void {
    if (!this.#servesOtherTests()) this.#clockwork?.yields.flush()
  }

  endTest(): Leak[] {
    const leaks = [...this.#wound.yields.finish(), ...this.driver.waits.keys()]
    this.driver.endTest()
    noteEnd(this.time)
    this.time.endTest()
    return leaks
  }

  // The last yields run here, and not in `close()`, because the disk and the network have closed by then.
  leaks(): Leak[] {
    if (!this.#clockwork) return []
    const errors = this.#clockwork.yields.finish()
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
      if (!this.#clockwork?.driver.queue.size) return
      handOn(this)
      if (!this.world.lastsForFile) noteDropped(this.driver.queue.all().map(({ task }) => task))
    } finally {
      this.#isClosed = true
      this.#clockwork?.driver.stop()
      this.workload.clear()
    }
  }

  #windUp(): Clockwork {
    const { driver } = (this.#clockwork = createClockwork(this.world, this.time, this.workload))
    driver.mode = this.#mode
    if (this.#isClosed) driver.stop()
    else for (const callback of this.#awaitingDriver ?? []) callback()
    this.#awaitingDriver = undefined
    return this.#clockwork
  }

  #servesOtherTests(): boolean {
    return this.world.lastsForFile && liveWorlds().length > 1
  }
}
