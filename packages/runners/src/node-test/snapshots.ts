import { Patcher, unfaked } from '@snowglobe/core'

const seen = new WeakSet<object>()
const ofCopies = new WeakSet<object>()

/**
 * Node counts snapshots by their test's name, so a copy of a test would look for further ones. Under a name that reads
 * the same but is another object, its count starts anew.
 */
function renameInSnapshots(context: { fullName?: string }, assert: object): void {
  const { fullName } = context
  const value = { toString: () => fullName }
  new Patcher().wrap(assert, 'snapshot', (original) => {
    return (...args: unknown[]) => {
      Object.defineProperty(context, 'fullName', { value, configurable: true })
      try {
        return original.apply(assert, args)
      } finally {
        delete context.fullName
      }
    }
  })
}

/** `t.assert.fileSnapshot()` reads and writes its file during the test, at any path. Give it any test's context. */
export function keepFileSnapshotsReal(context: object): void {
  const prototype: object = Object.getPrototypeOf(context)
  if (seen.has(prototype)) return
  seen.add(prototype)
  // Only the test may be the first to read `assert`, which counts for no plan that is set later.
  new Patcher().wrapGetter(prototype, 'assert', (getAssert) => {
    return function (this: object) {
      const assert: object = getAssert.call(this)
      if (seen.has(assert)) return assert
      seen.add(assert)
      new Patcher().wrap(assert, 'fileSnapshot', (original) => {
        return (...args: unknown[]) => unfaked(() => original.apply(assert, args))
      })
      if (ofCopies.has(this)) renameInSnapshots(this, assert)
      return assert
    }
  })
}

/** Gives the context of a test's copy the snapshots of that test. */
export function countSnapshotsAnew(context: object): void {
  ofCopies.add(context)
}
