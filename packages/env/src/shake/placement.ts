import { idOf, type Plan, type TestKey } from './protocol.ts'
import { readOrder, readRepeats, readUntil } from './replay-variables.ts'

/** A test's place in a run that shake has arranged. */
export interface Placement {
  /** Lower runs sooner. */
  rank: number
  /** How many times it runs. With 0 it is left out. */
  copies: number
}

const LEFT_OUT: Placement = { rank: Infinity, copies: 0 }

/** Which tests run, how often and in what order, by a plan or by a replay line's variables. */
export class Placements {
  readonly until: TestKey | undefined = readUntil()
  readonly repeats: number = readRepeats() ?? 1
  readonly #plan: Plan
  readonly #ranks: Map<string, number> | undefined
  readonly #beforeUntil = new Set<string>()

  constructor(plan: Plan) {
    this.#plan = plan
    const order = plan.order ?? readOrder()
    this.#ranks = order && new Map(order.map((key, rank) => [idOf(key), rank]))
  }

  /** The first call for each test has to come in the order in which they would run. */
  of(key: TestKey): Placement {
    const id = idOf(key)
    if (this.until && key[0] === this.until[0] && !this.#beforeUntil.has(idOf(this.until))) this.#beforeUntil.add(id)
    if (this.until && !this.#beforeUntil.has(id)) return LEFT_OUT
    const rank = this.#ranks ? this.#ranks.get(id) : 0
    return rank === undefined ? LEFT_OUT : { rank, copies: this.#plan.variations?.[id]?.length ?? this.repeats }
  }
}
