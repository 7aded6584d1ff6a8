import type { VirtualClock } from '@snowglobe/clock'
import { captureSite, real, type Site } from '@snowglobe/core'
import { isInMochasImmediate } from '../libraries/mocha.ts'
import type { Ledger } from './ledger.ts'
import { isForTheUser } from './lines.ts'
import { OPERATIONS } from './protocol.ts'

/** A timer as it was set. */
interface Setting {
  name: string
  due: number
  delay: number
}

/** What the races of an attempt share with the rest of its timing. */
interface Rules {
  ledger: Ledger
  /** How many timers, and how many immediates, may be looked at. */
  looks: number
  lineOf(site: Site | undefined): string | undefined
}

/** The places where one tick of a real clock changes the order: of two timers, or of a timer and an immediate. */
export class Races {
  readonly #rules: Rules
  readonly #settings: Setting[] = []
  readonly #turns: string[] = []
  readonly #looks: { timers: number; immediates: number }
  #queued = 0
  #isInImmediate = false

  constructor(rules: Rules) {
    this.#rules = rules
    this.#looks = { timers: rules.looks, immediates: rules.looks }
  }

  /** The names of the operations that were close calls. */
  get closeCalls(): string[] {
    const isClose = ({ due, delay }: Setting): boolean =>
      this.#settings.some((other) => other.delay !== delay && other.due >= due && other.due <= due + 1)
    // A tick before the first timer only moves them all.
    const timers = this.#settings.slice(1).filter(isClose)
    return [...this.#turns, ...timers.map(({ name }) => name)]
  }

  /** Node reads its clock for each timer that is set. */
  beforeTimer(clock: VirtualClock, site: Site | undefined, delay: number): void {
    const { ledger, lineOf } = this.#rules
    const line = this.#looks.timers-- > 0 ? lineOf(site) : undefined
    if (!line) return
    const [name, now] = [ledger.next(`${OPERATIONS.set} ${line}`), clock.time.elapsed()]
    this.#settings.push({ name, due: now + delay, delay })
    if (ledger.take(name) > 0) clock.driver.skipTo(now + 1)
  }

  /** `queue` queues an immediate. Timers can get ahead of it only if the event loop passes them on the way. */
  aroundImmediate<T>(clock: VirtualClock, queue: () => T): T {
    if (this.#looks.immediates-- <= 0) return queue()
    const site = this.#queued++ === 0 ? captureSite() : undefined
    const isFromImmediate = this.#isInImmediate
    real.setImmediate(() => {
      this.#queued--
      if (site) this.#passTimers(clock, site, isFromImmediate)
    })
    real.setImmediate(() => (this.#isInImmediate = true))
    try {
      return queue()
    } finally {
      real.setImmediate(() => (this.#isInImmediate = false))
    }
  }

  #passTimers({ driver, time, world }: VirtualClock, site: Site, isFromImmediate: boolean): void {
    const until = time.elapsed() + 1
    if (!world.live || (driver.queue.first()?.due ?? Infinity) > until) return
    const { ledger, lineOf } = this.#rules
    const line = lineOf(site)
    if (!line || !isForTheUser(site) || !(isFromImmediate || isInMochasImmediate(site))) return
    const name = ledger.next(`${OPERATIONS.turn} ${line}`)
    this.#turns.push(name)
    if (ledger.take(name) > 0) driver.runUntil(until)
  }
}
