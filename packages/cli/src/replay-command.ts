import { readPortableWord } from '@snowglobe/env/shake'
import { CannotRun } from './report.ts'
import { startChild } from './runs/child.ts'

const ASSIGNMENT = /^([a-z_]\w*)=(.*)$/is

/** Runs `snowglobe replay` until its command fails, at most `times` times, and gives the last exit code. */
export async function runReplay(given: readonly string[], times: number): Promise<number> {
  const all = given.map(readPortableWord)
  const start = all.findIndex((word) => !ASSIGNMENT.test(word))
  if (start < 0) throw new CannotRun('The replay line has variables but no command. Paste the whole line.')
  const variables = Object.fromEntries(all.slice(0, start).map((word) => ASSIGNMENT.exec(word)!.slice(1)))
  const words = all.slice(start)
  for (let run = 0; run < times; run++) {
    const { code } = await startChild(words, { variables, inherit: true }).ended.catch(
      (error: NodeJS.ErrnoException) => {
        throw new CannotRun(`Cannot run '${words[0]}' (${error.code ?? error.message}). Is it installed?`)
      },
    )
    if (code !== 0) return code ?? 1
  }
  return 0
}
