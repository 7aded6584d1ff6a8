import { Patcher, real, runReal, shared, unfaked } from '@snowglobe/core'
import type Mocha from 'mocha'
import { warnOfEarlierSetupFiles } from '../shared/earlier-setup.ts'
import { ManyFiles } from '../shared/many-files.ts'
import { oneError } from '../shared/one-error.ts'
import { arrangeSuite } from './arrange.ts'
import { Attempt } from './attempt.ts'
import { identify, noteOptions } from './identity.ts'
import { checkInternals, loadMocha, type HooksDone, type Runner } from './internals.ts'

// Root hooks cannot do this work: they have no way to run a test in an async context or to change its result, and a
// setup file would have to export them. So the adapter wraps the few methods that every test passes through.

/** Mocha does not say which file added a hook to the root suite. */
const filesOfRootHooks = new WeakMap<object, string | undefined>()

/** A root hook belongs to the file that added it, if that is a test file. */
function fileOfRootHook(hook: Mocha.Runnable, files: ManyFiles): string | undefined {
  const file = filesOfRootHooks.get(hook)
  return files.isTestFile(file) ? file : undefined
}

function watchLoading(patcher: Patcher, { Suite, utils }: typeof Mocha, files: ManyFiles): void {
  // Mocha draws an id for each test and hook, which must not shift the file's random stream.
  patcher.wrap(utils, 'uniqueID', (original) => () => unfaked(original))
  patcher.wrap(Suite.prototype, 'emit', (original) => {
    return function (this: Mocha.Suite, ...args: [event: string, subject: object, file?: string, mocha?: Mocha]) {
      const [event, subject, file, mocha] = args
      if (this.root && (event === 'beforeAll' || event === 'afterAll')) filesOfRootHooks.set(subject, files.file)
      if (event === 'pre-require' && mocha) {
        noteOptions(mocha)
        shared('order of --require', () => warnOfEarlierSetupFiles(mocha.options.require ?? [], 'among --require'))
      }
      if (event === 'pre-require' && file) files.load(file)
      return original.apply(this, args)
    }
  })
  patcher.wrap(Suite.prototype, 'addTest', (original) => {
    return function (this: Mocha.Suite, test: Mocha.Test) {
      const result = original.call(this, test)
      files.noteTestIn(test.file)
      identify(test)
      return result
    }
  })
}

function failOutsideTests(runner: Runner, { Hook }: typeof Mocha, [first, ...others]: unknown[]): void {
  const hook = new Hook('code outside the tests')
  hook.parent = runner.suite
  while (hook.parent.parent) hook.parent = hook.parent.parent
  hook.ctx = hook.parent.ctx
  runner.fail(hook, oneError(first, others))
}

/** Mocha runs all files' top-level tests first, then their suites, and then their top-level `after` hooks. */
function isLastOfItsFile(suite: Mocha.Suite): boolean {
  const { parent, file } = suite
  if (!parent?.root || !file) return false
  const afterHooks = Reflect.get(parent, '_afterAll') as Mocha.Hook[]
  return (
    parent.suites.findLast((it) => it.file === file) === suite &&
    afterHooks.every((hook) => filesOfRootHooks.get(hook) !== file)
  )
}

function watchRunning(patcher: Patcher, mocha: typeof Mocha, files: ManyFiles): void {
  let attempt: Attempt | undefined
  /** The last test's session and file, until a `before` or `after` hook runs. */
  let last: { session: unknown; file: string | undefined } | undefined

  function begin(runner: Runner, test: Mocha.Test, runHooks: () => void, skipHooks: () => void): void {
    try {
      files.enter(test.file)
      const { session } = files
      const followsAnother = last !== undefined && last.session === session && last.file === test.file
      last = { session, file: test.file }
      const run = session?.beginTest({ ...identify(test), followsAnother })
      attempt = run && new Attempt(runner, test, run)
    } catch (error) {
      test.fn = () => Promise.reject(error)
      Object.assign(test, { async: false, sync: true })
      return skipHooks()
    }
    if (!attempt) return runHooks()
    const current = attempt
    current.run.start().then(runHooks, (error: unknown) => {
      current.setupFailure = { error }
      skipHooks()
    })
  }

  function finish(): void {
    const ended = attempt
    attempt = undefined
    ended?.finish()
  }

  patcher.wrap(mocha.Runner.prototype, 'runSuite', (original) => {
    return function (this: Runner, suite: Mocha.Suite, done: (...args: unknown[]) => void) {
      if (suite.root) {
        arrangeSuite(suite)
        last = undefined
      }
      return original.call(this, suite, (...args: unknown[]) => {
        if (isLastOfItsFile(suite)) files.endFile(suite.file!)
        done(...args)
      })
    }
  })

  patcher.wrap(mocha.Runner.prototype, 'hookDown', (original) => {
    return function (this: Runner, name: string, done: HooksDone) {
      if (attempt || !this.test || this._opts?.dryRun) return original.call(this, name, done)
      begin(
        this,
        this.test,
        () => original.call(this, name, done),
        () => real.setImmediate(done),
      )
    }
  })

  patcher.wrap(mocha.Runner.prototype, 'hookUp', (original) => {
    return function (this: Runner, name: string, done: HooksDone) {
      original.call(this, name, (error?: unknown, suite?: Mocha.Suite) => {
        // After a hook has failed, Mocha comes back for those of the outer suites.
        if (attempt?.runner !== this || (error && suite?.parent)) return done(error, suite)
        // From an immediate, so that what a reporter throws is not taken for a rejected promise.
        void attempt.run.tearDown().then(() => real.setImmediate(() => (finish(), done(error, suite))))
      })
    }
  })

  patcher.wrap(mocha.Runnable.prototype, 'run', (original) => {
    return function (this: Mocha.Runnable, done: Mocha.Done) {
      if (attempt) return attempt.runInEnv(this, original, done)
      last = undefined
      files.enter(this.file ?? this.parent?.file ?? fileOfRootHook(this, files))
      const endHooks = files.beginHooks()
      return original.call(this, (error?: unknown) => {
        endHooks()
        if (error) files.session?.explainHookFailure(error)
        done(error)
      })
    }
  })

  patcher.wrap(mocha.Runner.prototype, 'emit', (original) => {
    return function (this: Runner, ...event: [name: string, subject: Mocha.Runnable]) {
      if (attempt?.runner === this && attempt.hold(event)) return true
      if (event[0] === 'end' && (!attempt || attempt.runner === this)) {
        finish()
        const verdict = files.end()
        if (verdict.length > 0) failOutsideTests(this, mocha, verdict)
      }
      // Reporters keep the real clock, disk and network.
      return runReal(() => original.apply(this, event))
    }
  })
}

/** The setup of this process. The first call attaches it to Mocha. */
export function mochaFiles(): ManyFiles {
  return shared('mocha setup', () => {
    const mocha = loadMocha()
    checkInternals(mocha)
    const files = new ManyFiles()
    const patcher = new Patcher()
    watchLoading(patcher, mocha, files)
    watchRunning(patcher, mocha, files)
    return files
  })
}
