import { real, type Patcher } from '@snowglobe/core'
import type { ManyFiles } from '../shared/many-files.ts'
import { fileOf } from './identity.ts'
import { isForManyTests, type NodeTest, type TestFailure } from './internals.ts'

/** Resolves when Node has loaded the test files of this process, and its reporters have opened their files. */
async function whenStarted(root: NodeTest | undefined): Promise<void> {
  await new Promise((resolve) => real.setImmediate(resolve))
  await root?.harness?.bootstrapPromise
  await new Promise((resolve) => real.setImmediate(resolve))
}

/** Runs `before` and `after` hooks under the settings of their file. */
export function wrapSuiteHooks(patcher: Patcher, prototype: object, files: ManyFiles): void {
  // Files that share a process share the root too, and its hooks do not say which file added them.
  const filesOfRootHooks = new WeakMap<object, string | undefined>()
  const started: Promise<unknown>[] = []
  let deferred: Promise<unknown> | undefined

  patcher.wrap(prototype, 'createHook', (original) => {
    return function (this: NodeTest, ...args: [name: string, fn: unknown]) {
      if (!this.parent && typeof args[1] === 'function') filesOfRootHooks.set(args[1], this.entryFile ?? files.file)
      return original.apply(this, args)
    }
  })

  patcher.wrap(prototype, 'run', (original) => {
    return function (this: NodeTest, ...args: unknown[]) {
      if (!isForManyTests(this)) return original.apply(this, args)
      const suite = this.parentTest?.parent ? this.parentTest : undefined
      const file = suite ? fileOf(suite) : filesOfRootHooks.get(this.fn)
      const run = (): Promise<unknown> => {
        files.enter(file)
        const endHooks = files.beginHooks()
        return original.apply(this, args).finally(endHooks)
      }
      if (suite || this.hookType === 'after') return run()
      // Node starts a top-level `before` at once. The file's disk would take in the rest of the loading.
      files.enter(file)
      if (files.session?.hasFileScope) {
        deferred ??= whenStarted(this.parentTest).then(() => Promise.allSettled(started))
        return (deferred = deferred.then(run))
      }
      started.push(run())
      return started.at(-1)
    }
  })

  patcher.wrap(prototype, 'fail', (original) => {
    return function (this: NodeTest, failure: TestFailure | undefined) {
      if (isForManyTests(this)) files.session?.explainHookFailure(failure?.cause)
      return original.call(this, failure)
    }
  })
}
