// Jest numbers the snapshots of a name as they are taken, so a copy of a test would look for further ones.
import { types } from 'node:util'
import { requirePrivate } from '@snowglobe/core'

type Counts = Map<string, number>

const MATCHERS = Symbol.for('$$jest-matchers-object')

/** Gives every copy of a test the snapshots of the first. */
export class SnapshotCounts {
  readonly #realm: object
  readonly #before = new WeakMap<object, Counts>()

  constructor(realm: object) {
    this.#realm = realm
  }

  /** Call it as a test begins. Its copies have the same `identity`. */
  rewindFor(identity: object): void {
    const counts: unknown = Reflect.get(this.#realm, MATCHERS)?.state?.snapshotState?._counters
    requirePrivate(types.isMap(counts), "the counters of a file's snapshots", { package: 'jest' })
    const [current, saved] = [counts as Counts, this.#before.get(identity)]
    if (!saved) return void this.#before.set(identity, new Map(current))
    current.clear()
    for (const [name, count] of saved) current.set(name, count)
  }
}
