import { real, type Leak, type World } from '@snowglobe/core'
import { LONGEST_DELAY } from './delay.ts'
import { Goals, type Goal } from './goals.ts'
import type { ClockMode } from './options.ts'
import { Pace } from './pace.ts'
import { Patience } from './patience.ts'
import { Polls } from './polls.ts'
import { TimerQueue, type Slot, type Task } from './queue.ts'
import { SharedBudget } from './shared-budget.ts'
import type { Time } from './time.ts'
import { FiringCount } from './timer-limit.ts'
import type { IdleDetector } from './work/idle.ts'
import { untracked } from './work/workload.ts'

const POLL_MS = 1

/** Watches the event loop, and fires timers when the mode or a control allows. */
export class Driver {
  readonly queue: TimerQueue = new TimerQueue()
  readonly polls: Polls = new Polls()
  readonly shared: SharedBudget
  mode: ClockMode = 'auto'
  timerLimit = 100_000
  /** The `waitFor()` calls in progress, each with a function that stops it. They move time in `manual` mode too. */
  readonly waits: Map<Leak, () => void> = new Map()
  /** How many timers have fired. */
  fired = 0
  /** While it is set, only `fire()` fires a timer. */
  isPaused = false
  /**
   * Set on a file's clock while no test or hook runs, and called for a new timer that could not fire then.
   * Meanwhile the timers that tests have left keep no process alive.
   */
  unattended: (() => void) | undefined
  readonly #world: World
  readonly #time: Time
  readonly #idle: IdleDetector
  readonly #pace = new Pace(this.queue)
  readonly #patience = new Patience(this.queue)
  readonly #goals = new Goals(this.queue)
  #autoFirings = new FiringCount()
  #halted = false
  #turnQueued = false
  #sleep: NodeJS.Timeout | undefined

  constructor(world: World, time: Time, idle: IdleDetector) {
    this.#world = world
    this.#time = time
    this.#idle = idle
    this.shared = new SharedBudget(world)
  }

