import type { Disturbance } from './disturbance.ts'
import { Dormant } from './dormant.ts'
import { messageOf, type SnowglobeError } from './errors.ts'
import type { Fake, FakeInstance, Leak, Supplies } from './fake.ts'
import { holdPatches, installPatches } from './installation.ts'
import { isFirstInRun } from './once-in-run.ts'
import { strayOrigin } from './routing.ts'
import { pointAt, type Site } from './site.ts'
import { Slots } from './slots.ts'
import { state } from './state.ts'
import { Timeline } from './timeline.ts'

/** Real work in flight, which virtual time must not outrun. */
export interface RealWork {
  /** A noun phrase: `a child process (git)`. */
  what: string
  site?: Site | undefined
  /** True if it may never end, as a reply may not. Timers then fire once their real duration has passed. */
  openEnded: boolean
}

/** How a world ended. */
export interface Ending {
  /** Faults, then errors of the undo. */
  errors: unknown[]
  leaks: Leak[]
}

interface WorldKind {
  outsideTests?: boolean
  followsAnother?: boolean | undefined
  lastsForFile?: boolean
}

function drainInTurn(fakes: readonly FakeInstance[], from: number): Promise<void> | undefined {
  for (let index = from; index < fakes.length; index++) {
    const draining = fakes[index]!.drain?.()
    if (draining) return draining.then(() => drainInTurn(fakes, index + 1))
  }
  return undefined
}

/** The state of one test: its running fakes, and what they saw. */
export class World {
  readonly #label: string | (() => string)
  /** True for the world of imports, `beforeAll` and `afterAll`, where timers and the disk are real. */
  readonly outsideTests: boolean
  /** True if its test comes straight after another, with no `beforeAll` or `afterAll` between them. */
  readonly followsAnother: boolean
  /** True for a `FileWorld`. */
  readonly lastsForFile: boolean
  /** Under `scope: 'file'`, the world whose clock and disk this one borrows. */
  host: World | undefined
  live = true
  /** Whether work that the test left behind stays in this world once it has ended. */
  keepsStrayWork = true
  /** The fakes that answer calls, by name. */
  readonly active: Slots<FakeInstance> = new Slots()
  /** Every fake that was started, even if it has been switched off since. */
  readonly started: Map<string, FakeInstance> = new Map()
  /** What stands behind this world in higher layers. In a WeakMap, each world would survive until a full collection. */
  readonly owners: Slots = new Slots()
  readonly work: Set<RealWork> = new Set()
  /** Raise it for work that ends within a turn of the event loop, to keep the clock from taking that turn as idle. */
  activity = 0
  /** The inputs that the test read: `random`, `date`, `locale` and so on. */
  readonly used: Record<string, boolean> = {}
  /** The verdict so far. */
  readonly faults: unknown[] = []
  readonly timeline: Timeline = new Timeline()
  /** Names a finished test whose work has made a request or a change in this world. */
  visitor: string | undefined
  /** Milliseconds of the world's time since it began. */
  elapsed: () => number = () => 0
  /** Ends the test at once, where its runner allows that. */
  interrupt: ((error: unknown) => void) | undefined
  /** What `snowglobe shake` varies in this world. */
  disturbance: Disturbance | undefined
  readonly #releasePatches = holdPatches()

  constructor(
    label: string | (() => string),
    { outsideTests = false, followsAnother = false, lastsForFile = false }: WorldKind = {},
  ) {
    this.#label = label
    this.outsideTests = outsideTests
    this.followsAnother = followsAnother
    this.lastsForFile = lastsForFile
    if (outsideTests) state.outside = this
    else if (!lastsForFile) state.live.push(this)
  }

  // Before Node 24 every promise refers to its world, and a runner that prints one would print all of this.
  toJSON(): string {
    return '[Snowglobe]'
  }

  static {
    Object.defineProperty(this.prototype, Symbol.for('nodejs.util.inspect.custom'), { value: this.prototype.toJSON })
  }

  /** Names the test in messages. */
  get label(): string {
    return typeof this.#label === 'string' ? this.#label : this.#label()
  }

