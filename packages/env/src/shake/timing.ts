import type { VirtualClock } from '@snowglobe/clock'
import { captureSite, real, type Site } from '@snowglobe/core'
import { Ledger } from './ledger.ts'
import { isForTheUser, lineOf } from './lines.ts'
import { OPERATIONS, type Chance, type Variation } from './protocol.ts'
import { Races } from './races.ts'

// Finding a line is slow, and a test may have a million timers.
const MOST_LOOKS = 300
/** Keeps a loop that reads the clock from making it run away. */
const MOST_TICKS = 20
// Node's timers count whole milliseconds, so one that is set late in a millisecond loses nearly all of it.
const SHORTFALL = 0.9

/** In milliseconds. Where Node can tell them apart, other threads do not count. */
function stopwatch(): { real: number; cpu: number } {
  const { user, system } = process.threadCpuUsage?.() ?? process.cpuUsage()
  return { real: real.monotonic(), cpu: (user + system) / 1000 }
}

/** Makes one attempt's virtual clock as inexact as a real one. */
export class Timing {
  readonly ledger: Ledger
  readonly timers: Chance[] = []
  readonly readings: Chance[] = []
  readonly races: Races
  readonly #file: string
  readonly #isVaried: boolean
  readonly #looks: { timers: number; readings: number }
  #ticks = 0
  #isShort = false
  #isLooking = false
  #lastReading = 0
  #lookedAt = stopwatch()
  #lastChanceAt = this.#lookedAt
  /** The instant up to which the last late timer held everything up. */
  #stalledUntil = -1

  /** With `isSurvey`, it lists what could vary although nothing does. */
  constructor(wanted: Variation['timing'], file: string, isSurvey: boolean) {
    this.ledger = new Ledger(wanted)
    this.#file = file
    this.#isVaried = wanted !== undefined
    const looks = this.#isVaried || isSurvey ? MOST_LOOKS : 0
    this.#looks = { timers: looks, readings: looks }
    this.races = new Races({ ledger: this.ledger, looks, lineOf: (site) => this.#lookAside(() => lineOf(site, file)) })
  }

  lateness(clock: VirtualClock, site: Site | undefined): number {
    const line = this.#looks.timers-- > 0 ? this.#look(() => lineOf(site, this.#file)) : undefined
    if (!line) return 0
    const now = clock.time.elapsed()
    const name = this.#note(this.timers, `${OPERATIONS.late} ${line}`, now)
    if (!this.#mayVary(clock)) return 0
    // The errors of timers in a row do not add up.
    this.#isShort ||= this.ledger.take(`${OPERATIONS.short} ${name}`) > 0
    // A timer that fell due while another was late is late already.
    if (now === this.#stalledUntil) return 0
    const late = this.ledger.take(`${OPERATIONS.late} ${name}`)
    if (late > 0) this.#stalledUntil = now + late
    return late
  }

  skew(clock: VirtualClock): number {
    if (this.#isLooking) return 0
    if (this.#looks.readings-- > 0) this.#tick(clock, captureSite())
    const now = clock.time.elapsed()
    // The clock never goes back.
    this.#lastReading = Math.max(this.#lastReading, now - (this.#isShort ? SHORTFALL : 0))
    return this.#isShort ? this.#lastReading - now : 0
  }

  #tick(clock: VirtualClock, site: Site): void {
    const line = this.#look(() => (isForTheUser(site) ? lineOf(site, this.#file) : undefined))
    if (!line) return
    const now = clock.time.elapsed()
    const name = this.#note(this.readings, `${OPERATIONS.tick} ${line}`, now)
    // A tick before the first reading would only be another start.
    if (!this.#mayVary(clock) || this.readings.length === 1 || this.#ticks >= MOST_TICKS) return
    const ms = this.ledger.take(`${OPERATIONS.tick} ${name}`)
    if (ms === 0) return
    this.#ticks++
    clock.driver.skipTo(now + Math.ceil(ms))
  }

  /** Lists a chance, and gives its name without the first word. */
  #note(list: Chance[], kind: string, at: number): string {
    const name = this.ledger.next(kind).replace(/^\w+ /, '')
    const gap = this.#lookedAt.real - this.#lastChanceAt.real
    list.push({ name, at, gap, work: Math.min(gap, this.#lookedAt.cpu - this.#lastChanceAt.cpu) })
    this.#lastChanceAt = stopwatch()
    return name
  }

  // Formatting a stack may load a source map, and read the clock on the way.
  #look(find: () => string | undefined): string | undefined {
    this.#lookedAt = stopwatch()
    this.#isLooking = true
    try {
      return find()
    } finally {
      this.#isLooking = false
    }
  }

  /** For what is no chance. The time that the look takes is none of the test's work. */
  #lookAside(find: () => string | undefined): string | undefined {
    const line = this.#look(find)
    const [before, after, last] = [this.#lookedAt, stopwatch(), this.#lastChanceAt]
    this.#lastChanceAt = { real: last.real + after.real - before.real, cpu: last.cpu + after.cpu - before.cpu }
    return line
  }

  // Under a manual clock the test says what time it is, and a real one cannot be moved.
  #mayVary(clock: VirtualClock): boolean {
    return this.#isVaried && clock.driver.mode === 'auto'
  }
}
