import type { VirtualClock } from '@snowglobe/clock'
import { captureSite, type Site } from '@snowglobe/core'
import { Ledger } from './ledger.ts'
import { isForTheUser, lineOf } from './lines.ts'
import { Looks } from './looks.ts'
import { OPERATIONS, type Chance, type Variation } from './protocol.ts'
import { Races } from './races.ts'
import { Stopwatch } from './stopwatch.ts'

/** Keeps a loop that reads the clock from making it run away. */
const MOST_TICKS = 20
// Node's timers count whole milliseconds, so one that is set late in a millisecond loses nearly all of it.
const SHORTFALL = 0.9

/** Where an attempt is made. */
export interface Circumstances {
  /** The test's file. */
  file: string
  /** Whether to list what could vary although nothing does. */
  isSurvey: boolean
  followsImmediates: boolean
}

/** Makes one attempt's virtual clock as inexact as a real one. */
export class Timing {
  readonly ledger: Ledger
  readonly timers: Chance[] = []
  readonly readings: Chance[] = []
  readonly races: Races
  readonly #file: string
  readonly #isVaried: boolean
  readonly #looks: { timers: Looks; readings: Looks }
  /** The readings just after a rare timer are rare too. */
  #rareTimers = 0
  #ticks = 0
  #isShort = false
  #isLooking = false
  #lastReading = 0
  #fineReadings = 0
  #firstFileTick: number | undefined
  readonly #stopwatch = new Stopwatch()
  #lastChanceAt = this.#stopwatch.read()
  /** The instant up to which the last late timer held everything up. */
  #stalledUntil = -1

  constructor(wanted: Variation['timing'], { file, isSurvey, followsImmediates }: Circumstances) {
    this.ledger = new Ledger(wanted)
    this.#file = file
    this.#isVaried = wanted !== undefined
    const isWatched = this.#isVaried || isSurvey
    this.#looks = { timers: new Looks(isWatched), readings: new Looks(isWatched) }
    this.races = new Races({
      ledger: this.ledger,
      stopwatch: this.#stopwatch,
      isWatched,
      followsImmediates,
      lineOf: (site) => this.#look(() => lineOf(site, file)),
    })
  }

  lateness(clock: VirtualClock, site: Site | undefined, delay: number): number {
    const line = this.#looks.timers.take(delay) ? this.#look(() => lineOf(site, this.#file)) : undefined
    if (!line) return 0
    if (this.#looks.timers.isRare(delay)) this.#rareTimers++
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

  skew(clock: VirtualClock, isFine: boolean): number {
    if (this.#isLooking) return 0
    if (this.#looks.readings.take(this.#rareTimers)) this.#tick(clock, captureSite(), isFine)
    const now = clock.time.elapsed()
    // The clock never goes back.
    this.#lastReading = Math.max(this.#lastReading, now - (this.#isShort ? SHORTFALL : 0))
    return (isFine ? this.#fraction(clock) : 0) + (this.#isShort ? this.#lastReading - now : 0)
  }

  /** The kernel dates files by its last tick, which is here just before the first change. */
  dateOfFile(clock: VirtualClock, now: number): number {
    const tick = this.#mayVary(clock) ? this.ledger.take(`${OPERATIONS.coarse} #1`) : 0
    if (tick === 0) return now
    const first = (this.#firstFileTick ??= now - 1)
    return first + Math.floor((now - first) / tick) * tick
  }

  /** A fine clock has always moved since its last reading. */
  #fraction(clock: VirtualClock): number {
    const most = this.#mayVary(clock) ? this.ledger.take(`${OPERATIONS.fraction} #1`) : 0
    return most * (1 - 1 / (++this.#fineReadings + 1))
  }

  #tick(clock: VirtualClock, site: Site, isFine: boolean): void {
    const line = this.#look(() => (isForTheUser(site) ? lineOf(site, this.#file) : undefined))
    if (!line) return
    const now = clock.time.elapsed()
    const name = this.#note(this.readings, `${OPERATIONS.tick} ${line}`, now, isFine)
    // A tick before the first reading would only be another start.
    if (!this.#mayVary(clock) || this.readings.length === 1 || this.#ticks >= MOST_TICKS) return
    const ms = this.ledger.take(`${OPERATIONS.tick} ${name}`)
    if (ms === 0) return
    this.#ticks++
    clock.driver.skipTo(now + Math.ceil(ms))
  }

  /** Lists a chance, and gives its name without the first word. */
  #note(list: Chance[], kind: string, at: number, isFine = false): string {
    const name = this.ledger.next(kind).replace(/^\w+ /, '')
    list.push({ name, at, isFine, ...this.#stopwatch.since(this.#lastChanceAt) })
    this.#lastChanceAt = this.#stopwatch.read()
    return name
  }

  // Formatting a stack may load a source map, and read the clock on the way.
  #look(find: () => string | undefined): string | undefined {
    this.#isLooking = true
    try {
      return this.#stopwatch.paused(find)
    } finally {
      this.#isLooking = false
    }
  }

  // Under a manual clock the test says what time it is, and a real one cannot be moved.
  #mayVary(clock: VirtualClock): boolean {
    return this.#isVaried && clock.driver.mode === 'auto'
  }
}
