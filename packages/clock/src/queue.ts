import type { Site } from '@snowglobe/core'

/** Something to run at an instant of virtual time. */
export interface Task {
  /** For reports: `setTimeout of 5 s`. */
  readonly what: string
  readonly site: Site | undefined
  /** Whether it is the code under test's, would keep a process alive, and so is a leak at the end of a test. */
  hasRef(): boolean
  run(): unknown
  /**
   * How many real milliseconds a test has to be idle before time jumps for this task's sake. It still fires when time
   * passes it on the way to another.
   */
  readonly patience?: number
  /** Whether it belongs to work that outlives the test. */
  readonly isShared?: boolean
  /** Whether it is left out of lists and reports. */
  readonly isHidden?: boolean
  /** Whether it only lets other work go first: it fires once, after the shortest delay or in the next frame. */
  readonly isYield?: boolean
  /** Whether it has nothing left to do. */
  isVoid?(): boolean
  /** Takes it off its clock. It goes on in real time, with the time that it has left. */
  leaveClock?(): void
  /** Called in place of `run()` when it is dropped. */
  release?(): void
}

/** A task's place in the queue. */
export interface Slot {
  readonly task: Task
  /** Whole milliseconds since the clock started. */
  due: number
  readonly delay: number
  /** A real instant at which it had been set. */
  readonly stamp: { readonly at: number }
  /** Decides between slots of one instant. */
  order: number
  /** Its place in the heap, or -1. */
  index: number
}

/** The order in which slots fire. */
export function compare(a: Slot, b: Slot): number {
  return a.due - b.due || a.order - b.order
}

/** The pending timers of one clock, in firing order. It is a heap whose slots know their place, so clearing is cheap. */
export class TimerQueue {
  readonly #heap: Slot[] = []
  /** How many slots are in heap order. Newer ones follow unordered, since many are cleared before the order matters. */
  #ordered = 0
  #added = 0

  get size(): number {
    return this.#heap.length
  }

  add(task: Task, now: number, delay: number, stamp: Slot['stamp']): Slot {
    const slot = { task, due: Math.floor(now) + Math.ceil(delay), delay, stamp, order: this.#added++, index: -1 }
    slot.index = this.#heap.push(slot) - 1
    return slot
  }

  remove(slot: Slot): void {
    if (slot.index < 0) return
    const isOrdered = slot.index < this.#ordered
    if (isOrdered) this.#order()
    const { index } = slot
    const last = this.#heap.pop()!
    if (isOrdered) this.#ordered--
    if (last !== slot && isOrdered) this.#settle(last, index)
    else if (last !== slot) this.#heap[(last.index = index)] = last
    slot.index = -1
  }

  /** Removes a slot that will never fire. */
  drop(slot: Slot): void {
    this.remove(slot)
    slot.task.release?.()
  }

  postpone(slot: Slot, due: number): void {
    this.#order()
    slot.due = due
    slot.order = this.#added++
    this.#settle(slot, slot.index)
  }

  first(): Slot | undefined {
    this.#order()
    return this.#heap[0]
  }

  /** The first slot, once those before it that have nothing left to do are dropped. */
  firstWithWork(): Slot | undefined {
    while (this.first()?.task.isVoid?.()) this.drop(this.#heap[0]!)
    return this.#heap[0]
  }

  /** How many slots are due at the same instant as the first. */
  countFirst(from = 0): number {
    this.#order()
    const slot = this.#heap[from]
    if (!slot || slot.due !== this.#heap[0]!.due) return 0
    return 1 + this.countFirst(2 * from + 1) + this.countFirst(2 * from + 2)
  }

  /** Every slot, in no order. */
  unsorted(): readonly Slot[] {
    return this.#heap
  }

  /** Every slot, soonest first. */
  all(): Slot[] {
    return this.#heap.toSorted(compare)
  }

  #order(): void {
    while (this.#ordered < this.#heap.length) this.#settle(this.#heap[this.#ordered]!, this.#ordered++)
  }

  /** Puts `slot` where it belongs, above or below the free place at `index`. */
  #settle(slot: Slot, index: number): void {
    const heap = this.#heap
    while (index > 0 && compare(slot, heap[(index - 1) >> 1]!) < 0) index = this.#move((index - 1) >> 1, index)
    for (let child = 2 * index + 1; child < this.#ordered; child = 2 * index + 1) {
      if (child + 1 < this.#ordered && compare(heap[child + 1]!, heap[child]!) < 0) child++
      if (compare(slot, heap[child]!) < 0) break
      index = this.#move(child, index)
    }
    heap[index] = slot
    slot.index = index
  }

  #move(from: number, to: number): number {
    const slot = (this.#heap[to] = this.#heap[from]!)
    slot.index = to
    return from
  }
}
