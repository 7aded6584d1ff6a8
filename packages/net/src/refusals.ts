import { outsideWorld, strayOrigin, type World } from '@snowglobe/core'
import { maskUrl } from './masking.ts'
import type { LogEntry } from './request-log.ts'
import type { Attempt } from './unmocked.ts'

interface Refusal {
  error: Error
  /** The message as it was for the first. */
  message: string
  count: number
}

/** What one network has refused, and the faults that stand for it. */
export class Refusals {
  readonly #world: World
  readonly #byAttempt = new Map<string, Refusal>()
  /** Those that the test itself answers for. */
  readonly #own = new Set<unknown>()
  #entries: LogEntry[] = []

  constructor(world: World) {
    this.#world = world
  }

  /** Adds a fault for the attempt, or counts it in that of an earlier one. */
  add(attempt: Attempt, entry: LogEntry, describe: (note: string | undefined) => Error): Refusal {
    const world = this.#world
    const origin = strayOrigin() ?? (world.live ? undefined : world)
    const isStray = origin !== undefined
    const note = isStray ? `by work that ${origin.label} started` : attempt.note
    // It still fails the run, but not the test that happens to be running.
    const blamed = isStray ? (outsideWorld() ?? origin) : world
    const key = `${attempt.method} ${maskUrl(attempt.url)} ${note}`
    let refusal = this.#byAttempt.get(key)
    // A fault that has been reported and cleared can count no more.
    if (refusal && (isStray || world.faults.includes(refusal.error))) count(refusal)
    else {
      const error = describe(note)
      this.#byAttempt.set(key, (refusal = { error, message: error.message, count: 1 }))
      blamed.fault(error)
    }
    if (!isStray) this.#own.add(refusal.error)
    if (!isStray) this.#entries.push(entry)
    return refusal
  }

  /** Takes the test's own refusals out of its verdict, and gives an entry for each attempt. */
  take(): LogEntry[] {
    const { faults } = this.#world
    faults.splice(0, faults.length, ...faults.filter((fault) => !this.#own.has(fault)))
    this.#own.clear()
    return this.#entries.splice(0)
  }
}

function count(refusal: Refusal): void {
  const { error } = refusal
  const before = error.message
  const message = refusal.message.replace('\n', ` (${++refusal.count} times)\n`)
  Object.assign(error, { message, stack: error.stack?.replace(before, () => message) })
}
