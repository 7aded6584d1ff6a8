import type { Patcher } from '@snowglobe/core'
import type { ManyFiles } from '../shared/many-files.ts'
import { fileOf } from './identity.ts'
import { isForManyTests, type NodeTest, type TestFailure } from './internals.ts'

/**
 * Runs `before` and `after` hooks under the settings of their file. Where files share a process, `loaded` resolves
 * once all of them have been imported.
 */
export function wrapSuiteHooks(patcher: Patcher, prototype: object, files: ManyFiles, loaded?: Promise<void>): void {
  // Files that share a process share the root too, and its hooks do not say which file added them.
  const filesOfRootHooks = new WeakMap<object, string | undefined>()
  const started: Promise<unknown>[] = []
  let deferred: Promise<unknown> | undefined = loaded?.then(() => Promise.allSettled(started))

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
      if (suite || !deferred) return run()
      // Node starts a top-level `before` at once. It would lose its file's clock and disk when the next file loads.
      files.enter(file)
      if (files.session?.hasFileScope) return (deferred = deferred.then(run))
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
