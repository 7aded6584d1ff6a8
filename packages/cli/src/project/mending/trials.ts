import fs from 'node:fs'
import { join, relative, sep } from 'node:path'
import type { Settings } from '../protocol.ts'
import type { Results, TestResult } from '../results.ts'
import { byFile, differences } from './differences.ts'
import { merge } from './remedies.ts'

/** Runs `files` with the setup brought in, and records their results. */
export type Trial = (settings: Settings, files: string[]) => Promise<Results>

interface Asked {
  file: string
  options: Settings
  answer(broken: TestResult[]): void
  fail(error: unknown): void
}

/** The glob of `overrides` that matches just this file. */
function globFor(file: string, root: string): string {
  return relative(root, file)
    .replaceAll(sep, '/')
    .replace(/[*?[\]{}()!|]/g, '\\$&')
}

/** Tries options on single files. Those that are asked for together share a run, each as an override. */
export class Trials {
  /** The options that hold for all files. */
  shared: Settings = {}
  readonly #trial: Trial
  readonly #plain: Map<string, TestResult[]>
  readonly #cwd: string
  #waiting: Asked[] = []
  #isRunning = false

  constructor(trial: Trial, plain: readonly TestResult[], cwd: string) {
    this.#trial = trial
    this.#plain = byFile(plain)
    this.#cwd = cwd
  }

  /** The glob for a test file, from the project's root. */
  globFor(file: string): string {
    const root = this.#plain.get(file)?.[0]?.root ?? this.#cwd
    // A glob may also start at a package above the runner's root, which tells namesakes in two projects apart.
    const isInPackage = root.startsWith(this.#cwd + sep) && fs.existsSync(join(this.#cwd, 'package.json'))
    return globFor(file, isInPackage ? this.#cwd : root)
  }

  /** What is broken in `file` when it has `options`. */
  onFile(file: string, options: Settings): Promise<TestResult[]> {
    return new Promise((answer, fail) => {
      this.#waiting.push({ file, options, answer, fail })
      if (!this.#isRunning) void this.#runAll()
    })
  }

  /** What is broken in a run of `file`, and outside any test file, when all code has `options`. */
  async onAll(file: string, options: Settings): Promise<TestResult[]> {
    const { tests } = await this.#trial(merge(this.shared, options), [file])
    return differences([...this.#plain.get(file)!, ...(this.#plain.get('') ?? [])], tests)
  }

  async #runAll(): Promise<void> {
    this.#isRunning = true
    for (;;) {
      // Those that have just been answered get to ask again.
      await new Promise(setImmediate)
      const batch = this.#waiting.splice(0)
      if (batch.length === 0) break
      await this.#run(batch).catch((error: unknown) => batch.forEach(({ fail }) => fail(error)))
    }
    this.#isRunning = false
  }

  async #run(batch: readonly Asked[]): Promise<void> {
    const overrides = batch.map(({ file, options }) => ({ files: this.globFor(file), ...options }))
    const { tests } = await this.#trial(
      merge(this.shared, { overrides }),
      batch.map(({ file }) => file),
    )
    const results = byFile(tests)
    // A file that crashes or hangs a run may keep others from starting.
    const unreached = batch.length > 1 ? batch.filter(({ file }) => !results.has(file)) : []
    const parts = unreached.length === batch.length ? [batch.slice(0, 1), batch.slice(1)] : [unreached]
    for (const part of parts) if (part.length > 0) await this.#run(part)
    for (const { file, answer } of batch)
      if (!unreached.some((it) => it.file === file))
        answer(differences(this.#plain.get(file) ?? [], results.get(file) ?? []))
  }
}
