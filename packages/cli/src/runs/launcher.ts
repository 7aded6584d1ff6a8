import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { formatDuration } from '@snowglobe/core'
import { FOLDER_VARIABLE, PLAN_FILE, type Plan } from '@snowglobe/env/shake'
import { bring } from '../project/bring.ts'
import type { Request } from '../project/protocol.ts'
import { readResults, type Results } from '../project/results.ts'
import { CannotRun } from '../report.ts'
import { startChild } from './child.ts'
import { readLogs, type Attempt, type Listener } from './logs.ts'
import { removeScratch } from './scratch.ts'

/** One run of a command. */
export interface Job {
  command: readonly string[]
  cwd?: string
  variables?: Readonly<Record<string, string>>
  plan?: Plan
  /** What the runner's hooks are to do. Without it they are not loaded. */
  request?: Request | undefined
  /** For a command that runs no test, and so shows no progress. */
  neverHangs?: boolean
}

/** How a run went. */
export interface RunResult {
  /** Whether the runner exited with 0. */
  succeeded: boolean
  /** Why it hung or crashed, if it did. */
  trouble: string | undefined
  /** What the env saw. */
  attempts: Attempt[]
  listeners: Listener[]
  /** What the runner itself said. */
  results: Results
  /** The end of what it printed. */
  output: string
  /** In milliseconds. */
  duration: number
}

interface LauncherOptions {
  jobs: number
  /** A run in which no test starts or ends for this long has hung. */
  timeout: number
  signal: AbortSignal
  /** Is told how many runs have ended, of those asked for so far. */
  onProgress(done: number, total: number): void
}

const KEPT_OUTPUT = 3000

function sizeOf(folder: string): number {
  const sizes = fs.readdirSync(folder).map((name) => fs.statSync(join(folder, name), { throwIfNoEntry: false })?.size)
  return sizes.reduce((sum: number, size = 0) => sum + size, 0)
}

/** Runs the user's runner, a few at a time. Once the signal aborts, every run is killed and rejects with its reason. */
export class Launcher {
  done = 0
  timeout: number
  readonly #options: LauncherOptions
  readonly #waiting: ((lane: number) => void)[] = []
  readonly #freeLanes: number[]
  readonly #tempFolders = new Map<number, string>()
  readonly #running = new Set<Promise<unknown>>()
  readonly #compileCache = fs.mkdtempSync(join(tmpdir(), 'snowglobe-cache-'))
  /** The files that listen on fixed addresses, as far as runs have shown. `undefined` stands for any. */
  readonly #listening = new Set<string | undefined>()
  #lastListening: Promise<unknown> = Promise.resolve()
  #asked = 0

  constructor(options: LauncherOptions) {
    this.#options = options
    this.timeout = options.timeout
    this.#freeLanes = Array.from({ length: Math.min(options.jobs, 1024) }, (_, lane) => lane)
  }

  run(job: Job): Promise<RunResult> {
    this.#options.onProgress(this.done, ++this.#asked)
    const running = this.#runInTurn(job).finally(() => this.#running.delete(running))
    this.#running.add(running)
    return running
  }

  /** Call it once the signal has aborted. */
  async close(): Promise<void> {
    await Promise.allSettled(this.#running)
    for (const folder of [...this.#tempFolders.values(), this.#compileCache]) removeScratch(folder)
  }

  /** Two runs of a file that listens on a fixed address would be in each other's way. */
  #runInTurn(job: Job): Promise<RunResult> {
    const only = job.request?.only?.map((file) => resolve(file))
    const listens = [...this.#listening].some((path) => !path || !only || only.includes(path))
    if (!listens) return this.#runInLane(job)
    const running = this.#lastListening.then(() => this.#runInLane(job))
    this.#lastListening = running.catch(() => {})
    return running
  }

  async #runInLane(job: Job): Promise<RunResult> {
    const { signal, onProgress } = this.#options
    const lane = this.#freeLanes.shift() ?? (await new Promise<number>((take) => this.#waiting.push(take)))
    const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'snowglobe-shake-')))
    try {
      signal.throwIfAborted()
      fs.writeFileSync(join(folder, PLAN_FILE), JSON.stringify(job.plan ?? {}))
      const result = await this.#launch(job, folder, lane)
      for (const { path, isGuess } of result.listeners) this.#listening.add(isGuess ? undefined : path)
      signal.throwIfAborted()
      onProgress(++this.done, this.#asked)
      return result
    } finally {
      removeScratch(folder)
      const next = this.#waiting.shift()
      if (next) next(lane)
      else this.#freeLanes.push(lane)
    }
  }

  // Two runs with one seed give their temporary files the same names. A lane keeps its folder, for the runner's cache.
  #tempVariables(lane: number): Record<string, string> {
    if (lane === 0) return {}
    if (!this.#tempFolders.has(lane)) this.#tempFolders.set(lane, fs.mkdtempSync(join(tmpdir(), 'sg-')))
    const folder = this.#tempFolders.get(lane)!
    return process.platform === 'win32' ? { TEMP: folder, TMP: folder } : { TMPDIR: folder }
  }

  async #launch(
    { command, cwd, variables, request, neverHangs }: Job,
    folder: string,
    lane: number,
  ): Promise<RunResult> {
    const began = Date.now()
    let output = ''
    const child = startChild(command, {
      cwd,
      signal: this.#options.signal,
      variables: {
        NO_COLOR: '1',
        FORCE_COLOR: undefined,
        // Most runs are short, and compile the same modules.
        NODE_COMPILE_CACHE: process.env.NODE_COMPILE_CACHE ?? this.#compileCache,
        ...this.#tempVariables(lane),
        ...variables,
        ...(request && bring(folder, request, variables)),
        [FOLDER_VARIABLE]: folder,
      },
      onOutput: (text) => (output = (output + text).slice(-KEPT_OUTPUT)),
    })

    let trouble: string | undefined
    let progress = { size: 0, at: began }
    const watchdog = setInterval(() => {
      const size = sizeOf(folder)
      if (size !== progress.size) progress = { size, at: Date.now() }
      if (neverHangs || Date.now() - progress.at < this.timeout) return
      trouble = `The run hung, and was stopped after ${formatDuration(this.timeout)} with no progress.`
      child.stop()
    }, 250)
    const { code, signal } = await child.ended
      .catch((error: NodeJS.ErrnoException) => {
        throw new CannotRun(`Cannot run '${command[0]}' (${error.code ?? error.message}). Is it installed?`)
      })
      .finally(() => clearInterval(watchdog))
    if (signal) trouble ??= `The run was killed by ${signal}.`
    const { attempts, listeners } = readLogs(folder, trouble ?? 'The process exited or crashed during this test.')
    const duration = Date.now() - began
    return { succeeded: code === 0, trouble, attempts, listeners, results: readResults(folder), output, duration }
  }
}
