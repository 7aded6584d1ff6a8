import { AsyncResource } from 'node:async_hooks'
import { captureSite, formatDuration, real, type AnyFunction, type Site } from '@snowglobe/core'
import type { VirtualClock } from './clock.ts'
import { clockForTimers } from './current.ts'
import { LONGEST_DELAY } from './delay.ts'
import { SHORT_PATIENCE_MS } from './patience.ts'
import type { Slot, Task } from './queue.ts'
import { betweenClocks, isSharedWork } from './shared-timers.ts'
import { BRAND, numbering } from './timer-numbers.ts'
import { siteOf, type Origin } from './timer-sites.ts'
import { isConsumersDeadline } from './work/consumers.ts'

// One this short would fire during the tests in any case, so none of them can rely on its not doing so.
const LONGEST_FOLLOWING_MS = 1000

/** What a timer is called in reports. */
export type TimerKind =
  | 'setTimeout'
  | 'setInterval'
  | 'AbortSignal.timeout'
  | 'socket timeout'
  | 'HTTP/2 timeout'
  | 'request timeout'
  | 'requestAnimationFrame'

/** Whose a timer is: the test's, that of shared work during a test, or that of code outside tests. */
export type Owner = 'own' | 'shared' | 'outside'

/** Node's `Timeout`, on a virtual clock. With no clock it is on a real timer. */
export class Timeout implements Task {
  readonly #kind: TimerKind
  readonly #args: unknown[]
  readonly #origin: Origin
  readonly #firstCallback: AnyFunction
  readonly #context = new AsyncResource('Timeout')
  #callback: AnyFunction | null
  #clock: VirtualClock | undefined
  #slot: Slot | undefined
  #native: NodeJS.Timeout | undefined
  /** Whether it was set outside tests, and so keeps its real timer even while it is on a clock. */
  #isReal = false
  /** The time that it had left when it came off a clock. */
  #left: number | undefined
  #patience = 0
  #ref = true
  #released = false
  #id: number | undefined
  isShared: boolean
  /** Whether its clock has closed on it, and nothing has cleared or restarted it since. */
  isDropped = false
  _idleTimeout: number
  _destroyed = false

  constructor(
    clock: VirtualClock | undefined,
    kind: TimerKind,
    callback: AnyFunction,
    delay: number,
    args: unknown[] = [],
    owner: Owner = isSharedWork() ? 'shared' : 'own',
  ) {
    this.#clock = clock
    this.#kind = kind
    this.#callback = this.#firstCallback = callback
    this.#args = args
    // No line of the project sets a request's timeout, and every connection has one.
    if (kind === 'request timeout') this.#origin = { site: {}, callback }
    else this.#origin = clock?.origins.next(callback, delay) ?? { site: captureSite(), callback }
    this._idleTimeout = delay
    this.isShared = owner !== 'own'
    this.#isReal = owner === 'outside'
    this.#arm()
    clock?.world.disturbance?.afterTimer(this.site, Math.trunc(delay))
  }

  /** A timer on `clock` or, if that is the clock outside tests, a real one that a test's clock may adopt. */
  static on(clock: VirtualClock, kind: TimerKind, callback: AnyFunction, delay: number, args?: unknown[]): Timeout {
    if (!clock.world.outsideTests) return new Timeout(clock, kind, callback, delay, args)
    return new Timeout(undefined, kind, callback, delay, args, 'outside')
  }

  static {
    Object.defineProperty(this.prototype, BRAND, { value: true })
  }

  get what(): string {
    return `${this.#kind} of ${formatDuration(Math.trunc(this._idleTimeout))}`
  }

