// Time stands still while code runs. A loop that waits for it would hang, and the runner's timeout gets no turn.
import { captureSite, describeSite, pointAt, real, SnowglobeError, type Site, type World } from '@snowglobe/core'
import { untracked } from '../work/workload.ts'
import { findLoop, type Loop } from './loops.ts'
import { Spin } from './spin.ts'

/** What the watch needs of a clock. */
export interface Watched {
  readonly world: World
  readonly isManual: boolean
  elapsed(): number
  moveTo(elapsed: number): void
}

/** A line that keeps reading the clock. */
interface Reader {
  since: number
  /** The turn of the event loop in which it was last seen, and when it was first seen in that turn. */
  turn: number
  sinceInTurn: number
  reads: number
  found?: { loop: Loop; site: Site }
}

const SAMPLE_EVERY_MS = 50
/** How long a line has to keep reading: in a loop that looks like a wait, and anywhere else. */
const IN_A_LOOP_MS = 400
const ANYWHERE_MS = 3000
/** With no loop in sight it also takes this many readings, and ten times as many to fail a test. */
const READS_ANYWHERE = 1_000_000
const IN_A_SHORT_LOOP_MS = 800
const READS_IN_A_SHORT_LOOP = 5000
const LONGEST_STRIDE = 67
const LAPS_TO_LEAD = 3
const A_CENTURY_MS = 3.2e12

/** Tells the current call from others, far more cheaply than a formatted stack. */
function placeOfCall(): string {
  const { prepareStackTrace, stackTraceLimit } = Error
  const holder = { stack: '' }
  const join = (_: Error, frames: NodeJS.CallSite[]): string => frames.map((frame) => frame.getPosition()).join()
  Object.assign(Error, { stackTraceLimit: 9, prepareStackTrace: join })
  Error.captureStackTrace(holder, placeOfCall)
  const { stack } = holder
  Object.assign(Error, { prepareStackTrace, stackTraceLimit })
  return stack
}

/** Finds a loop that waits for a clock which stands still, and ends it. */
export class BusyWatch {
  /** How many readings to let pass before the next call of `check()`. */
  stride = 1
  readonly #clock: Watched
  readonly #readers = new Map<string, Reader>()
  readonly #told = new Set<string | undefined>()
  #instant = -1
  #reads = 0
  #lastCheck = 0
  #nextSample = 0
  #turn = 0
  #turnIsWatched = false
  /** Set from the first busy wait to the end of that turn, in which every reading is looked at. */
  #isAlert = false
  #leader: { place: string; spin: Spin } | undefined
  #isChecking = false

  constructor(clock: Watched) {
    this.#clock = clock
  }

