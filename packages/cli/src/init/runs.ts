import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { formatDuration } from '@snowglobe/core'
import { bring } from '../project/bring.ts'
import { wordsOf, type Step, type TestCommand } from '../project/command.ts'
import { RESULTS_FILE, type Request } from '../project/protocol.ts'
import { readResults, type Results } from '../project/results.ts'
import { CannotRun } from '../report.ts'
import { startChild } from '../runs/child.ts'
import type { Status } from './status.ts'
import { removeScratch } from '../runs/scratch.ts'

/** One run of the user's command. */
export interface Run extends Results {
  succeeded: boolean
  /** Why it was stopped, if it was. */
  trouble: string | undefined
  /** The end of what it printed. */
  output: string
  milliseconds: number
}

const KEPT_OUTPUT = 3000
const LEAST_PATIENCE = 45_000

/** Runs the user's tests, one run at a time, since a suite may hold a port or a database. */
export class Runs {
  /** How many runs have had all files, and how many only some. */
  readonly count = { whole: 0, partial: 0 }
  readonly #command: TestCommand
  readonly #signal: AbortSignal
  readonly #status: Status
  readonly #timeout: number
  #longestPlainPause: number | undefined

  /** A run in which no test ends for `timeout` has hung. Once `signal` aborts, a run is killed and rejects. */
  constructor(command: TestCommand, options: { signal: AbortSignal; status: Status; timeout: number }) {
    this.#command = command
    this.#signal = options.signal
    this.#status = options.status
    this.#timeout = options.timeout
  }

  /** Runs a step that comes before the tests, and gives its output if it fails. */
  async prepare(step: Step): Promise<string | undefined> {
    const { code, output } = await this.#launch(wordsOf([step]), {}, this.#signal)
    return code === 0 ? undefined : output
  }

  /** Runs the tests and records their results. The first run sets the patience for the later ones. */
  async record(request: Request, words: readonly string[] = this.#command.command): Promise<Run> {
    const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'snowglobe-init-')))
    const patience = Math.min(this.#timeout, Math.max(LEAST_PATIENCE, 4 * (this.#longestPlainPause ?? Infinity)))
    const hang = new AbortController()
    const began = performance.now()
    let seen = { size: 0, at: began }
    let longestPause = 0
    const watchdog = setInterval(() => {
      const size = fs.statSync(join(folder, RESULTS_FILE), { throwIfNoEntry: false })?.size ?? 0
      const pause = performance.now() - seen.at
      longestPause = Math.max(longestPause, pause)
      if (size !== seen.size) seen = { size, at: performance.now() }
      else if (pause > patience) hang.abort()
      this.#status.tick()
    }, 250)
    try {
      this.count[request.only ? 'partial' : 'whole']++
      const variables = bring(folder, { ...request, record: true, mustExit: true }, this.#command.variables)
      const { code, output } = await this.#launch(words, variables, AbortSignal.any([this.#signal, hang.signal]))
      this.#longestPlainPause ??= longestPause
      const trouble = `It was stopped after ${formatDuration(Math.round(patience))} with no progress.`
      return {
        ...readResults(folder),
        succeeded: code === 0,
        trouble: hang.signal.aborted ? trouble : undefined,
        output,
        milliseconds: performance.now() - began,
      }
    } finally {
      clearInterval(watchdog)
      removeScratch(folder)
    }
  }

  async #launch(words: readonly string[], added: Record<string, string>, signal: AbortSignal) {
    this.#signal.throwIfAborted()
    let output = ''
    const { cwd, variables } = this.#command
    const onOutput = (text: string): void => void (output = (output + text).slice(-KEPT_OUTPUT))
    const { code } = await startChild(words, {
      cwd,
      variables: { ...variables, ...added },
      signal,
      onOutput,
    }).ended.catch((error: NodeJS.ErrnoException) => {
      throw new CannotRun(`Cannot run '${words[0]}' (${error.code}). Is it installed?`)
    })
    this.#signal.throwIfAborted()
    return { code, output: stripVTControlCharacters(output).trim() }
  }
}
