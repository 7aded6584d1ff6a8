import { findManifest } from '../../project/manifest.ts'
import type { RunnerName } from '../../project/protocol.ts'
import { findRunner } from '../../project/recognise.ts'
import { splitScript, type Word } from '../../project/script.ts'
import { Document } from './document.ts'
import type { Wiring } from './place.ts'

/** Text for a script, in place of that between two positions. */
export interface Splice {
  start: number
  end: number
  text: string
}

/** Says how to change one command of a script. The word at `index` names the runner. */
export type CommandEdit = (words: readonly Word[], index: number) => Splice | undefined

/** A splice that adds words after `word`. */
export function after({ end }: Word, words: string): Splice {
  return { start: end, end, text: ` ${words}` }
}

function editScript(text: string, runner: RunnerName, edit: CommandEdit): string | undefined {
  const splices: Splice[] = []
  for (const words of splitScript(text)) {
    const found = findRunner(words.map(({ value }) => value))
    if (found?.runner !== runner) continue
    // The setup's path would be wrong in another folder.
    const splice = /(^|\s)cd\s/.test(text.slice(0, words[0]!.start)) ? undefined : edit(words, found.index)
    if (!splice) return undefined
    splices.unshift(splice)
  }
  if (splices.length === 0) return undefined
  return splices.reduce((script, it) => script.slice(0, it.start) + it.text + script.slice(it.end), text)
}

/**
 * Edits the commands that start `runner`, in the scripts that were run or, for a command that was given in full, in
 * the `test` script. Where it cannot, it asks the user to add `line`.
 */
export function editScripts({ changes, command }: Wiring, runner: RunnerName, line: string, edit: CommandEdit): void {
  const manifest = findManifest(command.cwd)
  const names = new Set(command.steps.length > 0 ? command.steps.map(({ script }) => script) : ['test'])
  for (const name of names) {
    const script = manifest?.folder === command.cwd ? editScript(manifest.scripts[name] ?? '', runner, edit) : undefined
    if (!manifest || script === undefined) {
      changes.ask(`the command that starts ${runner}`, line)
      continue
    }
    changes.edit(manifest.path, line, (text) =>
      Document.edit(text, manifest.path, (document) => {
        const scripts = document.objectOf(document.property(document.objectOf(document.exported)!, 'scripts')?.value)!
        document.set(scripts, name, JSON.stringify(script))
        return true
      }),
    )
  }
}
