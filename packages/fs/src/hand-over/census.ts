import { basename, dirname, join } from 'node:path'
import { realFs } from '../disk/real.ts'

/** How many folders of the project are listed for one outsider, nearest first. */
const MOST_FOLDERS = 200

/** What was in folders that are not ours before an outsider started. It tells a new file from one that was replaced. */
export class Census {
  readonly #names = new Map<string, Set<string>>()
  readonly #onlyListed = new Set<string>()

  /** Lists `top` unless that has been done, and with `deep` the folders near it too. */
  take(top: string, deep: boolean): void {
    const queue = [top]
    for (const folder of queue) {
      if (this.#names.has(folder)) continue
      try {
        const entries = realFs.readdirSync(folder, { withFileTypes: true })
        this.#names.set(folder, new Set(entries.map(({ name }) => name)))
        for (const entry of deep ? entries : []) {
          const isOwn = entry.isDirectory() && entry.name !== 'node_modules' && entry.name !== '.git'
          if (isOwn && queue.length < MOST_FOLDERS) queue.push(join(folder, entry.name))
        }
      } catch {
        // Nothing in a folder that cannot be listed counts as new.
      }
    }
  }

  /** Notes names that the test has learnt from a listing. That it then removes one does not show whose it is. */
  noteListed(folder: string, names: readonly string[]): void {
    const known = this.#names.get(folder)
    for (const name of known ? names : []) if (!known!.has(name)) this.#onlyListed.add(join(folder, name))
  }

  /** Whether `path`, or a folder above it, has appeared since, and the test has come to it by its name. */
  isNewcomer(path: string): boolean {
    const known = this.#names.get(dirname(path))
    if (known) return !known.has(basename(path)) && !this.#onlyListed.has(path)
    return dirname(path) !== path && this.isNewcomer(dirname(path))
  }
}