  /** The fakes that serve it, those that it borrows first. */
  get fakes(): FakeInstance[] {
    const own = [...this.started.values()]
    return this.host ? [...this.host.started.values(), ...own] : own
  }

  /** Switches a fake on, with the state that it had if it ran before. */
  start<Settings, Instance extends FakeInstance<Settings>>(
    fake: Fake<Settings, Instance>,
    supplies: Supplies,
  ): Instance {
    let instance = this.started.get(fake.name)
    if (!instance || instance instanceof Dormant) {
      const isClosed = instance?.isClosed
      if (!instance) installPatches([fake])
      const created: FakeInstance = fake.create(this, supplies)
      this.started.set(fake.name, (instance = created))
      // Stray work has woken it, and has to find it as the end of the test would have left it.
      if (isClosed) created.close?.()
    }
    this.active.set(fake.name, instance)
    return instance as Instance
  }

  /** Like `start()`, for a fake that does nothing until it is asked. It is made then. Its patches have to be installed. */
  startOnUse(fake: Fake, supplies: Supplies): FakeInstance {
    const known = this.started.get(fake.name)
    if (known && !(known instanceof Dormant)) return this.start(fake, supplies)
    const dormant = known ?? new Dormant(this.start.bind(this, fake, supplies))
    this.started.set(fake.name, dormant)
    this.active.promise(fake.name, dormant.wake)
    return dormant
  }

  /** Lets calls go to the real thing again. */
  switchOff(name: string): void {
    this.active.set(name, undefined)
  }

  /** Fails the test when it ends, even if the code under test catches `error`. After that, it fails the run. */
  fault(error: unknown): void {
    if (this.live) return void this.faults.push(error)
    const message = `After ${this.label} had ended: ${messageOf(error)}`
    const { code, name } = Object(error) as Partial<SnowglobeError>
    if (state.outside) {
      const late = Object.assign(new Error(message), { name: name ?? 'Error', code })
      return state.outside.fault(pointAt(late, Object(error) as Site))
    }
    process.emitWarning(message, 'SnowglobeWarning')
    process.exitCode ||= 1
  }

  /** Says that the test may not be checking what it means to. It still passes. A run hears each text once. */
  warn(text: string): void {
    if (isFirstInRun(text, this.outsideTests ? '' : this.label)) console.warn(`[snowglobe] In ${this.label}: ${text}`)
  }

  /** Adds an event to the timeline that a failure report prints. */
  record(kind: string, text: string, site?: Site): void {
    if (kind !== 'timer') this.visitor ??= strayOrigin()?.label
    this.timeline.add({ at: this.elapsed(), kind, text, site })
  }

  /** Keeps time from jumping until the returned function is called. */
  hold(work: RealWork): () => void {
    this.work.add(work)
    return () => {
      if (this.work.delete(work)) this.activity++
    }
  }

  /** Await it before `end()`, where the caller can. Gives nothing if no fake has to wait. */
  drain(): Promise<void> | undefined {
    return this.live ? drainInTurn(this.fakes, 0) : undefined
  }

  /** Closes every fake, even if one throws, and removes the patches if this was the last world. */
  end(): Ending {
    let leaks: Leak[] = []
    const errors: unknown[] = []
    if (!this.live) return { errors, leaks }
    // Each is looked up in its turn, since the last timers of one fake may wake another.
    for (const instance of this.started.values()) {
      try {
        const left = instance.leaks?.()
        if (left?.length) leaks = leaks.concat(left)
      } catch (error) {
        errors.push(error)
      }
    }
    for (const name of [...this.started.keys()].reverse()) {
      try {
        this.started.get(name)?.close?.()
      } catch (error) {
        errors.push(error)
      }
    }
    this.live = false
    if (state.live.includes(this)) state.live.splice(state.live.indexOf(this), 1)
    else if (state.outside === this) state.outside = undefined
    return { errors: this.faults.splice(0).concat(errors, this.#releasePatches()), leaks }
  }
}