  schedule(task: Task, delay: number): Slot {
    const now = this.#time.elapsed()
    // Rounding down would let a timer fire early against a clock that shows fractions.
    const slot = this.queue.add(task, this.mode === 'real' ? Math.ceil(now) : now, delay, this.#pace.stamp())
    if (this.mode === 'manual') this.unattended?.()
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

  /** Moves time to a slot, and runs its task. */
  fire(slot: Slot): unknown {
    this.queue.remove(slot)
    this.#time.moveTo(slot.due)
    this.fired++
    this.polls.noteFiring()
    return slot.task.run()
  }

  /** Fires, at once, every timer that is due by `until`. */
  runUntil(until: number): void {
    for (let slot = this.queue.first(); slot && slot.due <= until; slot = this.queue.first()) {
      if (!this.shared.sendsAway(slot.task)) this.fire(slot)
    }
    this.skipTo(until)
  }

  /** Moves time and fires nothing. */
  skipTo(elapsed: number): void {
    this.#time.moveTo(elapsed)
    this.#pace.jumpedTo(this.#time.elapsed())
  }

  /** Forgets what one test asked for. A goal stays unsettled, so that a test which has timed out does not run on. */
  endTest(): void {
    for (const goal of this.#goals) this.#goals.drop(goal)
    for (const stop of this.waits.values()) stop()
    this.polls.pausing.clear()
    this.#autoFirings = new FiringCount()
    this.#halted = false
    this.fired = 0
  }

  /** Drops every timer. */
  stop(): void {
    this.#halted = true
    this.#goals.clear()
    this.polls.pausing.clear()
    for (const slot of this.queue.unsorted().toReversed()) this.queue.drop(slot)
    real.clearTimeout(this.#sleep)
  }

  /** What it adds to `process.getActiveResourcesInfo()`. */
  ownResources(): string[] {
    return this.#turnQueued ? ['Immediate'] : this.#sleep?.hasRef() ? ['Timeout'] : []
  }

  #nextTurn(): void {
    if (this.#turnQueued) return
    this.#turnQueued = true
    real.clearTimeout(this.#sleep)
    this.#sleep = undefined
    untracked(this.#turn)
  }

  #sleepFor(ms: number): NodeJS.Timeout {
    return (this.#sleep = real.setTimeout(() => this.#nextTurn(), Math.min(ms, LONGEST_DELAY)))
  }

  /** The latest instant whose timers may fire. */
  #horizon(): number {
    if (this.isPaused) return -1
    if (this.mode === 'real') return this.#time.elapsed()
    if (this.#goals.size > 0) return this.#goals.nearest()
    return !this.#halted && (this.mode === 'auto' || this.waits.size > 0) ? Infinity : -1
  }

  readonly #patienceOf = ({ patience = 0, isShared }: Task): number => {
    if (this.#goals.size === 0 || patience === Infinity) return patience
    // `runAll()` asks for every timer, but shared work would never run out of them.
    return isShared && this.shared.hasAdopted ? Infinity : 0
  }

  readonly #turn = (): void => {
    this.#turnQueued = false
    this.#pace.seal()
    if (this.isPaused) return
    const first = this.queue.firstWithWork()
    const horizon = this.#horizon()
    const patience = horizon === Infinity ? this.#patience.least(this.#patienceOf) : 0
    const next = first && first.due <= horizon && patience < Infinity ? first : undefined
    if (next && this.mode === 'real') return this.#fireTogether(next)
    if (!next && this.#goals.size === 0 && !this.polls.wantLook) return this.#rest(first, horizon)

    const load = this.#idle.sample()
    if (load !== 'idle') this.#patience.reset()
    if (load === 'working') this.shared.noteRealWork()
    const isPaced = load !== 'idle' && next && this.#idle.mustPace() && this.#pace.allows(next)
    if (load !== 'idle' && !isPaced) return load === 'working' ? void this.#sleepFor(POLL_MS) : this.#nextTurn()
    if (this.polls.look()) return this.wake()
    if (!next) {
      this.#goals.meet(horizon)
      return this.wake()
    }
    if (!isPaced && !this.#patience.hasLasted(patience)) return void this.#sleepFor(POLL_MS)
    if (!isPaced) this.skipTo(next.due)
    this.#fireTogether(next)
  }

  #rest(first: Slot | undefined, now: number): void {
    this.#idle.reset()
    this.#patience.reset()
    if (!first || this.mode !== 'real') return
    const sleep = this.#sleepFor(Math.ceil(first.due - now))
    const isAwaited = ({ task }: Slot): boolean => task.hasRef() && (task.isShared === true || !this.unattended)
    if (this.waits.size === 0 && !this.queue.unsorted().some(isAwaited)) sleep.unref()
  }

  // Node runs timers of one instant back to back: microtasks come between them, and immediates after them all.
  // One immediate for each, queued in advance, gives the same order.
  #fireTogether(first: Slot): void {
    this.#patience.reset()
    const { due } = first
    const count = this.queue.countFirst()
    if (count === 1) {
      this.wake()
      return this.#fireCounted(first)
    }
    const fireNext = (): void => {
      const slot = this.queue.first()
      if (slot?.due === due && due <= this.#horizon()) this.#fireCounted(slot)
    }
    for (let left = count; left > 0; left--) untracked(fireNext)
    this.wake()
  }

  #fireCounted(slot: Slot): void {
    const { task } = slot
    if (this.shared.sendsAway(task)) return
    const goals = this.#goals.covering(slot.due)
    const firings = goals.length > 0 ? goals.find((goal) => goal.firings)?.firings : this.#autoFirings
    const isCounted = this.mode !== 'real' && !this.shared.covers(task)
    const overLimit = isCounted && firings?.add(task, this.timerLimit, this.#time.elapsed())
    if (overLimit && goals.length === 0) return this.#halt(overLimit)
    try {
      if (overLimit) throw overLimit
      this.fire(slot)
    } catch (error) {
      // With no control to reject, it is an uncaught exception, as in Node.
      if (goals.length === 0) throw error
      for (const goal of goals) {
        this.#goals.drop(goal)
        goal.reject(error)
      }
    }
  }

  #halt(error: Error): void {
    this.#halted = true
    this.#world.fault(error)
    // With no way to end the test, an uncaught error is all that keeps it from hanging in silence.
    if (!this.#world.interrupt) throw error
    this.#world.interrupt(error)
  }
}
