import {
  captureSite,
  currentWorld,
  liveWorlds,
  type FakeInstance,
  type Leak,
  type Site,
  type World,
  type Key,
} from '@snowglobe/core'
import type { Connection } from './connection.ts'
import { GlobalNames } from './globals.ts'
import type { Leftover } from './leftover.ts'
import { leftoverOf, openConnections } from './pools.ts'

// Saved, since a runner's fake timers may replace it.
const queueTick = process.nextTick

interface Resource {
  /** Names the resource if it is still open. */
  describe(): string | undefined
  site: Site
}

/** The real things that one test has opened. */
export class LeakWatcher implements FakeInstance<unknown, undefined> {
  readonly controls = undefined
  readonly world: World
  readonly globals: GlobalNames
  readonly #resources = new Map<object, Resource>()
  readonly #connections = new Set<Connection>()
  /** Where the test made its first event emitter of each class, streams aside. */
  readonly #emitters = new Map<unknown, Site>()

  constructor(world: World) {
    this.world = world
    this.globals = new GlobalNames(world.followsAnother)
  }

  configure(): void {}

  track(resource: object, describe: Resource['describe']): void {
    this.#resources.set(resource, { describe, site: captureSite() })
  }

  forget(resource: object): void {
    this.#resources.delete(resource)
  }

  noteConnection(connection: Connection): void {
    // A test may open thousands, one after another.
    if (this.#connections.size > openConnections.size * 2) {
      for (const known of this.#connections) if (!openConnections.has(known)) this.#connections.delete(known)
    }
    this.#connections.add(connection)
  }

  noteEmitter(emitter: object): void {
    const prototype: unknown = Object.getPrototypeOf(emitter)
    if (!this.#emitters.has(prototype)) this.#emitters.set(prototype, captureSite())
  }

  // Some clients, pg's pool among them, say that they have closed a tick before their socket has.
  drain(): Promise<void> | undefined {
    return this.#resources.size + this.#connections.size > 0 ? new Promise((resolve) => queueTick(resolve)) : undefined
  }

  leaks(): Leak[] {
    const others = liveWorlds().flatMap((world) => (world === this.world ? [] : (watcherOf(world)?.globals ?? [])))
    const globals = this.globals.added(others)
    if (this.#resources.size + this.#connections.size === 0) return globals
    const open = [...this.#resources.values()].flatMap(({ describe, site }): Leftover | [] => {
      const what = describe()
      return what ? { what, site, lasting: true, kind: 'open', remains: () => describe() !== undefined } : []
    })
    const sockets = [...this.#connections].flatMap((it) => leftoverOf(it, this.#emitters.values()) ?? [])
    return [...open, ...sockets, ...globals]
  }

  close(): void {
    this.#resources.clear()
    this.#connections.clear()
    this.#emitters.clear()
  }
}

const WATCHER: Key<LeakWatcher> = 'leaks'

/** The watcher of a running test. */
function watcherOf(world: World | undefined): LeakWatcher | undefined {
  return world?.live ? world.active.get(WATCHER) : undefined
}

/** The watcher of the test that is making the current call. */
export function currentWatcher(): LeakWatcher | undefined {
  return watcherOf(currentWorld())
}
