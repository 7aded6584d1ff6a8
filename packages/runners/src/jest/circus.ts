import type { JestEnvironmentConfig } from '@jest/environment'
import type { Circus } from '@jest/types'
import { requirePrivate, type AnyFunction } from '@snowglobe/core'
import type { Session, TestIdentity, TestRun } from '@snowglobe/env/runner'
import { inWorld } from '../shared/in-world.ts'
import { oneError } from '../shared/one-error.ts'
import { arrangeBlock } from './arrange.ts'
import { identifyAll, replayCommand } from './identity.ts'
import type { SnapshotCounts } from './snapshot-counts.ts'

interface Running {
  run: TestRun
  /** How many errors the test had before it began, from `beforeAll`. */
  earlierErrors: number
}

/** The events between which a test has its env. Jest promises none of them. */
const NEEDED_EVENTS = ['run_start', 'test_fn_start', 'test_done']

function hasRunTest({ children }: Circus.DescribeBlock): boolean {
  return children.some((child) => (child.type === 'test' ? child.status === 'done' : hasRunTest(child)))
}

// Jest keeps what was thrown beside an error that points at the test, and gives a timeout as text.
function thrownIn(entry: Circus.TestError): unknown {
  if (!Array.isArray(entry)) return entry
  const [thrown, origin] = entry as [unknown, Error]
  if (!isTimeout(thrown)) return thrown
  const frames = /\n\s+at [^]*/.exec(origin.stack ?? '')?.[0] ?? ''
  return (entry[0] = Object.assign(new Error(thrown), { stack: `Error: ${thrown}${frames}` }))
}

function isTimeout(thrown: unknown): thrown is string {
  return typeof thrown === 'string' && thrown.startsWith('Exceeded timeout of')
}

/** Follows the events of Jest's test runner through one file, and gives each test its env. */
export class CircusListener {
  readonly #session: Session
  readonly #file: string
  readonly #config: JestEnvironmentConfig
  readonly #running = new Map<Circus.TestEntry, Running>()
  readonly #wrapped = new WeakSet<object>()
  readonly #concurrentBodies = new WeakMap<Circus.TestEntry, unknown>()
  readonly #heard = new Set<string>()
  #snapshots: SnapshotCounts | undefined
  #state: Circus.State | undefined
  #identities = new Map<Circus.TestEntry, TestIdentity>()
  /** The run that `beforeEach` and `afterEach` hooks belong to. Jest calls none for a concurrent test. */
  #serial: TestRun | undefined

  constructor(session: Session, file: string, config: JestEnvironmentConfig) {
    this.#session = session
    this.#file = file
    this.#config = config
  }

