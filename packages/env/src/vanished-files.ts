import { resolve, sep } from 'node:path'
import { messageOf, unfaked, type World } from '@snowglobe/core'
import { printable } from './shell.ts'

const MOST_KEPT = 2000

/** Remembers the files that tests wrote and took with them, to explain a later `ENOENT`. */
export class VanishedFiles {
  /** By path, the name of the test that wrote it. */
  readonly #writers = new Map<string, string>()

  /** Call it when a test that had its own disk has ended. */
  note({ timeline }: World, names: readonly string[]): void {
    if (timeline.count === 0) return
    const test = names.join(' > ')
    for (const { kind, text } of timeline.events()) {
      if (kind === 'write') this.#writers.set(text, test)
      if (kind === 'remove') this.#writers.delete(text)
      if (this.#writers.size > MOST_KEPT) this.#writers.delete(this.#writers.keys().next().value!)
    }
  }

  /** Advice, if one of `errors` misses such a file or a folder above it. `own` is the test that failed, if one did. */
  explain(errors: readonly unknown[], own?: string): string[] {
    for (const error of errors) {
      const [, missing] = /\bENOENT\b[^'\n]*'(.+?)'/.exec(messageOf(error)) ?? []
      const path = missing && unfaked(() => resolve(missing))
      for (const [written, test] of path ? this.#writers : []) {
        if (test === own || !(resolve(written) + sep).startsWith(path + sep)) continue
        const fix = "To share one disk in the file, use setupTestEnv({ scope: 'file' })."
        return [printable(`The test ${JSON.stringify(test)} wrote ${written}, which ended with it. ${fix}`)]
      }
    }
    return []
  }
}
