import { getEventListeners } from 'node:events'
import { shared, throwAll } from '@snowglobe/core'
import type { Session, TestRun } from '@snowglobe/env/runner'
import type { RunnerTestCase } from 'vitest'
import { describeSharedFixtures } from './fixtures.ts'
import { identify } from './identity.ts'
import { replayCommand } from './replay.ts'

const last = shared<{ suite?: WeakRef<object> }>('last Vitest suite', () => ({}))

// Vitest ends a test when its signal aborts, but keeps the controller to itself.
function interrupt(signal: AbortSignal, reason: unknown): void {
  Object.defineProperty(signal, 'reason', { value: reason, configurable: true })
  try {
    for (const listener of getEventListeners(signal, 'abort')) {
      if (typeof listener === 'function') listener.call(signal, { type: 'abort', target: signal })
    }
  } finally {
    Reflect.deleteProperty(signal, 'reason')
  }
}

/** One attempt at a Vitest test. */
export class Attempt {
  readonly run: TestRun
  readonly #test: RunnerTestCase
  readonly #root: string
  readonly #earlierErrors: number

  constructor(session: Session, root: string, test: RunnerTestCase) {
    const followsAnother = last.suite?.deref() === (test.suite ?? test.file)
    if (!followsAnother) last.suite = new WeakRef(test.suite ?? test.file)
    this.run = session.beginTest({ ...identify(test), followsAnother })
    this.#test = test
    this.#root = root
    this.#earlierErrors = test.result?.errors?.length ?? 0
    test.context.signal.addEventListener('abort', this.#onAbort)
    // Not a function literal, which V8 would make in the old heap, where it keeps the world until a full collection.
    this.run.world.interrupt = interrupt.bind(null, test.context.signal)
  }

  // For a listener that is an object, Node makes just such a literal.
  readonly #onAbort = (): void => {
    if (this.#test.context.signal.aborted) this.run.noteTimeout()
  }

  /** Ends the env, and throws what Vitest has to add to the test. `thrown` are errors that it has not seen. */
  async finish(thrown: unknown[] = []): Promise<void> {
    const test = this.#test
    test.context.signal.removeEventListener('abort', this.#onAbort)
    await this.run.tearDown()
    const { result } = test
    const skipped = result?.state === 'skip' || Reflect.get(result ?? {}, 'pending') === true
    const added = this.run.finish({
      errors: [...(result?.errors?.slice(this.#earlierErrors) ?? []), ...thrown],
      skipped,
      hints: () => describeSharedFixtures(test),
      command: (wholeFile) => replayCommand(test, this.#root, wholeFile),
    })
    // Vitest drops the errors of a test that has skipped itself.
    if (skipped && added.length > 0) Object.assign(result!, { state: 'fail', pending: false })
    throwAll([...thrown, ...added])
  }
}
