import { currentFake, outsideWorld, real, strayOrigin, withSite, type Key } from '@snowglobe/core'
import type { FakeInstance, LatencyRange, Leak, Site, Supplies, World } from '@snowglobe/core'
import { createControls, type NetControls } from './controls.ts'
import { Faults } from './faults.ts'
import { HandlerList } from './handlers.ts'
import { Recorder } from './har/recorder.ts'
import { Replayer } from './har/replayer.ts'
import { maskUrl } from './masking.ts'
import type { NetSettings } from './options.ts'
import { otherToolNote } from './other-tools.ts'
import { LogEntry, RequestLog } from './request-log.ts'
import type { Target, TargetTest } from './target.ts'
import { unmockedError, type Attempt } from './unmocked.ts'

/** A request or a WebSocket that has not ended. */
export interface Unfinished {
  what: string
  site: Site | undefined
  /** Ends it without a word to the client, whose retries would otherwise run in the next test. */
  abandon(): void
}

const DRAIN_MS = 500

/** One world's network. */
export class Network implements FakeInstance<NetSettings, NetControls> {
  readonly world: World
  readonly supplies: Supplies
  readonly handlers: HandlerList = new HandlerList()
  readonly faults: Faults = new Faults()
  readonly log: RequestLog = new RequestLog()
  readonly unfinished: Set<Unfinished> = new Set()
  /** Requests that a client has begun, and that have not reached a server yet. */
  readonly starting: Set<object> = new Set()
  /** Idle connections to the mocks, which must not outlive the test. */
  readonly connections: Set<{ destroy(): unknown }> = new Set()
  /** Cookies that handlers have set, by host and then by name. */
  readonly cookies: Map<string, Map<string, string>> = new Map()
  latency: LatencyRange | undefined
  recorder: Recorder | undefined
  replayer: Replayer | undefined
  readonly #allowed: TargetTest[] = []
  readonly #refused = new Map<unknown, LogEntry>()
  #controls: NetControls | undefined

  constructor(world: World, supplies: Supplies) {
    this.world = world
    this.supplies = supplies
  }

  get controls(): NetControls {
    return (this.#controls ??= createControls(this))
  }

  configure({ handlers, allow = [], latency, har }: NetSettings): void {
    if (handlers) this.handlers.add(handlers)
    this.#allowed.push(...allow)
    this.latency = latency ?? this.latency
    if (!har) return
    this.recorder?.save()
    this.recorder = har.archive ? undefined : new Recorder(har.path)
    this.replayer = har.archive && new Replayer(har.path, har.archive)
  }

  allows(target: Target): boolean {
    return this.#allowed.some((matches) => matches(target))
  }

  /** Fails the test for an attempt, and returns the error for the client. */
  refuse(attempt: Attempt, entry: LogEntry = new LogEntry(attempt.method, attempt.url, this.supplies.now())): Error {
    const { world } = this
    const origin = strayOrigin()
    const isStray = origin !== undefined && origin !== world
    const note = isStray ? `by work that ${origin.label} started` : (attempt.note ?? otherToolNote())
    const when = world.outsideTests ? undefined : world.elapsed()
    const error = unmockedError({ ...attempt, note }, this.handlers, when)
    if (!isStray) this.#refused.set(error, entry)
    // It still fails the run, but not the test that happens to be running.
    ;(isStray ? (outsideWorld() ?? origin) : world).fault(error)
    world.record('request', `${attempt.method} ${maskUrl(attempt.url)} refused`, attempt.site)
    // Clients write on the errors that they are given, and some attach the request with its credentials.
    return Object.assign(new Error(error.message), { name: error.name, code: error.code, stack: error.stack })
  }

  takeUnmocked(): LogEntry[] {
    const { faults } = this.world
    faults.splice(0, faults.length, ...faults.filter((fault) => !this.#refused.has(fault)))
    const taken = [...this.#refused.values()]
    this.#refused.clear()
    return taken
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
    return this.faults.unmatched('all')
  }

  leaks(): Leak[] {
    return [...this.unfinished].map(({ what, site }) => ({ what, site, lasting: false }))
  }

  close(): void {
    for (const line of this.faults.unmatched('counted')) this.world.warn(line)
    for (const unfinished of this.unfinished) unfinished.abandon()
    for (const connection of this.connections) connection.destroy()
    this.recorder?.save()
  }
}

const NETWORK: Key<Network> = 'net'

/** The network that answers the current call. */
export function currentNetwork(): Network | undefined {
  return currentFake(NETWORK)
}
