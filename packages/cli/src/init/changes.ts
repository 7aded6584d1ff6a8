import fs from 'node:fs'
import { messageOf } from '@snowglobe/core'
import { CannotRun } from '../report.ts'

/** Something that the user has to add, since init could not do so safely. */
export interface ManualStep {
  /** A path, or what else to edit. */
  where: string
  line: string
}

/** Edits to a project. They stay in memory until `write()`, and can be undone after it. */
export class Changes {
  readonly manual: ManualStep[] = []
  /** The new text of each file. */
  readonly texts: Map<string, string> = new Map()
  readonly #originals = new Map<string, Buffer | undefined>()

  /** A file as it will be, or undefined if there is none. */
  read(path: string): string | undefined {
    return this.texts.get(path) ?? (fs.existsSync(path) ? fs.readFileSync(path, 'utf8') : undefined)
  }

  /** Gives a file a new text. If `edit` gives none, or the file is not UTF-8, the user is asked to add `line`. */
  edit(path: string, line: string, edit: (text: string) => string | undefined): void {
    const before = this.read(path) ?? ''
    const after = before.includes('\uFFFD') ? undefined : edit(before)
    if (after === undefined) this.ask(path, line)
    else if (after !== before) this.texts.set(path, after)
  }

  /** Leaves a step to the user. */
  ask(where: string, line: string): void {
    if (!this.manual.some((step) => step.where === where && step.line === line)) this.manual.push({ where, line })
  }

  /** Writes all of them, or none. */
  write(): void {
    for (const [path, text] of this.texts) {
      try {
        const original = fs.existsSync(path) ? fs.readFileSync(path) : undefined
        // A file that cannot be opened needs no undoing.
        fs.closeSync(fs.openSync(path, 'a'))
        this.#originals.set(path, original)
        fs.writeFileSync(path, text)
      } catch (error) {
        this.undo()
        throw new CannotRun(`Cannot write ${path}: ${messageOf(error)}`)
      }
    }
  }

  /** Puts back what `write()` has changed. */
  undo(): void {
    for (const [path, original] of this.#originals) {
      if (original) fs.writeFileSync(path, original)
      else fs.rmSync(path, { force: true })
    }
    this.#originals.clear()
  }
}