  handle(event: Circus.Event, state: Circus.State): void | Promise<void> {
    this.#heard.add(event.name)
    this.#state = state
    switch (event.name) {
      case 'run_start':
        this.#identities = identifyAll(this.#file, state.rootDescribeBlock)
        this.#snapshots = arrangeBlock(state.rootDescribeBlock, this.#identities, this.#config.projectConfig.rootDir)
        this.#watchEarlyStarts(state.rootDescribeBlock)
        // Jest is never idle between two tests, so the file's clock needs no pause.
        this.#session.beginHooks()
        return
      case 'test_started':
        return this.#begin(event.test)
      case 'hook_start':
        if (!event.hook.type.endsWith('Each')) return
        this.#wrap(event.hook, () => this.#serial)
        return event.hook.type === 'beforeEach' ? this.#beginUnannounced(state.currentlyRunningTest) : undefined
      case 'test_fn_start':
        return this.#beginUnannounced(event.test)
      case 'hook_failure':
      case 'test_fn_failure':
        if (event.test && isTimeout(event.error)) this.#running.get(event.test)?.run.noteTimeout()
        if (!event.test) this.#session.explainHookFailure(event.error)
        return
      case 'test_done':
        return this.#finish(event.test)
      case 'run_finish':
        state.unhandledErrors.push(...this.#session.endFile(this.#file), ...this.#session.takeVerdict())
    }
  }

  /** Call it when the file has ended. Throws if its tests have run with no word to us, and so with no env. */
  checkEvents(): void {
    const jest = { package: 'jest' }
    requirePrivate(this.#state, "a call of its environment's handleTestEvent()", jest)
    if (!hasRunTest(this.#state.rootDescribeBlock)) return
    for (const name of [...NEEDED_EVENTS, ...(this.#heard.has('teardown') ? ['run_finish'] : [])])
      requirePrivate(this.#heard.has(name), `the event ${name}`, jest)
  }

  #wrap(owner: { fn: unknown }, findRun: () => TestRun | undefined): void {
    if (this.#wrapped.has(owner)) return
    this.#wrapped.add(owner)
    owner.fn = inWorld(owner.fn as AnyFunction, findRun)
  }

  // Jest 29 starts all concurrent tests at once, and announces each only when its turn comes.
  #watchEarlyStarts({ children }: Circus.DescribeBlock): void {
    for (const test of children) {
      if (test.type === 'describeBlock') this.#watchEarlyStarts(test)
      else if (test.concurrent && test.fn) {
        const body = inWorld(test.fn as AnyFunction, () => this.#running.get(test)?.run)
        test.fn = new Proxy(body, {
          apply: (_, self, args) => (this.#running.has(test) ? body.apply(self, args) : this.#runEarly(test, body)),
        })
        this.#concurrentBodies.set(test, test.fn)
        this.#wrapped.add(test)
      }
    }
  }

  /** Its env ends with its body, and not at its turn, so that it does not overlap with the tests until then. */
  async #runEarly(test: Circus.TestEntry, body: AnyFunction): Promise<void> {
    const run = this.#session.beginTest(this.#identities.get(test)!)
    this.#running.set(test, { run, earlierErrors: 0 })
    const errors = await run
      .start()
      .then(() => body())
      .then(
        () => [],
        (error: unknown) => [error],
      )
    // It has timed out, and been reported.
    if (!this.#running.delete(test)) return
    const [first, ...others] = [...errors, ...(await this.#end(test, run, errors))]
    if (errors.length > 0 || first) throw oneError(first, others)
  }

  // Before 29.6 Jest has no `test_started`, and only a first hook or the body shows that a test is not skipped.
  #beginUnannounced(test: Circus.TestEntry | null | undefined): Promise<void> | undefined {
    if (this.#heard.has('test_started') || !test || this.#running.has(test)) return undefined
    return this.#begin(test)
  }

  async #begin(test: Circus.TestEntry): Promise<void> {
    // Jest has swapped the body for the promise of an early start.
    if (test.concurrent && test.fn !== this.#concurrentBodies.get(test)) return
    try {
      this.#snapshots?.rewindFor(this.#identities.get(test)!)
      const run = this.#session.beginTest(this.#identities.get(test)!)
      this.#running.set(test, { run, earlierErrors: test.errors.length })
      if (!test.concurrent) this.#serial = run
      this.#wrap(test, () => this.#running.get(test)?.run)
      await run.start()
    } catch (error) {
      // Jest runs neither the `beforeEach` hooks nor the body of a test that has an error.
      test.errors.push(error)
    }
  }

  async #finish(test: Circus.TestEntry): Promise<void> {
    const running = this.#running.get(test)
    if (!running) return
    this.#running.delete(test)
    this.#serial = undefined
    const errors = test.errors.slice(running.earlierErrors).map(thrownIn)
    test.errors.push(...(await this.#end(test, running.run, errors)))
  }

  async #end(test: Circus.TestEntry, run: TestRun, errors: unknown[]): Promise<Error[]> {
    await run.tearDown()
    const command = (wholeFile?: boolean): string[] =>
      replayCommand(this.#identities.get(test)!, this.#config, wholeFile)
    return run.finish({ errors, command })
  }
}
