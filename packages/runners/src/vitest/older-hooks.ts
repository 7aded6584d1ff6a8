// Vitest 3.2 and 4.0 have no hooks that wrap a test or a file, so this puts plain ones first and last.
import { enter, messageOf, Patcher, requirePrivate, unfaked, unsupported, type AnyFunction } from '@snowglobe/core'
import { beforeAll, type RunnerTestCase, type RunnerTestFile, type TestContext } from 'vitest'
import { inWorld } from '../shared/in-world.ts'
import { requirePeer } from '../shared/running-copy.ts'
import type { Attempt } from './attempt.ts'
import type { Lifecycle } from './hooks.ts'

interface SuiteModule {
  getHooks(file: RunnerTestFile): { beforeEach: AnyFunction[] }
  getFn(test: RunnerTestCase): AnyFunction
  setFn(test: RunnerTestCase, fn: AnyFunction): void
}

interface Runner {
  onTaskUpdate(packs: unknown[], events: unknown[]): Promise<void>
}

// By a variable, since later versions have neither module.
const load = <Module>(name: string): Promise<Module> => import(/* @vite-ignore */ `vitest/${name}`)

function beforeEachTest({ beginTest }: Lifecycle, { getFn, setFn }: SuiteModule): AnyFunction {
  const attempts = new WeakMap<RunnerTestCase, Attempt | undefined>()
  return ({ task, onTestFinished }: TestContext) => {
    const test = task as RunnerTestCase
    const attempt = beginTest(test)
    if (!attempts.has(test))
      setFn(
        test,
        inWorld(getFn(test), () => attempts.get(test)?.run),
      )
    attempts.set(test, attempt)
    // The first to be registered runs last, after the `afterEach` hooks and the fixtures' teardown.
    onTestFinished(() => (attempts.set(test, undefined), attempt.finish()), 0)
    // Vitest reaches its first hook with no `await`, so all that it does for the test from here on is in this world.
    enter(attempt.run.world)
    return attempt.run.start()
  }
}

function afterFile({ endFile }: Lifecycle, file: RunnerTestFile, prototype: object): void {
  const patcher = new Patcher()
  patcher.wrap(prototype, 'onAfterRunSuite', (original) => {
    return async function (this: Runner, suite: unknown) {
      if (suite !== file) return original.call(this, suite)
      patcher.undo()
      const errors = endFile(file).map((error) => ({
        ...Object(error),
        message: messageOf(error),
        stack: Object(error).stack,
      }))
      if (errors.length > 0) {
        const result = Object.assign(file.result!, {
          state: 'fail',
          errors: [...(file.result!.errors ?? []), ...errors],
        })
        await this.onTaskUpdate([[file.id, result, file.meta]], [])
      }
      return original.call(this, suite)
    }
  })
}

/** Throws unless `useOlderHooks()` can serve this Vitest. */
export function checkOlderVitest({ runner }: { runner?: string }): void {
  const { version } = unfaked(() => requirePeer<{ version: string }>('vitest/package.json'))
  const [major = 0, minor = 0] = version.split('.').map(Number)
  if (major < 3 || (major === 3 && minor < 2)) {
    throw unsupported(`Snowglobe needs Vitest 3.2 or later, and this is Vitest ${version}.`)
  }
  if (runner)
    throw unsupported(`With a custom runner, Snowglobe needs Vitest 4.1 or later, and this is Vitest ${version}.`)
}

/** Attaches a lifecycle to the file that is being collected. */
export function useOlderHooks(lifecycle: Lifecycle): void {
  beforeAll(async (suite) => {
    const file = suite as unknown as RunnerTestFile
    const suites = await load<SuiteModule>('suite')
    const { prototype } = (await load<{ VitestTestRunner: { prototype: object } }>('runners')).VitestTestRunner
    requirePrivate('onAfterRunSuite' in prototype, "its runner's onAfterRunSuite", { package: 'vitest' })
    suites.getHooks(file).beforeEach.unshift(beforeEachTest(lifecycle, suites))
    afterFile(lifecycle, file, prototype)
    lifecycle.beginFile(file)
  })
}
