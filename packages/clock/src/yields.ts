// A module often sets a flag and waits for a timer of 0 ms to clear it. Dropped, it would stay set for every later test.
import { types } from 'node:util'
import { contextWorld, liveWorlds, messageOf, Patcher, type Leak, type Site, type World } from '@snowglobe/core'
import type { Driver } from './driver.ts'
import { compare, type Slot } from './queue.ts'
import { timerOf } from './timer-numbers.ts'
import { sourceOf } from './timer-sites.ts'
import { catchUncaught } from './uncaught.ts'
import { untracked } from './work/workload.ts'

// An animation, or a loop that polls, sets another timer each time.
const MOST_ROUNDS = 100
const MOST_ADDED = 1000

function nextTurn(): Promise<void> {
  return new Promise(untracked)
}

/** Whether its work would go on in a microtask. After a synchronous restore, that would be on the real disk. */
function resumesLater({ task }: Slot): boolean {
  const callback = timerOf(task)?._onTimeout
  return !callback || types.isAsyncFunction(callback) || /\[native code\]|\bresolve\b/.test(sourceOf(callback))
}

/** Runs the timers that only yield, as a test ends. */
export class Yields {
  readonly #world: World
  readonly #driver: Driver
  #errors: Leak[] = []
  #rounds = 0
  #firingsLeft: number | undefined
  #last: { what: string; site: Site | undefined } | undefined

  constructor(world: World, driver: Driver) {
    this.#world = world
    this.#driver = driver
  }

  /** Fires them with turns of the event loop in between, as Node would. No other timer fires meanwhile. */
  drain(): Promise<void> | undefined {
    return this.#pending().length > 0 ? this.#drain() : undefined
  }

  /** Fires them at once, with no promise settling in between. */
  flush(): void {
    if (this.#driver.queue.size === 0) return
    const isSafe = (slot: Slot): boolean => this.#world.keepsStrayWork || !resumesLater(slot)
    for (let round; (round = this.#nextRound(isSafe)).length > 0;) for (const slot of round) this.#fire(slot)
  }

  /** Fires those that are left, and returns what all of them threw. */
  finish(): Leak[] {
    this.flush()
    const errors = this.#errors
    this.#errors = []
    this.#rounds = 0
    this.#firingsLeft = this.#last = undefined
    return errors
  }

  async #drain(): Promise<void> {
    const patcher = new Patcher()
    this.#driver.isPaused = true
    try {
      // What the test itself has left unhandled is reported in this turn, and stays its own.
      await nextTurn()
      this.#catchUncaught(patcher)
      for (let round; (round = this.#nextRound()).length > 0;) {
        for (const slot of round) {
          this.#fire(slot)
          await nextTurn()
        }
        await nextTurn()
      }
    } finally {
      patcher.undo()
      this.#driver.isPaused = false
      this.#driver.wake()
    }
  }

  #pending(): Slot[] {
    return this.#driver.queue.unsorted().filter(({ task }) => task.isYield && !task.isShared)
  }

  /** Those of the earliest instant, within the bounds. */
  #nextRound(isWanted: (slot: Slot) => boolean = () => true): Slot[] {
    const pending = this.#pending().filter(isWanted)
    if (pending.length === 0 || this.#rounds++ >= MOST_ROUNDS) return []
    this.#firingsLeft ??= pending.length + MOST_ADDED
    pending.sort(compare)
    const round = pending.filter(({ due }) => due === pending[0]!.due).slice(0, this.#firingsLeft)
    this.#firingsLeft -= round.length
    return round
  }

  #fire(slot: Slot): void {
    // One before it may have cleared it.
    if (slot.index < 0) return
    this.#last = slot.task
    try {
      this.#driver.fire(slot)
    } catch (error) {
      this.#note(error)
    }
  }

  #note(error: unknown): void {
    const { what, site } = this.#last!
    const [summary] = messageOf(error).split('\n')
    this.#errors.push({
      what: `a ${what} that ran as the test ended, and threw ${JSON.stringify(summary)}`,
      site,
      lasting: true,
    })
  }

  // An async callback, or code that awaited the timer, throws where no `catch` of ours can reach.
  #catchUncaught(patcher: Patcher): void {
    const world = this.#world
    catchUncaught(patcher, (error) => {
      const isOurs = contextWorld() === world || liveWorlds().length === 1
      if (!this.#driver.isPaused || !this.#last || !isOurs) return false
      this.#note(error)
      return true
    })
  }
}
