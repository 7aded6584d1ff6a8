import { real, type Site } from '@snowglobe/core'
import type { VariedWorld } from './disturbance.ts'

/** Past this, the kernel's buffer would hold the sender up. */
const MOST_HELD = 64

/** Something outside the process that sends to one attempt. */
export interface Sender {
  varied: VariedWorld
  /** `child process #1` */
  label: string
  site: Site
}

/** What comes from a sender by one way. It keeps its order, and the first of each kind may be late. */
export class Channel {
  readonly #sender: Sender
  readonly #queue: { what: string | undefined; deliver(): void }[] = []
  readonly #seen = new Set<string | undefined>()

  constructor(sender: Sender) {
    this.#sender = sender
  }

  get isFull(): boolean {
    return this.#queue.length > MOST_HELD
  }

  add(what: string | undefined, deliver: () => void): void {
    const isFirst = !this.#seen.has(what)
    this.#seen.add(what)
    if (this.#queue.push({ what: isFirst ? what : undefined, deliver }) === 1) this.#next()
  }

  #next(): void {
    const { varied, label, site } = this.#sender
    const { what, deliver } = this.#queue[0]!
    const finish = (): void => {
      this.#queue.shift()
      if (this.#queue.length > 0) real.setImmediate(() => this.#next())
      deliver()
    }
    const name = `${what} ${label}`
    if (what && varied.isActive) varied.hold(name, varied.delays.take(name), finish, site)
    else finish()
  }
}
