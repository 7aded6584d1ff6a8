import { Patcher, unfaked } from '@snowglobe/core'

const seen = new WeakSet<object>()

/** `t.assert.fileSnapshot()` reads and writes its file during the test, at any path. Give it any test's context. */
export function keepFileSnapshotsReal(context: object): void {
  const prototype: object = Object.getPrototypeOf(context)
  if (seen.has(prototype)) return
  seen.add(prototype)
  new Patcher().wrapGetter(prototype, 'assert', (getAssert) => {
    return function (this: unknown) {
      const assert: object = getAssert.call(this)
      if (seen.has(assert)) return assert
      seen.add(assert)
      new Patcher().wrap(assert, 'fileSnapshot', (original) => {
        return (...args: unknown[]) => unfaked(() => original.apply(assert, args))
      })
      return assert
    }
  })
}
