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
import { GlobalNames } from './globals.ts'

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
  readonly globals: GlobalNames = new GlobalNames()
  readonly #resources = new Map<object, Resource>()

  constructor(world: World) {
    this.world = world
  }

  configure(): void {}

  track(resource: object, describe: Resource['describe']): void {
    this.#resources.set(resource, { describe, site: captureSite() })
  }

  forget(resource: object): void {
    this.#resources.delete(resource)
  }

  // Some clients, pg's pool among them, say that they have closed a tick before their socket has.
  drain(): Promise<void> | undefined {
    return this.#resources.size > 0 ? new Promise((resolve) => queueTick(resolve)) : undefined
  }

  leaks(): Leak[] {
    const open = [...this.#resources.values()].flatMap(({ describe, site }) => {
      const what = describe()
      return what ? { what, site, lasting: true } : []
    })
    const others = liveWorlds().flatMap((world) => (world === this.world ? [] : (watcherOf(world)?.globals ?? [])))
    return [...open, ...this.globals.added(others)]
  }

  close(): void {
    this.#resources.clear()
  }
}

const WATCHER: Key<LeakWatcher> = 'leaks'

/** The watcher of a running test. */
export function watcherOf(world: World | undefined): LeakWatcher | undefined {
  return world?.live ? world.active.get(WATCHER) : undefined
}

/** The watcher of the test that is making the current call. */
export function currentWatcher(): LeakWatcher | undefined {
  return watcherOf(currentWorld())
}
