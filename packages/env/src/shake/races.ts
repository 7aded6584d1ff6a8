import type { VirtualClock } from '@snowglobe/clock'
import { captureSite, real, type Site } from '@snowglobe/core'
import { isInMochasImmediate } from '../libraries/mocha.ts'
import type { Ledger } from './ledger.ts'
import { isNoTooling } from './lines.ts'
import { Looks } from './looks.ts'
import { LATEST, LEAST_WORK_MS, OPERATIONS, type Amounts } from './protocol.ts'
import type { Lap, Stopwatch } from './stopwatch.ts'

/** Less computing than this is only the step from one statement to the next. */
const BRIEF_WORK_MS = 0.4
/** Once a test has begun to wait, other code goes on from its promises, and may be held up for this long. */
const BETWEEN_PROMISES_MS = 9
/** So many frames show what called a test, behind its hooks. */
const DOWN_TO_THE_LOOP = 120

/** A timer as it was set. */
interface Setting {
  name: string
  at: number
  due: number
  delay: number
  /** The real milliseconds of computing since the one before. */
  workBefore: number
  /** Whether the code that set the one before has returned since. */
  isInLaterRun: boolean
}

/** What the races of an attempt share with the rest of its timing. */
interface Rules {
  ledger: Ledger
  stopwatch: Stopwatch
  /** Whether its timers and immediates are looked at. */
  isWatched: boolean
  /** Whether an earlier test of the process has used an immediate, and so may end in one. */
  followsImmediates: boolean
  lineOf(site: Site | undefined): string | undefined
}

/** How many milliseconds a busy machine may add to so much computing. Between two statements, the clock only ticks. */
function stallIn(work: number): number {
  return work < BRIEF_WORK_MS ? 1 : Math.floor(LATEST * Math.min(1, work / LEAST_WORK_MS))
}

/** The places where a moment on a real clock changes the order: of two timers, or of a timer and an immediate. */
export class Races {
  readonly #rules: Rules
  readonly #settings: Setting[] = []
  readonly #turns: Amounts = {}
  readonly #looks: { timers: Looks; immediates: Looks }
  #lastSetAt: Lap
  #queued = 0
  #isInImmediate = false
  #isAtStart = true
  #isInSameRun = false
  /** Whether the code under test has queued an immediate. */
  hasImmediates = false

  constructor(rules: Rules) {
    this.#rules = rules
    this.#lastSetAt = rules.stopwatch.read()
    this.#looks = { timers: new Looks(rules.isWatched), immediates: new Looks(rules.isWatched) }
    if (rules.isWatched) real.setImmediate(() => (this.#isAtStart = false))
  }

  /** The operations that were close calls, each with the milliseconds that a real machine may give it. */
  get closeCalls(): Amounts {
    const settings = this.#settings
    const timers = settings.flatMap(({ name, at }, index) => {
      const next = settings[index + 1]
      if (next?.at !== at) return []
      const ms = Math.max(stallIn(next.workBefore), next.isInLaterRun ? BETWEEN_PROMISES_MS : 0)
      const [earlier, later] = [settings.slice(0, index + 1), settings.slice(index + 1)]
      // What an earlier timer sets when it fires is not held up either.
      const rivals = [...earlier, ...later.filter((it) => it.at > at)]
      const isClose = ({ due, delay }: Setting): boolean =>
        rivals.some((other) => other.delay !== delay && other.due >= due && other.due <= due + ms)
      return later.some((it) => it.at === at && isClose(it)) ? [[name, ms] as const] : []
    })
    return { ...this.#turns, ...Object.fromEntries(timers) }
  }

  /** The delay of its shortest timer, fired or not. */
  get shortestTimer(): number | undefined {
    return this.#settings.length > 0 ? Math.min(...this.#settings.map(({ delay }) => delay)) : undefined
  }

  /** Node reads its clock for each timer that is set, so time that passes now holds up only the later ones. */
  afterTimer(clock: VirtualClock, site: Site | undefined, delay: number): void {
    if (!this.#looks.timers.take(delay)) return
    const { ledger, lineOf, stopwatch } = this.#rules
    const workBefore = stopwatch.since(this.#lastSetAt).work
    const line = lineOf(site)
    this.#lastSetAt = stopwatch.read()
    if (!line) return
    const [name, at] = [ledger.next(`${OPERATIONS.set} ${line}`), clock.time.elapsed()]
    this.#settings.push({ name, at, due: at + delay, delay, workBefore, isInLaterRun: !this.#isInSameRun })
    if (!this.#isInSameRun) void Promise.resolve().then(() => (this.#isInSameRun = false))
    this.#isInSameRun = true
    const ms = ledger.take(name)
    if (ms > 0) clock.driver.skipTo(at + Math.ceil(ms))
  }

  /** `queue` queues an immediate. Timers can get ahead of it only if the event loop passes them on the way. */
  aroundImmediate<T>(clock: VirtualClock, queue: () => T): T {
    if (!this.#looks.immediates.take(this.#settings.length)) return queue()
    const site = this.#queued++ === 0 ? captureSite(DOWN_TO_THE_LOOP) : undefined
    const from = this.#isInImmediate ? 'immediate' : this.#isAtStart ? 'start' : undefined
    real.setImmediate(() => {
      this.#queued--
      if (site) this.#passTimers(clock, site, from)
    })
    real.setImmediate(() => (this.#isInImmediate = true))
    try {
      return queue()
    } finally {
      real.setImmediate(() => (this.#isInImmediate = false))
    }
  }

  #passTimers({ driver, time, world }: VirtualClock, site: Site, from: 'immediate' | 'start' | undefined): void {
    this.hasImmediates ||= this.#rules.stopwatch.paused(() => isNoTooling(site))
    const left = Math.max(1, Math.ceil((driver.queue.first()?.due ?? Infinity) - time.elapsed()))
    if (!world.live || left > LATEST) return
    const { ledger, lineOf, stopwatch } = this.#rules
    const { work } = stopwatch.since(this.#lastSetAt)
    const line = lineOf(site)
    const isPassed = from === 'immediate' || isInMochasImmediate(site)
    if (!line || !isNoTooling(site) || !(isPassed || from === 'start')) return
    const name = ledger.next(`${OPERATIONS.turn} ${line}`)
    // A test starts wherever in the event loop the one before it has ended.
    if (left <= stallIn(work) && (isPassed || this.#rules.followsImmediates)) this.#turns[name] = left
    const ms = ledger.take(name)
    if (ms > 0) driver.runUntil(time.elapsed() + Math.ceil(ms))
  }
}
