import { createRequire } from 'node:module'
import { real, unfaked, type Site } from '@snowglobe/core'

const require = createRequire(import.meta.url)

/** Something to run at an instant of virtual time. */
export interface Task {
  /** For reports: `setTimeout of 5 s`. */
  readonly what: string
  readonly site: Site | undefined
  /** Whether it is the code under test's, would keep a process alive, and so is a leak at the end of a test. */
  hasRef(): boolean
  run(): void
  /** Whether its delay is the longest that there is, which programs use to mean "never". */
  readonly isForever?: boolean
  /** Whether it fires once, after the shortest delay that there is. */
  readonly isMomentary?: boolean
  /** Called in place of `run()` when the clock closes first. */
  release?(): void
}

/** A task's place in the queue. */
export interface Slot {
  readonly task: Task
  /** Whole milliseconds since the clock started. */
  due: number
  /** When its full delay has passed in real time too. */
  readonly realDue: number
  readonly realStart: number
  handle: unknown
}

/** The part of a fake-timers clock that orders timers. */
interface Engine {
  now: number
  setTimeout(callback: () => void, delay: number, slot: Slot): unknown
  clearTimeout(handle: unknown): void
  timerHeap?: { peek(): { args: [Slot] } | undefined }
}

function createEngine(): Engine {
  return unfaked(() => (require('@sinonjs/fake-timers') as { createClock(now: number): Engine }).createClock(0))
}

function nothing(): void {}

/** The pending timers of one clock, in firing order. fake-timers is loaded when the first one is added. */
export class TimerQueue {
  #engine: Engine | undefined
  readonly #slots = new Set<Slot>()
  readonly #countByDue = new Map<number, number>()

  get size(): number {
    return this.#slots.size
  }

  add(task: Task, now: number, delay: number): Slot {
    this.#engine ??= createEngine()
    const realStart = real.monotonic()
    const slot = { task, due: Math.floor(now) + Math.ceil(delay), realStart, realDue: realStart + delay, handle: 0 }
    this.#insert(slot)
    return slot
  }

  remove(slot: Slot): void {
    if (!this.#slots.delete(slot)) return
    this.#engine!.clearTimeout(slot.handle)
    const left = this.countDueAt(slot.due) - 1
    if (left > 0) this.#countByDue.set(slot.due, left)
    else this.#countByDue.delete(slot.due)
  }

  postpone(slot: Slot, due: number): void {
    this.remove(slot)
    slot.due = due
    this.#insert(slot)
  }

  first(): Slot | undefined {
    return this.#engine?.timerHeap?.peek()?.args[0]
  }

  countDueAt(due: number): number {
    return this.#countByDue.get(due) ?? 0
  }

  /** Every slot, soonest first. */
  all(): Slot[] {
    return [...this.#slots].sort((a, b) => a.due - b.due)
  }

  #insert(slot: Slot): void {
    // Set from just before the instant, because fake-timers caps a delay at 24.8 days and a wait may be longer.
    this.#engine!.now = slot.due - 1
    slot.handle = this.#engine!.setTimeout(nothing, 1, slot)
    this.#slots.add(slot)
    this.#countByDue.set(slot.due, this.countDueAt(slot.due) + 1)
  }
}
