import type { TestIdentity } from '@snowglobe/env/runner'

/** Tells apart the tests of a file that have the very same names. */
export class Identities {
  readonly #counts = new Map<string, number>()

  /** Call it once for each test, in the order of the source. */
  next(file: string, names: readonly string[]): TestIdentity {
    const key = `${file}\0${names.join(' > ')}`
    const occurrence = this.#counts.get(key) ?? 0
    this.#counts.set(key, occurrence + 1)
    return { file, names, occurrence }
  }
}
