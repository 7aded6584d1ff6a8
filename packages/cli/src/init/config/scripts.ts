import { resolve } from 'node:path'
import { findTestCommand } from '../../project/command.ts'
import { findManifest } from '../../project/manifest.ts'
import type { RunnerName } from '../../project/protocol.ts'
import { findRunner } from '../../project/recognise.ts'
import { splitScript, type Word } from '../../project/script.ts'
import { Document } from './document.ts'
import { pathFrom, type Wiring } from './place.ts'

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

/** The position of the word that starts `runner`. node:test needs none but `node`, when a run has shown the file. */
function startOf(words: readonly string[], runner: RunnerName, { plain }: Wiring): number | undefined {
  const found = findRunner(words)
  if (found) return found.runner === runner ? found.index : undefined
  const isTestFile = (word: string): boolean => plain.runners.some(({ cwd, args }) => resolve(cwd, word) === args[0])
  return runner === 'node:test' && words.includes('node') && words.some(isTestFile) ? words.indexOf('node') : undefined
}

/** The folder that the runner starts in, unless it starts in several. */
function onlyFolder({ plain }: Wiring): string | undefined {
  const folders = new Set(plain.runners.map(({ cwd }) => cwd))
  return folders.size === 1 ? [...folders][0] : undefined
}

function editScript(text: string, runner: RunnerName, wiring: Wiring, edit: CommandEdit): string | undefined {
  const splices: Splice[] = []
  for (const words of splitScript(text)) {
    const index = startOf(
      words.map(({ value }) => value),
      runner,
      wiring,
    )
    if (index === undefined) continue
    // The setup's path would be wrong in a folder that no run has shown.
    const isElsewhere = wiring.command.steps.length === 0 && /(^|\s)cd\s/.test(text.slice(0, words[0]!.start))
    const splice = isElsewhere ? undefined : edit(words, index)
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
export function editScripts(wiring: Wiring, runner: RunnerName, line: string, edit: CommandEdit): void {
  const { changes, command } = wiring
  const manifest = findManifest(command.cwd)
  const isGiven = command.steps.length === 0 && manifest?.scripts.test !== undefined
  const { steps } = isGiven ? findTestCommand([], command.cwd) : command
  const names = new Set(steps.map(({ script }) => script))
  if (names.size === 0) changes.ask(`the command that starts ${runner}`, line)
  for (const name of names) {
    const old = manifest?.folder === command.cwd ? (manifest.scripts[name] ?? '') : ''
    if (old.includes(line)) continue
    const script = editScript(old, runner, wiring, edit)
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

/** Adds the flag `name`, with the setup's path from the folder that the runner starts in. */
export function addSetupFlag(
  wiring: Wiring,
  runner: RunnerName,
  name: string,
  edit: (flag: string) => CommandEdit,
): void {
  const flagIn = (folder: string): string => `${name} ${pathFrom(folder, wiring.setup)}`
  const folder = onlyFolder(wiring)
  if (folder) return editScripts(wiring, runner, flagIn(folder), edit(flagIn(folder)))
  for (const { cwd } of wiring.plain.runners)
    wiring.changes.ask(`the command that starts ${runner} in ${pathFrom(wiring.command.cwd, cwd)}`, flagIn(cwd))
}
