import { captureSite, framesOf, holdPatches, type FakeInstance } from '@snowglobe/core'
import { parseSetup, Session, type FileScope, type SetupLayer, type SetupOptions } from '@snowglobe/env/runner'
import { startFolder } from './start-folder.ts'
import { unloadEarlyCopies } from '../libraries/graceful-fs.ts'

interface Call {
  /** The file that called `setupTestEnv()`. */
  file: string | undefined
  layer: SetupLayer
}

function holdsFor(layer: SetupLayer, file: string | undefined): boolean {
  return !layer.holdsFor || (file !== undefined && layer.holdsFor(file, startFolder))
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
  readonly #scopes = new Map<string, FileScope>()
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

  /** The file that was entered last. */
  get file(): string | undefined {
    return this.#file
  }

  /** Records a call of `setupTestEnv()` from `file`, and applies it at once. */
  add(options?: SetupOptions, file?: string): void {
    const calls = parseSetup(options).map((layer) => ({ file, layer }))
    unloadEarlyCopies()
    this.#apply(calls.filter(({ layer }) => holdsFor(layer, this.#file)))
    this.#calls.push(...calls)
  }

  /** Marks `file` as a test file. */
  noteTestIn(file: string | undefined): void {
    if (file) this.#testFiles.add(file)
  }

  isTestFile(file: string | undefined): boolean {
    return this.#testFiles.has(file)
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
    const calls = this.#calls.filter(
      (call) => (call.file === file || !this.#testFiles.has(call.file)) && holdsFor(call.layer, file),
    )
    const isSame = calls.length === this.#applied.length && calls.every((call, index) => call === this.#applied[index])
    if (isSame && file === this.#file) return
    this.#file = file
    if (isSame) return this.#session?.enterFile(file)
    // What the patches know, such as the servers that this process listens on, has to last.
    const release = holdPatches()
    try {
      this.#endSession()
      if (calls.length > 0) this.#apply(calls)
    } finally {
      this.#verdict.push(...release())
    }
  }

  /** Call it after `enter()`, before a `beforeAll` or `afterAll` hook, and the returned function after that. */
  beginHooks(): () => void {
    return this.#session?.beginHooks() ?? (() => {})
  }

  /** Call it when nothing more of `file` will run. It ends the file's clock and disk, if it has its own. */
  endFile(file: string): void {
    const scope = this.#scopes.get(file)
    this.#verdict.push(...(this.#session?.endFile(file) ?? scope?.end() ?? []))
    this.#scopes.delete(file)
  }

  /** Removes the setup, and returns the verdict on all code outside tests. */
  end(): unknown[] {
    for (const file of this.#scopes.keys()) this.endFile(file)
    this.#endSession()
    this.#streams.clear()
    this.#file = undefined
    return this.#verdict.splice(0)
  }

  #apply(calls: readonly Call[]): void {
    const layers = calls.map(({ layer }) => layer)
    if (this.#session) this.#session.configure(layers)
    else {
      this.#session = new Session({ root: startFolder, streams: this.#streams, scopes: this.#scopes }, layers)
      this.#session.enterFile(this.#file)
    }
    this.#applied.push(...calls)
  }

  #endSession(): void {
    this.#verdict.push(...(this.#session?.end() ?? []))
    this.#session = undefined
    this.#applied = []
  }
}
