import { Streams } from '@snowglobe/random'
import { OPERATIONS, type Amounts, type Draw } from './protocol.ts'

/** A delay below 1 is counted in turns of the event loop. */
export const TURNS_PER_MS = 1000
const NEVER_DRAWN = [OPERATIONS.rest, OPERATIONS.stall]

/** Names one attempt's operations, and gives each the amount that a variation has for it. */
export class Ledger {
  /** The amounts that were applied. */
  readonly applied: Amounts = {}
  readonly #wanted: Amounts | Draw
  readonly #counts = new Map<string, number>()

  constructor(wanted: Amounts | Draw = {}) {
    this.#wanted = wanted
  }

  /** The name of the next operation of this kind. */
  next(kind: string): string {
    const count = (this.#counts.get(kind) ?? 0) + 1
    this.#counts.set(kind, count)
    return `${kind} #${count}`
  }

  /** The amount for an operation, which then counts as applied. A replay line may know it by its `alias`. */
  take(name: string, alias?: string): number {
    const amount = this.#amountOf(alias && Object.hasOwn(this.#wanted, alias) ? alias : name)
    if (amount > 0) this.applied[name] = amount
    return amount
  }

  #amountOf(name: string): number {
    if (!('draw' in this.#wanted)) return Object.hasOwn(this.#wanted, name) ? this.#wanted[name]! : 0
    const { draw, most, only } = this.#wanted as Draw
    if (only === undefined ? NEVER_DRAWN.some((kind) => name.startsWith(kind)) : !name.startsWith(only)) return 0
    if (draw === 0) return most
    const stream = new Streams(String(draw)).get(name)
    const unit = most < 1 ? TURNS_PER_MS : 1
    return stream.float() < 0.5 ? 0 : Math.ceil(most * unit * (0.2 + 0.8 * stream.float())) / unit
  }
}
