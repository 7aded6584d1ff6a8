import {
  captureSite,
  currentWorld,
  real,
  type Disturbance,
  type FakeInstance,
  type Key,
  type Site,
  type World,
} from '@snowglobe/core'
import { Streams } from '@snowglobe/random'
import { parseOptions, topmost, type Settings } from '../options.ts'
import type { Sandbox } from '../sandbox.ts'
import { Ledger, TURNS_PER_MS } from './ledger.ts'
import { lastingName, withoutPort } from './names.ts'
import type { Variation } from './protocol.ts'
import { Timing, type Circumstances } from './timing.ts'

/** The memory disk, as far as shake needs to know it. */
export const DISK: Key<FakeInstance & { world: World }> = 'fs'

const MOST_TURNS = 200
const MOST_REAL_MS = 750
/** Enough for what was held back to set off the close of a connection. */
const DRAIN_TURNS = 6

/** The shared settings under a variation. A test's own options come later, and so win. */
export function variedLayers(layers: readonly Settings[], variation: Variation): Settings[] {
  const { now, timezone, locale, listing, timing, carry } = variation
  const hasDisk = topmost(layers, (layer) => layer.switchable.fs) !== false
  const clock = topmost(layers, (layer) => layer.switchable.clock) as false | { mode?: string } | undefined
  const mode = topmost(layers, (layer) => (layer.switchable.clock as { mode?: string } | undefined)?.mode)
  const varied = parseOptions({
    now,
    timezone,
    locale,
    fs: listing && hasDisk ? { listing: 'shuffled' } : undefined,
    clock: timing && (clock === false || mode === 'real') ? { mode: 'auto' } : undefined,
  })
  return [...layers, { ...varied, process: { ...varied.process, carries: carry } }]
}

function afterTurns(turns: number, callback: () => void): () => void {
  let immediate: NodeJS.Immediate
  const wait = (left: number): void =>
    void (immediate = real.setImmediate(() => (left > 0 ? wait(left - 1) : callback())))
  wait(turns)
  return () => real.clearImmediate(immediate)
}

function rankingOf(listing: string | undefined): () => number | undefined {
  if (!listing) return () => undefined
  const shuffle = new Streams(listing).get('listing')
  let rank = 1
  return listing === 'reversed' ? () => (rank -= 2 ** -30) : () => shuffle.float()
}

/** One attempt's variation, as the answers to what its fakes ask. */
export class VariedWorld implements Disturbance {
  readonly delays: Ledger
  readonly hasDelays: boolean
  readonly timing: Timing
  readonly rank: () => number | undefined
  /** The sockets whose opening or end is being held back. */
  readonly heldEnds: WeakSet<object> = new WeakSet()
  /** Real work that is being held back, with what lets it go on. */
  readonly #held = new Set<() => void>()
  #sandbox!: Sandbox
  #isOver = false

  constructor(variation: Variation, circumstances: Circumstances) {
    this.delays = new Ledger(variation.delays)
    this.hasDelays = variation.delays !== undefined
    this.timing = new Timing(variation.timing, circumstances)
    this.rank = rankingOf(variation.listing)
  }

  /** The one of the running test, while it may still hold work back. */
  static current(): VariedWorld | undefined {
    const varied = currentWorld()?.disturbance as VariedWorld | undefined
    return varied?.isActive ? varied : undefined
  }

  get isActive(): boolean {
    return !this.#isOver
  }

  attach(sandbox: Sandbox): void {
    this.#sandbox = sandbox
    this.#isOver = false
    // A clock or a disk that lasts for a whole file has a world of its own.
    const owners = [sandbox.clock?.world, sandbox.world.active.get(DISK)?.world]
    const worlds = [sandbox.world, ...owners].filter((world) => world !== undefined)
    for (const world of worlds) world.disturbance = this
    sandbox.world.started.set('shake', {
      controls: undefined,
      configure() {},
      drain: () => this.#drain(),
      close: () => {
        this.#letGo()
        for (const world of worlds) if (world.disturbance === this) world.disturbance = undefined
      },
    })
  }

  complete(what: string, finish: () => void, site: Site = captureSite()): () => void {
    const name = this.delays.next(lastingName(what))
    const exact = lastingName(what) === withoutPort(what) ? undefined : this.delays.next(withoutPort(what))
    return this.#after(this.delays.take(name, exact), name, finish, site)
  }

  /** Like `complete()` for real work, which has to go on even if the test ends first. */
  hold(name: string, wait: number, finish: () => void, site: Site | undefined): void {
    let cancel = (): void => {}
    // If the clock waits for something that waits for this, a delay of milliseconds would turn into a timeout.
    const deadline = wait > 0 ? real.setTimeout(() => release(), wait + MOST_REAL_MS).unref() : undefined
    const release = (): void => {
      cancel()
      real.clearTimeout(deadline)
      this.#held.delete(release)
      finish()
    }
    this.#held.add(release)
    cancel = this.#after(wait, name, release, site)
  }

  lateness(site: Site | undefined, delay: number): number {
    const { clock } = this.#sandbox
    return clock ? this.timing.lateness(clock, site, delay) : 0
  }

  afterTimer(site: Site | undefined, delay: number): void {
    const { clock } = this.#sandbox
    if (clock?.driver.mode === 'auto') this.timing.races.afterTimer(clock, site, delay)
  }

  /** `queue` queues one of the test's immediates. */
  aroundImmediate<T>(queue: () => T): T {
    const { clock } = this.#sandbox
    return clock?.driver.mode === 'auto' ? this.timing.races.aroundImmediate(clock, queue) : queue()
  }

  skew(isFine: boolean): number {
    const { clock } = this.#sandbox
    return clock ? this.timing.skew(clock, isFine) : 0
  }

  dateOfFile(now: number): number {
    const { clock, world } = this.#sandbox
    world.used.fileDate = true
    return clock ? this.timing.dateOfFile(clock, now) : now
  }

  holdsEndOf(socket: object): boolean {
    return this.heldEnds.has(socket)
  }

  #after(wait: number, name: string, finish: () => void, site: Site | undefined): () => void {
    const { world, supplies, clock } = this.#sandbox
    const done = (): void => {
      world.record('done', name, site)
      finish()
    }
    if (wait === 0) return (done(), () => {})
    if (wait >= 1 && clock?.driver.mode !== 'manual') return supplies.delay(wait, name, done, site)
    return afterTurns(Math.min(MOST_TURNS, Math.round(wait * TURNS_PER_MS)), done)
  }

  #letGo(): void {
    this.#isOver = true
    for (const release of this.#held) release()
  }

  #drain(): Promise<void> | undefined {
    if (this.#held.size === 0) return undefined
    // From an immediate, so that what a listener throws is an uncaught exception, as it would be.
    real.setImmediate(() => this.#letGo())
    return new Promise((resolve) => void afterTurns(DRAIN_TURNS, resolve))
  }
}
