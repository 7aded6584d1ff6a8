import { captureSite, framesOf, holdPatches, type FakeInstance } from '@snowglobe/core'
import { Session, type TestEnvOptions } from '@snowglobe/env/runner'
import { startFolder } from './command-line.ts'
import { unloadEarlyCopies } from './early-copies.ts'

interface Call {
  /** The file that called `setupTestEnv()`. */
  file: string | undefined
  options: TestEnvOptions | undefined
}

/** The user's file that is making the current call. */
export function callerFile(): string | undefined {
  return framesOf(captureSite())[0]?.file
}

/**
 * The setup of a runner that loads many test files into one process. As in Vitest and Jest, options that a test
 * file gives hold for that file alone, and those of any other file hold for all.
 */
export class ManyFiles {
  readonly #testFiles = new Set<string | undefined>()
  readonly #streams = new Map<string, FakeInstance>()
  /** The verdicts of the sessions that have ended. */
  readonly #verdict: unknown[] = []
  #calls: Call[] = []
  #applied: Call[] = []
  #session: Session | undefined
  #file: string | undefined

  /** The session of the file that was entered last, unless no setup applies to it. */
  get session(): Session | undefined {
    return this.#session
  }

  /** Records a call of `setupTestEnv()` from `file`, and applies it at once. */
  add(options?: TestEnvOptions, file?: string): void {
    unloadEarlyCopies()
    const call = { file, options }
    this.#apply(call)
    this.#calls.push(call)
  }

  /** Marks `file` as a test file. */
  noteTestIn(file: string | undefined): void {
    if (file) this.#testFiles.add(file)
  }

  /** Call it before a file loads. In watch mode that happens more than once. */
  load(file: string): void {
    if (this.#testFiles.has(file)) this.#calls = this.#calls.filter((call) => call.file !== file)
    this.#streams.delete(file)
    this.#file = undefined
    this.enter(file)
  }

  /** Call it before a test or hook of `file` runs. With no file, only the shared settings hold. */
  enter(file: string | undefined): void {
    const calls = this.#calls.filter((call) => call.file === file || !this.#testFiles.has(call.file))
    const isSame = calls.length === this.#applied.length && calls.every((call, index) => call === this.#applied[index])
    if (isSame && file === this.#file) return
    this.#file = file
    if (isSame) return void (file && this.#session?.enterFile(file))
    // What the patches know, such as the servers that this process listens on, has to last.
    const release = holdPatches()
    try {
      this.#endSession()
      for (const call of calls) this.#apply(call, false)
      if (file) this.#session?.enterFile(file)
    } finally {
      this.#verdict.push(...release())
    }
  }

  /** Removes the setup, and returns the verdict on all code outside tests. */
  end(): unknown[] {
    this.#endSession()
    this.#streams.clear()
    this.#file = undefined
    return this.#verdict.splice(0)
  }

  #apply(call: Call, enterFile = true): void {
    if (this.#session) this.#session.configure(call.options)
    else {
      this.#session = new Session({ root: startFolder, streams: this.#streams }, call.options)
      if (enterFile && this.#file) this.#session.enterFile(this.#file)
    }
    this.#applied.push(call)
  }

  #endSession(): void {
    this.#verdict.push(...(this.#session?.end() ?? []))
    this.#session = undefined
    this.#applied = []
  }
}
