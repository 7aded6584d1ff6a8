import { AsyncResource } from 'node:async_hooks'
import { captureSite, formatDuration, real, shared, type AnyFunction, type Site } from '@snowglobe/core'
import type { VirtualClock } from './clock.ts'
import { clockForTimers } from './current.ts'
import type { Slot, Task } from './queue.ts'

// Far above the ids of Node's own timers, and within the 32 bits that DOM timers have.
const numbering = shared('timer numbers', () => ({ next: 2 ** 30, timers: new Map<number, Timeout>() }))
const LONGEST_DELAY = 2 ** 31 - 1
const BRAND = Symbol.for('snowglobe.timeout')

/** What a timer is called in reports. */
export type TimerKind =
  | 'setTimeout'
  | 'setInterval'
  | 'AbortSignal.timeout'
  | 'socket timeout'
  | 'requestAnimationFrame'

/** Node's `Timeout`, on a virtual clock. */
export class Timeout implements Task {
  readonly #kind: TimerKind
  readonly #args: unknown[]
  readonly #site = captureSite()
  readonly #context = new AsyncResource('Timeout')
  #callback: AnyFunction | null
  #clock: VirtualClock | undefined
  #slot: Slot | undefined
  /** Stands in when the timer is refreshed after its env has gone. */
  #native: NodeJS.Timeout | undefined
  #ref = true
  #released = false
  #id: number | undefined
  _idleTimeout: number
  _destroyed = false

  constructor(
    clock: VirtualClock | undefined,
    kind: TimerKind,
    callback: AnyFunction,
    delay: number,
    args: unknown[] = [],
  ) {
    this.#clock = clock
    this.#kind = kind
    this.#callback = callback
    this.#args = args
    this._idleTimeout = delay
    this.#arm()
  }

  /** The virtual timer that `handle` is or numbers, from any copy of this package. */
  static from(handle: unknown): Timeout | undefined {
    if (typeof handle === 'number' || typeof handle === 'string') return numbering.timers.get(Number(handle))
    return Reflect.has(Object(handle), BRAND) ? (handle as Timeout) : undefined
  }

  static {
    Object.defineProperty(this.prototype, BRAND, { value: true })
  }

  get what(): string {
    return `${this.#kind} of ${formatDuration(Math.trunc(this._idleTimeout))}`
  }

  get isForever(): boolean {
    return this._idleTimeout === LONGEST_DELAY
  }

  get isMomentary(): boolean {
    return this.#kind === 'setTimeout' && this._idleTimeout === 1
  }

  protected get isOnTimeline(): boolean {
    return true
  }

  get site(): Site {
    return this.#site
  }

  get _onTimeout(): AnyFunction | null {
    return this.#callback
  }

  // Node's own clearTimeout sets this to null, so a reference saved before the env cancels our timers too.
  set _onTimeout(callback: AnyFunction | null) {
    this.#callback = callback
    if (!callback) this.#finish()
  }

  run(): void {
    this.#slot = this.#native = undefined
    const late = this.#clock?.world.disturbance?.lateness(this.#site)
    if (late) this.#clock!.driver.skipTo(this.#clock!.time.elapsed() + late)
    if (this.isOnTimeline) this.#clock?.world.record('timer', this.what, this.#site)
    try {
      if (this.#callback) this.#context.runInAsyncScope(this.#callback, this, ...this.#args)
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
    this.#arm()
    return this
  }

  /** Libraries keep one timer for the whole process, and refresh it in later tests. */
  protected chooseClock(current: VirtualClock | undefined): VirtualClock | undefined {
    return current?.world.live ? current : clockForTimers()
  }

  /** Whether it is waiting on that clock or, given none, in real time. */
  isPendingOn(clock: VirtualClock | undefined): boolean {
    return this.#clock === clock && (this.#slot ?? this.#native) !== undefined
  }

  close(): this {
    this._onTimeout = null
    return this
  }

  /** Called when its clock closes, so that nothing global keeps the finished test alive. */
  release(): void {
    this.#slot = undefined
    // Jest's --detectOpenHandles lists every resource that has not said so.
    if (!this.#released) this.#context.emitDestroy()
    this.#released = true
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
    if (this.#clock) this.#slot = this.#clock.driver.schedule(this, Math.trunc(this._idleTimeout))
    else this.#native = real.setTimeout(() => this.run(), this._idleTimeout)
    if (!this.#ref) this.#native?.unref()
    if (this.#id !== undefined) numbering.timers.set(this.#id, this)
  }

  #disarm(): void {
    if (this.#slot) this.#clock?.driver.cancel(this.#slot)
    if (this.#native) real.clearTimeout(this.#native)
    this.#slot = this.#native = undefined
  }

  #finish(): void {
    this.#disarm()
    this.release()
    this._destroyed = true
  }
}

/** The delay that Node would use. For an odd value Node itself is asked, so its warnings and errors appear too. */
export function coerceDelay(delay: unknown): number {
  if (delay === undefined || delay === 0) return 1
  if (typeof delay === 'number' && delay >= 1 && delay <= LONGEST_DELAY) return delay
  const probe = real.setTimeout(() => {}, delay as number)
  const { _idleTimeout } = probe as unknown as Timeout
  real.clearTimeout(probe)
  return _idleTimeout
}
