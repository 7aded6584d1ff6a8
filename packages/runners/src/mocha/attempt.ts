import { runIn, type AnyFunction } from '@snowglobe/core'
import type { TestRun } from '@snowglobe/env/runner'
import type Mocha from 'mocha'
import { oneError } from '../shared/one-error.ts'
import { replayCommand } from './identity.ts'
import type { Runner } from './internals.ts'

type HeldEvent = [name: string, subject: Mocha.Runnable, error?: unknown]

const RESULTS = new Set(['pass', 'fail', 'pending', 'retry', 'test', 'test end'])

/** Calls `done` outside any world with what `judge` returns. It then lets go of `judge`, since Mocha keeps callbacks. */
function doneOnce(done: Mocha.Done, judge: ((error: unknown) => unknown) | undefined): Mocha.Done {
  return (error?: unknown) => {
    const result = judge ? judge(error) : error
    judge = undefined
    runIn(undefined, () => done(result))
  }
}

function interrupt(runnable: Mocha.Runnable, error: unknown): void {
  runnable.callback?.(error)
  // As after a timeout, so that Mocha ignores whatever the function goes on to do.
  runnable.timedOut = true
}

/**
 * One attempt at a Mocha test. Mocha announces a result before the `afterEach` hooks, but the verdict comes after
 * them, so the announcements are held until then.
 */
export class Attempt {
  readonly runner: Runner
  readonly test: Mocha.Test
  readonly run: TestRun
  /** Why the custom fakes could not be set up. */
  setupFailure: { error: unknown } | undefined
  readonly #held: HeldEvent[] = []

  constructor(runner: Runner, test: Mocha.Test, run: TestRun) {
    this.runner = runner
    this.test = test
    this.run = run
  }

  /** Keeps an event of the runner if it tells of a result. */
  hold(event: HeldEvent): boolean {
    const [name, subject, error] = event
    if (!RESULTS.has(name)) return false
    // Reporters set this, and `afterEach` hooks read it.
    if (name === 'fail' && subject === this.test) this.test.err ??= error as Error
    this.#held.push(event)
    return true
  }

  /** Runs the test or one of its hooks in the env, by calling Mocha's `start` on it. Mocha itself goes on outside it. */
  runInEnv(runnable: Mocha.Runnable, start: AnyFunction, done: Mocha.Done): void {
    const { run, test } = this
    if (runnable === test && this.setupFailure) return done(this.setupFailure.error)
    // Not a function literal, which V8 would make in the old heap, where it keeps the world until a full collection.
    run.world.interrupt = interrupt.bind(null, runnable)
    const leave = doneOnce(done, (error) => {
      run.world.interrupt = undefined
      // Mocha keeps every test, and a cleared timer still holds the async context that it was made in.
      Reflect.set(runnable, 'timer', undefined)
      if ((error as { code?: unknown } | undefined)?.code === 'ERR_MOCHA_TIMEOUT') run.noteTimeout()
      // Mocha decides on a retry now, before the verdict is in.
      const { currentRetry } = test as unknown as { currentRetry(): number }
      const mayRetry = runnable === test && currentRetry.call(test) < test.retries()
      return error ?? (mayRetry ? run.world.faults[0] : undefined)
    })
    // Bound, since each frame of ours makes every error of the test dearer.
    runIn(run.world, start.bind(runnable, leave))
  }

  /** Ends the env, and announces the result with the verdict in it. Call it once events are no longer held. */
  finish(): void {
    const { runner, test } = this
    const failures = this.#held.filter(([name]) => name === 'fail' || name === 'retry')
    const added = this.run.finish({
      errors: failures.map(([, , error]) => error),
      skipped: test.isPending(),
      command: (wholeFile) => replayCommand(test, wholeFile),
    })
    const last = failures.at(-1)
    if (last) last[2] = oneError(last[2], added)
    delete test.err
    for (const event of this.#held) {
      const isOverruled = !last && added.length > 0 && (event[0] === 'pass' || event[0] === 'pending')
      if (!isOverruled) runner.emit(...event)
      else {
        test.pending = false
        runner.fail(test, oneError(added[0], added.slice(1)), true)
      }
    }
  }
}