  /** Call it before a reading. It may move time or throw. Returns milliseconds to add to this reading alone. */
  check(): number {
    // Formatting a stack and printing a warning may read the clock too.
    if (this.#isChecking) return 0
    this.#isChecking = true
    try {
      return this.#check(real.monotonic())
    } finally {
      this.#isChecking = false
    }
  }

  #check(now: number): number {
    const clock = this.#clock
    const isSlow = now - this.#lastCheck > 1
    if (!this.#isAlert && (clock.elapsed() !== this.#instant || now - this.#lastCheck > ANYWHERE_MS / 2)) {
      this.#instant = clock.elapsed()
      this.#reads = 0
      this.#nextSample = now + SAMPLE_EVERY_MS
      if (this.#readers.size > 0) this.#readers.clear()
    }
    this.#lastCheck = now
    this.#reads += this.stride
    // An odd stride, so that two lines which take turns are both seen.
    this.stride = isSlow || this.#isAlert ? 1 : Math.min(LONGEST_STRIDE, this.stride * 2 + 1)
    const seesEveryRead = this.#isAlert || (isSlow && this.#readers.size > 0)
    if (now < this.#nextSample && !seesEveryRead) return 0
    this.#nextSample = now + SAMPLE_EVERY_MS
    this.#watchTurn()

    const place = placeOfCall()
    if (place === this.#leader?.place) return this.#spend(this.#leader.spin)
    const reader = this.#readerAt(place, now)
    if (this.#isAlert ? reader.reads < LAPS_TO_LEAD : now - reader.since < IN_A_LOOP_MS || reader.reads < LAPS_TO_LEAD)
      return 0
    const { loop, site } = (reader.found ??= findLoop(captureSite()))
    const blocks = this.#blocks(loop, now - reader.sinceInTurn)
    if (blocks || loop === 'clock') return this.#leader ? 0 : this.#lead(place, site)
    // It awaits something real, such as a server, and may yet get it. Its deadline has to come as it would in Node.
    if (loop !== 'open' || !clock.world.outsideTests) return 0
    this.#nextSample = 0
    this.stride = 1
    return Math.floor(now - reader.since)
  }

  /** The less a loop looks like a wait, the longer and the more often it has to read the clock. */
  #blocks(loop: Loop, forMs: number): boolean {
    if (loop === 'short') return forMs >= IN_A_SHORT_LOOP_MS && this.#reads >= READS_IN_A_SHORT_LOOP
    if (loop !== 'none') return this.#isAlert || forMs >= IN_A_LOOP_MS
    const { isManual, world } = this.#clock
    return forMs >= ANYWHERE_MS && this.#reads >= READS_ANYWHERE * (isManual || world.outsideTests ? 10 : 1)
  }

  #readerAt(place: string, now: number): Reader {
    let reader = this.#readers.get(place)
    if (!reader) {
      // A new line after some laps means that the loop has ended, and the next one starts afresh.
      if (this.#leader && this.#leader.spin.spent > LAPS_TO_LEAD) this.#leader = undefined
      this.#readers.set(place, (reader = { since: now, turn: this.#turn, sinceInTurn: now, reads: 0 }))
    }
    if (reader.turn !== this.#turn) Object.assign(reader, { turn: this.#turn, sinceInTurn: now })
    reader.reads++
    return reader
  }

  #watchTurn(): void {
    if (this.#turnIsWatched) return
    this.#turnIsWatched = true
    untracked(() => {
      this.#turn++
      this.#turnIsWatched = false
      if (this.#leader && this.#readers.get(this.#leader.place)?.found?.loop === 'clock') return
      this.#isAlert = false
      this.#leader = undefined
    })
  }

  #lead(place: string, site: Site): number {
    const { world } = this.#clock
    const line = describeSite(site) ?? 'an unknown line'
    if (world.outsideTests) {
      const fix = "Count its tries instead, move it into a test, or use now: 'real' with clock: { mode: 'real' }."
      this.#refuse(site, `The date stands still outside tests, so the busy wait at ${line} would never end.\n${fix}`)
    }
    if (this.#clock.isManual) {
      const fix = "Call env.clock.advanceSync() in the loop, or use mode 'auto'."
      this.#refuse(site, `The clock is in manual mode, so the busy wait at ${line} would never end.\n${fix}`)
    }
    this.#isAlert = true
    this.stride = 1
    this.#leader = { place, spin: new Spin(site) }
    if (!this.#told.has(line)) {
      world.warn(`a busy wait at ${line} was given the virtual time that it waited for. Await a timer there instead.`)
    }
    this.#told.add(line)
    return this.#spend(this.#leader.spin)
  }

  #spend(spin: Spin): number {
    if (spin.spent > A_CENTURY_MS) {
      const fix = 'It must be waiting for something else, which gets no turn while it runs. Await a timer in the loop.'
      this.#refuse(spin.site, `The busy wait at ${describeSite(spin.site)} has not ended in 100 years.\n${fix}`)
    }
    this.#clock.moveTo(this.#clock.elapsed() + spin.step())
    return 0
  }

  #refuse(site: Site, message: string): never {
    const error = pointAt(new SnowglobeError('SNOWGLOBE_TIMER_LIMIT', message), site)
    if (!this.#told.has(message)) this.#clock.world.fault(error)
    this.#told.add(message)
    throw error
  }
}