  get site(): Site {
    return siteOf(this.#origin, this.#firstCallback)
  }

  get patience(): number {
    // Programs use the longest delay that there is to mean "never".
    return this.#isReal || this._idleTimeout === LONGEST_DELAY ? Infinity : this.#patience
  }

  get isHidden(): boolean {
    return this.#isReal
  }

  get isYield(): boolean {
    return this.#kind === 'requestAnimationFrame' || (this.#kind === 'setTimeout' && this._idleTimeout < 2)
  }

  get _onTimeout(): AnyFunction | null {
    return this.#callback
  }

  // Node's own clearTimeout sets this to null, so a reference saved before the env cancels our timers too.
  set _onTimeout(callback: AnyFunction | null) {
    this.#callback = callback
    if (!callback) this.#finish()
  }

  run(): unknown {
    this.#disarm()
    const clock = this.isHidden ? undefined : this.#clock
    const late = clock?.world.disturbance?.lateness(this.site, Math.trunc(this._idleTimeout))
    if (late) clock!.driver.skipTo(clock!.time.elapsed() + late)
    clock?.world.record('timer', this.what, this.site)
    try {
      return this.#callback && this.#context.runInAsyncScope(this.#callback, this, ...this.#args)
    } finally {
      if (this.#kind === 'setInterval' && this.#callback && this.#clock?.world.live !== false) this.#arm()
      else if (!this.#slot && !this.#native) this.#finish()
    }
  }

  hasRef(): boolean {
    return this.#ref
  }

  ref(): this {
    this.#ref = true
    this.#native?.ref()
    this.#clock?.driver.wake()
    return this
  }

  unref(): this {
    this.#ref = false
    this.#native?.unref()
    return this
  }

  refresh(): this {
    if (!this.#callback) return this
    this.#disarm()
    this.#clock = this.chooseClock(this.#clock)
    this.#patience = 0
    this.isDropped = false
    this.#arm()
    return this
  }

  /** Libraries keep one timer for the whole process, and refresh it in later tests. */
  protected chooseClock(current: VirtualClock | undefined): VirtualClock | undefined {
    if (current?.world.live) return current
    return this.#isReal ? undefined : clockForTimers()
  }

  /** Whether it is waiting on that clock or, given none, in real time. */
  isPendingOn(clock: VirtualClock | undefined): boolean {
    return this.#clock === clock && (this.#slot ?? this.#native) !== undefined
  }

  /** Goes onto a new clock with the time that it has left, unless it is to stay real. */
  join(clock: VirtualClock): void {
    if (clock.world.lastsForFile) this.#isReal = false
    if (this.#slot || (this.#isReal && this._idleTimeout > LONGEST_FOLLOWING_MS)) return
    if (!clock.world.lastsForFile && isConsumersDeadline(this.site, this._idleTimeout)) return
    const left = this.#left ?? Math.trunc(this._idleTimeout)
    if (!this.#isReal) this.#disarm()
    this.#clock = clock
    this.#slot = clock.driver.schedule(this, left)
    // Nobody can be waiting for nothing but an unref'd timer.
    this.#patience = this.#ref ? Math.min(left, SHORT_PATIENCE_MS) : left
    clock.driver.shared.hasAdopted = true
  }

  leaveClock(): void {
    const { driver, time } = this.#clock!
    this.#left = Math.max(1, Math.ceil(this.#slot!.due - time.elapsed()))
    driver.cancel(this.#slot!)
    this.#slot = this.#clock = undefined
    if (!this.#native) this.#armNative(this.#left)
  }

  /** Stays on its real timer for good. One that a test's clock has handed on no longer keeps the process alive. */
  retire(): void {
    this.isShared = false
    if (!this.#isReal) this.#native?.unref()
  }

  close(): this {
    this._onTimeout = null
    return this
  }

  /** Called when its clock closes, so that nothing global keeps the finished test alive. */
  release(): void {
    this.isDropped = this.#slot !== undefined
    this.#slot = undefined
    this.#endResource()
    if (this.#id !== undefined) numbering.timers.delete(this.#id)
  }

  [Symbol.dispose](): void {
    this.close()
  }

  [Symbol.toPrimitive](): number {
    this.#id ??= numbering.next++
    if (this.#slot || this.#native) numbering.timers.set(this.#id, this)
    return this.#id
  }

  #arm(): void {
    this.#disarm()
    this._destroyed = false
    this.#left = undefined
    if (this.#clock) this.#slot = this.#clock.driver.schedule(this, Math.trunc(this._idleTimeout))
    if (!this.#clock || this.#isReal) this.#armNative(this._idleTimeout)
    if (this.#id !== undefined) numbering.timers.set(this.#id, this)
  }

  #armNative(delay: number): void {
    this.#endResource()
    this.#native = real.setTimeout(() => this.run(), delay)
    if (!this.#ref) this.#native.unref()
    if (this.isShared) betweenClocks.add(this)
  }

  #disarm(): void {
    if (this.#slot) this.#clock?.driver.cancel(this.#slot)
    if (this.#native) {
      real.clearTimeout(this.#native)
      betweenClocks.delete(this)
    }
    this.#slot = this.#native = undefined
  }

  // Jest's --detectOpenHandles lists every resource that has not said so.
  #endResource(): void {
    if (!this.#released) this.#context.emitDestroy()
    this.#released = true
  }

  #finish(): void {
    this.#disarm()
    this.release()
    this._destroyed = true
  }
}
