import { real, type Leak, type World } from '@snowglobe/core'
import type { ClockMode } from './options.ts'
import { Pace } from './pace.ts'
import { TimerQueue, type Slot, type Task } from './queue.ts'
import type { Time } from './time.ts'
import { FiringCount } from './timer-limit.ts'
import type { IdleDetector } from './work/idle.ts'
import { untracked } from './work/workload.ts'

/** A control that is waiting for the clock: `advance()`, `runAll()` or `settle()`. */
export interface Goal {
  /** Timers due up to this instant may fire. The goal is met once they have, and nothing else can run. */
  readonly until: number
  /** Marks the end of an `advance()` in the queue, so that it is paced like a timer. */
  readonly marker?: Slot
  readonly firings?: FiringCount
  resolve(): void
  reject(error: unknown): void
}

const POLL_MS = 1
const LONGEST_REAL_DELAY = 2 ** 31 - 1

/** Watches the event loop, and fires timers when the mode or a control allows. */
export class Driver {
  readonly queue: TimerQueue = new TimerQueue()
  mode: ClockMode = 'auto'
  timerLimit = 100_000
  /** The `waitFor()` calls in progress. They move time in `manual` mode too. */
  readonly waits: Set<Leak> = new Set()
  /** How many timers have fired. */
  fired = 0
  readonly #world: World
  readonly #time: Time
  readonly #idle: IdleDetector
  readonly #pace = new Pace(this.queue)
  readonly #goals = new Set<Goal>()
  readonly #autoFirings = new FiringCount()
  #halted = false
  #turnQueued = false
  #sleep: NodeJS.Timeout | undefined

  constructor(world: World, time: Time, idle: IdleDetector) {
    this.#world = world
    this.#time = time
    this.#idle = idle
  }

  schedule(task: Task, delay: number): Slot {
    const now = this.#time.elapsed()
    // Rounding down would let a timer fire early against a clock that shows fractions.
    const slot = this.queue.add(task, this.mode === 'real' ? Math.ceil(now) : now, delay)
    this.wake()
    return slot
  }

  cancel(slot: Slot): void {
    this.queue.remove(slot)
    if (this.mode === 'real') this.wake()
  }

  pursue(goal: Goal): void {
    this.#goals.add(goal)
    this.wake()
  }

  /** Makes the driver look again. */
  wake(): void {
    this.#idle.disturb()
    this.#nextTurn()
  }

  /** Fires, at once, every timer that is due by `until`. */
  runUntil(until: number): void {
    for (let slot = this.queue.first(); slot && slot.due <= until; slot = this.queue.first()) this.#fire(slot)
    this.skipTo(until)
  }

  /** Moves time and fires nothing. */
  skipTo(elapsed: number): void {
    this.#time.moveTo(elapsed)
    this.#pace.jumpedTo(this.#time.elapsed())
  }

  /** Drops every timer. A goal stays unsettled, so that a test which has timed out does not run on. */
  stop(): void {
    this.#halted = true
    this.#goals.clear()
    for (const slot of this.queue.all()) {
      this.queue.remove(slot)
      slot.task.release?.()
    }
    real.clearTimeout(this.#sleep)
  }

  #nextTurn(): void {
    if (this.#turnQueued) return
    this.#turnQueued = true
    real.clearTimeout(this.#sleep)
    untracked(this.#turn)
  }

  #sleepFor(ms: number): NodeJS.Timeout {
    return (this.#sleep = real.setTimeout(() => this.#nextTurn(), Math.min(ms, LONGEST_REAL_DELAY)))
  }

  #movesByItself(): boolean {
    return !this.#halted && (this.mode === 'auto' || (this.mode === 'manual' && this.waits.size > 0))
  }

  /** The latest instant whose timers may fire. Goals are met in order, the nearest first. */
  #horizon(): number {
    if (this.mode === 'real') return this.#time.elapsed()
    if (this.#goals.size === 0) return this.#movesByItself() ? Infinity : -1
    return Math.min(...[...this.#goals].map((goal) => goal.until))
  }

  readonly #turn = (): void => {
    this.#turnQueued = false
    const first = this.queue.first()
    const horizon = this.#horizon()
    const onlyForever =
      horizon === Infinity && first?.task.isForever && this.queue.all().every(({ task }) => task.isForever)
    const next = first && first.due <= horizon && !onlyForever ? first : undefined
    if (next && this.mode === 'real') return this.#fireTogether(next)
    if (!next && this.#goals.size === 0) return this.#rest(first, horizon)

    const load = this.#idle.sample()
    if (load === 'idle' && !next) return this.#meetGoals(horizon)
    if (next && (load === 'idle' || (this.#idle.mustPace() && this.#pace.allows(next)))) {
      if (load === 'idle') this.skipTo(next.due)
      return this.#fireTogether(next)
    }
    if (load === 'working') this.#sleepFor(POLL_MS)
    else this.#nextTurn()
  }

  #rest(first: Slot | undefined, now: number): void {
    this.#idle.reset()
    if (!first || this.mode !== 'real') return
    const sleep = this.#sleepFor(Math.ceil(first.due - now))
    if (!first.task.hasRef() && this.waits.size === 0 && !this.queue.all().some(({ task }) => task.hasRef()))
      sleep.unref()
  }

  #meetGoals(horizon: number): void {
    for (const goal of this.#goals) {
      if (goal.until > horizon) continue
      this.#goals.delete(goal)
      goal.resolve()
    }
    this.wake()
  }

  // Node runs timers of one instant back to back: microtasks come between them, and immediates after them all.
  // One immediate for each, queued in advance, gives the same order.
  #fireTogether(first: Slot): void {
    const { due } = first
    if (this.queue.countDueAt(due) === 1) {
      this.wake()
      return this.#fireCounted(first)
    }
    const fireNext = (): void => {
      const slot = this.queue.first()
      if (slot?.due === due && due <= this.#horizon()) this.#fireCounted(slot)
    }
    for (let left = this.queue.countDueAt(due); left > 0; left--) untracked(fireNext)
    this.wake()
  }

  #fireCounted(slot: Slot): void {
    const goals = [...this.#goals].filter((goal) => goal.until >= slot.due)
    const firings = goals.length > 0 ? goals.find((goal) => goal.firings)?.firings : this.#autoFirings
    const overLimit = this.mode !== 'real' && firings?.add(slot.task, this.timerLimit, this.#time.elapsed())
    if (overLimit && goals.length === 0) return this.#halt(overLimit)
    try {
      if (overLimit) throw overLimit
      this.#fire(slot)
    } catch (error) {
      // With no control to reject, it is an uncaught exception, as in Node.
      if (goals.length === 0) throw error
      for (const goal of goals) this.#abandon(goal, error)
    }
  }

  #abandon(goal: Goal, error: unknown): void {
    this.#goals.delete(goal)
    if (goal.marker) this.queue.remove(goal.marker)
    goal.reject(error)
  }

  #halt(error: Error): void {
    this.#halted = true
    this.#world.fault(error)
    // With no way to end the test, an uncaught error is all that keeps it from hanging in silence.
    if (!this.#world.interrupt) throw error
    this.#world.interrupt(error)
  }

  #fire(slot: Slot): void {
    this.queue.remove(slot)
    this.#time.moveTo(slot.due)
    this.fired++
    slot.task.run()
  }
}
