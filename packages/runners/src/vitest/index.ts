import { getEventListeners } from 'node:events'
import { runIn, shared, throwAll } from '@snowglobe/core'
import { parseSetup, Session, type SetupOptions } from '@snowglobe/env/runner'
import { aroundAll, aroundEach, type RunnerTestCase } from 'vitest'
import { unloadEarlyCopies } from '../shared/early-copies.ts'
import { arrangeFile } from './arrange.ts'
import { describeSharedFixtures } from './fixtures.ts'
import { identify, replayCommand } from './identity.ts'
import { reachOutOfVm } from './vm-pool.ts'
import { holdTimeForImports, workerState } from './worker.ts'

interface FileSetup {
  file: string
  session: Session
  end(): unknown[]
}

const active = shared<{ setup?: FileSetup | undefined; lastSuite?: WeakRef<object> }>('vitest setup', () => ({}))

// Vitest ends a test when its signal aborts, but keeps the controller to itself.
function interrupt(signal: AbortSignal, reason: unknown): void {
  Object.defineProperty(signal, 'reason', { value: reason, configurable: true })
  try {
    for (const listener of getEventListeners(signal, 'abort')) listener.call(signal, { type: 'abort', target: signal })
  } finally {
    Reflect.deleteProperty(signal, 'reason')
  }
}

async function runInEnv(session: Session, root: string, test: RunnerTestCase, runTest: () => Promise<void>) {
  const followsAnother = active.lastSuite?.deref() === (test.suite ?? test.file)
  if (!followsAnother) active.lastSuite = new WeakRef(test.suite ?? test.file)
  const run = session.beginTest({ ...identify(test), followsAnother })
  const { signal } = test.context
  const earlierErrors = test.result?.errors?.length ?? 0
  const noteTimeout = (): void => void (signal.aborted && run.noteTimeout())
  signal.addEventListener('abort', noteTimeout)
  // Not a function literal, which V8 would make in the old heap, where it keeps the world until a full collection.
  run.world.interrupt = interrupt.bind(null, signal)
  const failure = await run.start().catch((error: unknown) => ({ error }))
  if (!failure) await runIn(run.world, runTest)
  signal.removeEventListener('abort', noteTimeout)
  await run.tearDown()

  const { result } = test
  const thrown = failure ? [failure.error] : []
  const skipped = result?.state === 'skip' || Reflect.get(result ?? {}, 'pending') === true
  const errors = [...(result?.errors?.slice(earlierErrors) ?? []), ...thrown]
  const added = run.finish({
    errors,
    skipped,
    hints: () => describeSharedFixtures(test),
    command: () => replayCommand(test, root),
  })
  // Vitest drops the errors of a test that has skipped itself.
  if (skipped && added.length > 0) Object.assign(result!, { state: 'fail', pending: false })
  throwAll([...thrown, ...added])
}

/**
 * Gives every Vitest test its own env, with `options` as the shared settings. Call it in a file listed in
 * `setupFiles`. A further call, as at the top of a test file, adds to the settings for that file.
 */
export function setupTestEnv(options?: SetupOptions): void {
  const worker = workerState()
  const { filepath: file, config } = worker
  if (active.setup?.file === file) return active.setup.session.configure(parseSetup(options))
  // A file that failed to load, or whose tests were all skipped, ran no hook to end its setup.
  active.setup?.end()

  unloadEarlyCopies()
  const session = new Session({ root: config.root, file }, parseSetup(options))
  const leaveVm = reachOutOfVm()
  const stopHolding = holdTimeForImports(worker)
  const end = (): unknown[] => {
    active.setup = undefined
    stopHolding()
    return [...leaveVm(), ...session.end()]
  }
  active.setup = { file, session, end }

  // oxlint-disable-next-line no-empty-pattern -- Vitest reads the fixtures that a hook wants from this pattern.
  aroundAll(async (runFile, {}, suite) => {
    arrangeFile(suite.file, config.root)
    // Vitest is never idle between two tests, so the file's clock needs no pause.
    session.beginHooks()
    await runFile()
    throwAll(end())
  })
  // With no timeout: each custom fake has its own.
  aroundEach((runTest, { task }) => runInEnv(session, config.root, task, runTest), 0)
}
