import type { Usual } from './hangs.ts'

/** A failure that takes this much longer than a pass has run into a timeout. */
const STALL_MS = 1500
/** So many failures in a row, if they are this slow, are worth one attempt to see whether anything still passes. */
const STREAK = { count: 3, ms: 600 }

/** What is known of a test from its attempts in this process, and which further ones that spares it. */
export class History {
  attempts = 0
  /** What its first attempt took, if that passed. */
  usual: Usual = { real: 0, virtual: 0 }
  /** Whether it now fails with nothing varied. A failure has skipped its tidying up, say. */
  isSpoiled = false
  /** `delays` or `timing`, once that has made it time out. One timeout tells as much as thirty. */
  readonly #stalledBy = new Set<string>()
  #streak = { count: 0, ms: 0 }
  #hasPassedFirst = false
  #hasRecovered = false

  /** Whether an attempt with that kind of variation is to run with none. */
  spares(kind: string | undefined): boolean {
    const isInDoubt = this.#streak.count >= STREAK.count && this.#streak.ms >= STREAK.ms && !this.#hasRecovered
    return this.isSpoiled || (this.#hasPassedFirst && isInDoubt) || (kind !== undefined && this.#stalledBy.has(kind))
  }

  /** Call it as an attempt ends. */
  note(attempt: { index: number; kind: string | undefined; isSpared: boolean; hasFailed: boolean; took: Usual }): void {
    const { index, kind, isSpared, hasFailed, took } = attempt
    if (index === 0 && !hasFailed) [this.usual, this.#hasPassedFirst] = [took, true]
    const hasStalled = this.#hasPassedFirst && hasFailed && took.real > this.usual.real * 3 + STALL_MS
    if (hasStalled && kind) this.#stalledBy.add(kind)
    this.isSpoiled = isSpared && hasFailed && this.#streak.count > 0
    this.#hasRecovered ||= isSpared && !hasFailed
    const { count, ms } = this.#streak
    this.#streak = hasFailed ? { count: count + 1, ms: ms + took.real } : { count: 0, ms: 0 }
  }
}
