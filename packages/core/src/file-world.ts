import { currentWorld } from './routing.ts'
import type { Site } from './site.ts'
import { World, type RealWork } from './world.ts'

/**
 * Holds the fakes that last for a whole test file. It answers no call itself. Its guests, which are the tests and the
 * code outside them, borrow those fakes, and are told of all that they see.
 */
export class FileWorld extends World {
  /** In the order in which they came. */
  readonly #guests: World[] = []

  constructor(label: string) {
    super(label, { lastsForFile: true })
    const { used } = this
    // Defined here, so that they stay plain fields of every other world.
    Object.defineProperties(this, {
      work: { get: this.#allWork.bind(this, this.work) },
      activity: { get: () => this.#guests.reduce((sum, { activity }) => sum + activity, 0), set: this.#stir },
      used: { get: () => this.guest?.used ?? used },
      interrupt: { get: () => this.guest?.interrupt },
    })
  }

  /** The guest that the current call is for. */
  get guest(): World | undefined {
    const world = currentWorld()
    return world?.host === this && world.live ? world : this.#guests.at(-1)
  }

  /** How many of the guests are tests. */
  get testCount(): number {
    return this.#guests.filter(({ outsideTests }) => !outsideTests).length
  }

  /** Makes `world` a guest, until the returned function is called. */
  admit(world: World): () => void {
    world.host = this
    this.#guests.push(world)
    return () => void this.#guests.splice(this.#guests.indexOf(world), 1)
  }

  override fault(error: unknown): void {
    if (this.guest) this.guest.fault(error)
    else super.fault(error)
  }

  override warn(text: string): void {
    if (this.guest) this.guest.warn(text)
    else super.warn(text)
  }

  override record(kind: string, text: string, site?: Site): void {
    this.guest?.record(kind, text, site)
  }

  override hold(work: RealWork): () => void {
    return this.guest?.hold(work) ?? (() => {})
  }

  #stir(): void {
    if (this.guest) this.guest.activity++
  }

  #allWork(none: Set<RealWork>): Set<RealWork> {
    const busy = this.#guests.filter(({ work }) => work.size > 0)
    return busy.length === 0 ? none : new Set(busy.flatMap(({ work }) => [...work]))
  }
}
