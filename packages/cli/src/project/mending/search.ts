import type { Settings } from '../protocol.ts'
import type { TestResult } from '../results.ts'
import { allowRemedy, merge, OPEN_NETWORK, type Remedy } from './remedies.ts'
import { allowing, isLocal, leavesMachine, refusalsOf, type AllowRule } from './requests.ts'

/** What a search found for one file. */
export interface Found {
  remedies: Remedy[]
  /** What was broken with none. */
  broken: TestResult[]
  /** What is broken with them. */
  left: TestResult[]
}

const MOST_RULES = 6
const MOST_ROUNDS = 4

const idOf = ({ file, name, occurrence }: TestResult): string => JSON.stringify([file, name, occurrence])

const reachesOutside = ({ options }: Remedy): boolean => 'net' in options || 'fs' in options

/** What a search may not do. */
export interface Limits {
  /** No trial reaches the real disk or network. */
  staysClosed?: boolean
  /** The tests are known to ask for other machines, so the network is never opened. */
  asksOtherMachines?: boolean
}

/** Looks for the least remedies that mend one file. */
export class Search {
  readonly #attempt: (options: Settings) => Promise<TestResult[]>
  readonly #tried = new Map<string, TestResult[]>()
  readonly #staysClosed: boolean
  #rules: AllowRule[] = []
  #hasLeftMachine: boolean

  /** `attempt` runs the file with some options, and gives what is broken. */
  constructor(attempt: (options: Settings) => Promise<TestResult[]>, limits: Limits) {
    this.#staysClosed = limits.staysClosed ?? false
    this.#hasLeftMachine = limits.asksOtherMachines ?? false
    this.#attempt = attempt
  }

  /** `remediesFor` gives the candidates, the mildest first. */
  async run(remediesFor: (broken: readonly TestResult[]) => Remedy[]): Promise<Found> {
    const broken = await this.#runOnce([])
    for (let round = 1; ; round++) {
      let left = await this.#try([])
      let chosen: Remedy[] = []
      if (!left.every(leavesMachine)) {
        const candidates = remediesFor(left)
        chosen = (await this.#mend(candidates, left)) ?? (await this.#mendInTurn(candidates, left))
        left = await this.#try(chosen)
      }
      const remedies = [...this.#allowed(chosen), ...chosen]
      if (round === MOST_ROUNDS || !remedies.some(reachesOutside)) return { remedies, broken, left }
      // A service or a folder remembers the seeded id or the fixed date that it was given, and may refuse it next time.
      this.#tried.clear()
      if ((await this.#try(chosen)).length <= left.length) return { remedies, broken, left }
    }
  }

  #allowed(others: readonly Remedy[]): Remedy[] {
    if (this.#rules.length === 0 || others.includes(OPEN_NETWORK)) return []
    return [allowRemedy(this.#rules)]
  }

  async #runOnce(remedies: readonly Remedy[]): Promise<TestResult[]> {
    const options = merge(...[...this.#allowed(remedies), ...remedies].map((remedy) => remedy.options))
    const key = JSON.stringify(options)
    if (!this.#tried.has(key)) this.#tried.set(key, await this.#attempt(options))
    return this.#tried.get(key)!
  }

  /** Runs with `remedies`, and again for as long as that shows a local address that is not allowed yet. */
  async #try(remedies: readonly Remedy[]): Promise<TestResult[]> {
    for (let round = 0; ; round++) {
      const broken = await this.#runOnce(remedies)
      if (this.#staysClosed) return broken
      this.#hasLeftMachine ||= broken.some(leavesMachine)
      const earlier = this.#rules
      for (const refusal of refusalsOf(broken).filter(isLocal)) this.#rules = allowing(this.#rules, refusal, earlier)
      if (round === MOST_RULES || JSON.stringify(earlier) === JSON.stringify(this.#rules)) return broken
    }
  }

  /** With all candidates a test runs much as it does plainly. Gives up if they break a test that was sound. */
  async #mend(candidates: Remedy[], broken: readonly TestResult[]): Promise<Remedy[] | undefined> {
    let all = candidates
    let left = await this.#try(all)
    if (left.length > 0 && !this.#hasLeftMachine && !this.#staysClosed) {
      const open = await this.#try([...all, OPEN_NETWORK])
      if (open.length < left.length) [all, left] = [[...all, OPEN_NETWORK], open]
    }
    const wasBroken = new Set(broken.map(idOf))
    if (!left.every((test) => wasBroken.has(idOf(test)))) return undefined
    const hopeless = new Set(left.map(idOf))
    return this.#least(all, async (remedies) => (await this.#try(remedies)).every((test) => hopeless.has(idOf(test))))
  }

  /** Bisects for the shortest start of the list that suffices. Its last is needed, and the rest is searched again. */
  async #least(candidates: readonly Remedy[], suffices: (remedies: Remedy[]) => Promise<boolean>): Promise<Remedy[]> {
    const needed: Remedy[] = []
    let enough = candidates.length
    while (enough > 0 && !(await suffices(needed))) {
      let tooFew = 0
      while (enough - tooFew > 1) {
        const middle = (tooFew + enough) >> 1
        if (await suffices([...candidates.slice(0, middle), ...needed])) enough = middle
        else tooFew = middle
      }
      needed.unshift(candidates[--enough]!)
    }
    return needed
  }

  /** Keeps each candidate that mends something and breaks nothing. */
  async #mendInTurn(candidates: readonly Remedy[], broken: readonly TestResult[]): Promise<Remedy[]> {
    const kept: Remedy[] = []
    let left = new Set(broken.map(idOf))
    for (const remedy of candidates) {
      const now = (await this.#try([...kept, remedy])).map(idOf)
      if (now.length >= left.size || !now.every((id) => left.has(id))) continue
      kept.push(remedy)
      left = new Set(now)
      if (left.size === 0) break
    }
    return kept
  }
}
