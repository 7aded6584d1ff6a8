import { spawn } from 'node:child_process'
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join, resolve } from 'node:path'
import { formatDuration } from '@snowglobe/core'
import { FOLDER_VARIABLE, PLAN_FILE, type Plan } from '@snowglobe/env/shake'
import { CannotRun } from '../report.ts'
import { logsIn, readAttempts, type Attempt } from './logs.ts'

export interface Job {
  /** The words of a command, or a line for the shell. */
  command: readonly string[] | string
  variables?: Readonly<Record<string, string>>
  plan?: Plan
}

export interface RunResult {
  /** Whether the runner exited with 0. */
  succeeded: boolean
  /** Why it hung or crashed, if it did. */
  trouble: string | undefined
  /** Whether any process set Snowglobe up. */
  isSetUp: boolean
  attempts: Attempt[]
  /** The end of what it printed. */
  output: string
}

export interface LauncherOptions {
  jobs: number
  /** A run in which no test starts or ends for this long has hung. */
  timeout: number
  signal: AbortSignal
  /** Is told how many runs have ended, of those asked for so far. */
  onProgress(done: number, total: number): void
}

const KEPT_OUTPUT = 3000

function killGroup(pid: number | undefined): void {
  try {
    if (pid) process.kill(-pid, 'SIGKILL')
  } catch {
    // All of it has exited already.
  }
}

/** Runs the user's runner, a few at a time. Once the signal aborts, every run is killed and rejects with its reason. */
export class Launcher {
  done = 0
  readonly #options: LauncherOptions
  readonly #waiting: (() => void)[] = []
  #asked = 0
  #running = 0

  constructor(options: LauncherOptions) {
    this.#options = options
  }

  async run(job: Job): Promise<RunResult> {
    const { jobs, signal, onProgress } = this.#options
    onProgress(this.done, ++this.#asked)
    if (this.#running < jobs) this.#running++
    else await new Promise<void>((take) => this.#waiting.push(take))
    const folder = fs.mkdtempSync(join(tmpdir(), 'snowglobe-shake-'))
    try {
      signal.throwIfAborted()
      fs.writeFileSync(join(folder, PLAN_FILE), JSON.stringify(job.plan ?? {}))
      const result = await this.#launch(job, folder)
      signal.throwIfAborted()
      onProgress(++this.done, this.#asked)
      return result
    } finally {
      fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 })
      const next = this.#waiting.shift()
      if (next) next()
      else this.#running--
    }
  }

  async #launch({ command, variables }: Job, folder: string): Promise<RunResult> {
    const { signal, timeout } = this.#options
    const [file = '', ...args] = typeof command === 'string' ? ['sh', '-c', command] : command
    const PATH = [resolve('node_modules/.bin'), process.env.PATH].join(delimiter)
    const env = { ...process.env, PATH, NO_COLOR: '1', FORCE_COLOR: undefined, ...variables, [FOLDER_VARIABLE]: folder }
    // In a group of its own, so that its workers die with it.
    const child = spawn(file, args, { env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] })
    const kill = (): void => killGroup(child.pid)
    let output = ''
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (data) => (output = (output + data).slice(-KEPT_OUTPUT)))

    let trouble: string | undefined
    let progress = { size: 0, at: Date.now() }
    const watchdog = setInterval(() => {
      const size = logsIn(folder).reduce((sum, log) => sum + fs.statSync(log).size, 0)
      if (size !== progress.size) progress = { size, at: Date.now() }
      if (Date.now() - progress.at < timeout) return
      trouble = `The run hung, and was stopped after ${formatDuration(timeout)} with no progress.`
      kill()
    }, 250)
    signal.addEventListener('abort', kill)
    try {
      const code = await new Promise<number | null>((exited, failed) => {
        child.on('error', (error: NodeJS.ErrnoException) =>
          failed(new CannotRun(`Cannot run '${file}' (${error.code}). Is it installed?`)),
        )
        // What the runner has left running would keep its output open.
        child.on('exit', kill).on('close', exited)
      })
      if (child.signalCode) trouble ??= `The run was killed by ${child.signalCode}.`
      const attempts = readAttempts(folder, trouble ?? 'The process exited or crashed during this test.')
      return { succeeded: code === 0, trouble, isSetUp: logsIn(folder).length > 0, attempts, output }
    } finally {
      clearInterval(watchdog)
      signal.removeEventListener('abort', kill)
    }
  }
}
