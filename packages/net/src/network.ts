import { outsideWorld, real, strayOrigin, withSite } from '@snowglobe/core'
import type { FakeInstance, LatencyRange, Leak, Site, Supplies, World } from '@snowglobe/core'
import type { TargetTest } from './allow-rules.ts'
import { createControls, type NetControls } from './controls.ts'
import { NETWORK } from './current.ts'
import { Faults, type Fault, type NetFault } from './faults.ts'
import { breakConnections } from './guard/connections.ts'
import { HandlerList } from './handlers.ts'
import { Recorder } from './har/recorder.ts'
import { Replayer } from './har/replayer.ts'
import { maskUrl } from './masking.ts'
import type { NetSettings } from './options.ts'
import { otherToolNote } from './libraries/interceptors.ts'
import { Refusals } from './refusals.ts'
import { LogEntry, RequestLog } from './request-log.ts'
import { describeTarget, type Target } from './target.ts'
import { unmockedError, type Attempt } from './unmocked.ts'

/** A request or a WebSocket that has not ended. */
export interface Unfinished {
  what: string
  site: Site | undefined
  /** Ends it without a word to the client, whose retries would otherwise run in the next test. */
  abandon(): void
  /** Fails it, if a new fault applies to it. */
  meet?(fault: Fault): void
}

const DRAIN_MS = 500
const MOST_HINTS = 5

/** One world's network. */
export class Network implements FakeInstance<NetSettings, NetControls> {
  readonly world: World
  readonly supplies: Supplies
  readonly handlers: HandlerList = new HandlerList()
  readonly faults: Faults = new Faults()
  readonly log: RequestLog = new RequestLog()
  readonly refusals: Refusals
  readonly unfinished: Set<Unfinished> = new Set()
  /** Requests that a client has begun, and that have not reached a server yet. */
  readonly starting: Set<object> = new Set()
  /** Connections to the mocks, which must not outlive the test. */
  readonly connections: Set<{ close(): void }> = new Set()
  latency: LatencyRange | undefined
  recorder: Recorder | undefined
  replayer: Replayer | undefined
  readonly #allowed: TargetTest[] = []
  readonly #hints = new Set<string>()
  #controls: NetControls | undefined

  constructor(world: World, supplies: Supplies) {
    this.world = world
    this.supplies = supplies
    this.refusals = new Refusals(world)
  }

  get controls(): NetControls {
    return (this.#controls ??= createControls(this))
  }

  configure({ handlers, allow = [], fail = [], latency, har }: NetSettings): void {
    if (handlers) this.handlers.add(handlers)
    this.#allowed.push(...allow)
    for (const fault of fail) this.faults.addStanding(fault)
    this.latency = latency ?? this.latency
    if (!har) return
    this.recorder?.save()
    this.recorder = har.archive ? undefined : new Recorder(har.path)
    this.replayer = har.archive && new Replayer(har.path, har.archive)
  }

  allows(target: Target): boolean {
    return this.#allowed.some((matches) => matches(target))
  }

  /** Whether the calling code is left over from a test that has ended. An error given to it might abort the run. */
  get isOver(): boolean {
    return !this.world.live || strayOrigin() !== undefined
  }

  /** Fails the test for an attempt, and returns the error for the client. Once its test is over, the client hears nothing. */
  refuse(
    attempt: Attempt,
    entry: LogEntry = new LogEntry(attempt.method, attempt.url, this.supplies.now()),
  ): Error | undefined {
    const { world } = this
    const when = world.outsideTests ? undefined : world.elapsed()
    const { error, message } = this.refusals.add(attempt, entry, (note) =>
      unmockedError({ ...attempt, note: note ?? otherToolNote() }, this.handlers, when),
    )
    const label = `${attempt.method} ${maskUrl(attempt.url)}`
    world.record('request', `${label} refused`, attempt.site)
    if (this.isOver) {
      this.#hint(`${label} was refused and never settles, because the test that started that work has ended.`)
      return undefined
    }
    // Clients write on the errors that they are given, and some attach the request with its credentials.
    const stack = error.stack?.replace(error.message, () => message)
    return Object.assign(new Error(message), { name: error.name, code: Reflect.get(error, 'code'), stack })
  }

  /** Notes that a connection has failed because it went to a server of this process that has stopped. */
  noteStopped(target: Target): void {
    const rule = target.path === undefined ? "'localhost'" : 'its path'
    this.#hint(
      `This process has closed its server on ${describeTarget(target)}, so a connection to it failed. If another process listens there now, add ${rule} to net: { allow }.`,
    )
  }

  /** Adds a fault, and breaks what it matches of what is open, be that from this test or from `beforeAll`. */
  fail(given: NetFault): void {
    const fault = this.faults.add(given)
    for (const network of new Set([this, outsideWorld()?.active.get(NETWORK)])) {
      for (const unfinished of network?.unfinished ?? []) unfinished.meet?.(fault)
    }
    breakConnections(this, fault)
  }

  #hint(line: string): void {
    if (this.#hints.size < MOST_HINTS) this.#hints.add(line)
  }

  // A request that the test fires and forgets in its last line would otherwise escape the verdict.
  drain(): Promise<void> | undefined {
    if (this.starting.size === 0) return undefined
    const deadline = real.monotonic() + DRAIN_MS
    return new Promise((resolve) => {
      const look = (): unknown =>
        real.setImmediate(this.starting.size === 0 || real.monotonic() > deadline ? resolve : look)
      look()
    })
  }

  waitingFor(): string[] {
    return [...this.unfinished].slice(0, 5).map(({ what, site }) => withSite(what, site))
  }

  hints(): string[] {
    return [...this.faults.unmatched('all'), ...this.#hints]
  }

  leaks(): Leak[] {
    return [...this.unfinished].map(({ what, site }) => ({ what, site, lasting: false }))
  }

  close(): void {
    for (const line of this.faults.unmatched('counted')) this.world.warn(line)
    for (const unfinished of this.unfinished) unfinished.abandon()
    for (const connection of this.connections) connection.close()
    this.recorder?.save()
    this.handlers.close()
  }
}
