import { real, runIn, type Patcher } from '@snowglobe/core'
import { warnOfLeftovers, type TestRun } from '@snowglobe/env/runner'
import { inWorld } from '../shared/in-world.ts'
import type { ManyFiles } from '../shared/many-files.ts'
import { addErrors, isStall, thrownBy } from './failure.ts'
import { fileOf, identify, replayCommand } from './identity.ts'
import { isForManyTests, isHook, isSuite, type NodeTest, type TestFailure } from './internals.ts'
import { keepFileSnapshotsReal } from './snapshots.ts'

const TIME_TO_END_MS = 2000

/** A worker or child that was asked to end may still be at it. If the process ends first, its verdict has the rest. */
function warnIfKeptAlive(): void {
  real.setTimeout(warnOfLeftovers, TIME_TO_END_MS).unref()
}

interface Running {
  run: TestRun
  /** What the subtests that share this env threw. */
  subtestErrors: unknown[]
}

const running = new WeakMap<NodeTest, Running>()
const testsByContext = new WeakMap<object, NodeTest>()
const wrappedHooks = new WeakSet<NodeTest>()

/** Subtests are steps of their test, and share its env, unless they run side by side. */
function runningAround(test: NodeTest | undefined): Running | undefined {
  if (!test?.parent) return undefined
  return running.get(test) ?? (test.parent.concurrency > 1 ? undefined : runningAround(test.parent))
}

function finish(test: NodeTest): void {
  const own = running.get(test)
  if (!own) return
  running.delete(test)
  const errors = [...own.subtestErrors, ...thrownBy(test)]
  addErrors(
    test,
    own.run.finish({ errors, skipped: test.skipped, command: (wholeFile) => replayCommand(test, wholeFile) }),
  )
}

async function begin(test: NodeTest, parent: NodeTest, files: ManyFiles): Promise<void> {
  // Node waits for these as part of the first test, but they belong to no test. It reports their errors itself.
  if (parent.hooks.before.length > 0) await parent.runHook('before', parent.getRunArgs()).catch(() => {})
  if (test.finished) return
  files.enter(fileOf(test))
  const run = files.session?.beginTest(identify(test))
  if (!run) return
  running.set(test, { run, subtestErrors: [] })
  await run.start()
}

async function runInOwnEnv(test: NodeTest, parent: NodeTest, files: ManyFiles, runTest: () => Promise<void>) {
  // Holds the test's place, which Node takes only when the test runs.
  parent.activeSubtests++
  const failure = await begin(test, parent, files).catch((error: unknown) => ({ error }))
  if (test.finished) return
  const { postRun } = test
  // Node reports a test as its last step, and the verdict has to come first. A parent that ends cannot wait for that.
  test.postRun = (...args) => void (parent.endTime !== null && postRun.apply(test, args))
  if (failure) addErrors(test, [failure.error])
  else {
    parent.activeSubtests--
    await runTest()
  }
  await running.get(test)?.run.tearDown()
  test.postRun = postRun
  if (!test.finished) test.postRun()
}

function reportSubtest(test: NodeTest): void {
  const around = runningAround(test)
  if (!around || test.passed || test.isTodo) return
  for (const error of thrownBy(test)) {
    around.subtestErrors.push(error)
    addErrors(
      test,
      around.run.annotate(error, (wholeFile) => replayCommand(test, wholeFile)),
    )
  }
}

/** Gives each test an env, from before its `beforeEach` hooks until after its own `after` hooks. */
export function wrapTests(
  patcher: Patcher,
  prototype: object,
  files: ManyFiles,
  onEnd: (root: NodeTest) => void,
): void {
  patcher.wrap(prototype, 'createSubtest', (original) => {
    return function (this: NodeTest, ...args: unknown[]) {
      const test: NodeTest = original.apply(this, args)
      files.noteTestIn(fileOf(test))
      if (!isSuite(test)) identify(test)
      return test
    }
  })

  patcher.wrap(prototype, 'getRunArgs', (original) => {
    return function (this: NodeTest) {
      const args: { ctx: object } = original.call(this)
      testsByContext.set(args.ctx, this)
      keepFileSnapshotsReal(args.ctx)
      return args
    }
  })

  patcher.wrap(prototype, 'run', (original) => {
    return function (this: NodeTest, ...args: unknown[]) {
      if (isForManyTests(this)) return original.apply(this, args)
      // A hook is given the context of the test that it runs for.
      if (isHook(this) && !wrappedHooks.has(this)) {
        wrappedHooks.add(this)
        this.fn = inWorld(this.fn, (context) => runningAround(testsByContext.get(context as object))?.run)
      }
      const { parent } = this
      // The root runs the last hooks. It ends only with the process, which a leak would keep alive.
      if (!parent && !isHook(this)) return original.apply(this, args).finally(warnIfKeptAlive)
      if (!parent || this.skipped) return original.apply(this, args)
      this.fn = inWorld(this.fn, () => runningAround(this)?.run)
      if (runningAround(this)) return original.apply(this, args)
      return runIn(undefined, () => runInOwnEnv(this, parent, files, () => original.apply(this, args)))
    }
  })

  patcher.wrap(prototype, 'fail', (original) => {
    return function (this: NodeTest, failure: TestFailure | undefined) {
      if (isStall(failure)) runningAround(this)?.run.noteTimeout()
      return original.call(this, failure)
    }
  })

  patcher.wrap(prototype, 'postRun', (original) => {
    return function (this: NodeTest, ...args: unknown[]) {
      if (running.has(this)) finish(this)
      else if (this.parent) reportSubtest(this)
      else onEnd(this)
      return original.apply(this, args)
    }
  })
}
