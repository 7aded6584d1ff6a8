import { AsyncResource, createHook } from 'node:async_hooks'
import { callersOf, requirePrivate, type AnyFunction } from '@snowglobe/core'

/** The wrapper in which node:test keeps what a test threw. */
export interface TestFailure extends Error {
  failureType?: string
}

/** Node's own object for a test, a suite or a hook. The public hooks can neither wrap a test nor change its result. */
export interface NodeTest {
  name: string
  fn: AnyFunction
  parent: NodeTest | null
  root: NodeTest
  /** Of a hook: the test or suite that it was added to. */
  parentTest?: NodeTest
  hookType?: string
  /** Of the root. */
  harness?: { success?: boolean; bootstrapPromise?: Promise<unknown> | null } | null
  entryFile?: string
  concurrency: number
  activeSubtests: number
  skipped: boolean
  isTodo: boolean
  finished: boolean
  passed: boolean
  endTime: bigint | null
  error: TestFailure | null
  hooks: { before: unknown[] }
  getRunArgs(): { ctx: object }
  runHook(name: string, args: object): Promise<void>
  fail(error: unknown): void
  postRun(...args: unknown[]): void
}

const NEEDED = ['run', 'postRun', 'fail', 'runHook', 'getRunArgs', 'createSubtest', 'createHook']
/** Enough to climb out of Node's event emitter. */
const DEPTH = 5

/** Whether it is a `describe` block. */
export function isSuite(test: NodeTest): boolean {
  return test.constructor.name === 'Suite'
}

/** Whether it is a hook. */
export function isHook(test: NodeTest): boolean {
  return test.constructor.name === 'TestHook'
}

/** Whether it is a `before` or `after` hook of a suite or of the root. */
export function isForManyTests({ hookType, parentTest }: NodeTest): boolean {
  return (hookType === 'before' || hookType === 'after') && (!parentTest?.parent || isSuite(parentTest))
}

/** Calls back, once, with the prototype of all tests, as the next test, suite or hook is being made. */
export function onTestPrototype(callback: (prototype: object, first: NodeTest) => void): void {
  // node:test listens for crashes as soon as it has made its root, which we must have seen by then.
  function expectNoRoot(event: string | symbol): void {
    if (event !== 'uncaughtException') return
    const caller = callersOf(expectNoRoot, DEPTH).find(({ file }) => file && file !== 'node:events')
    requirePrivate(!caller?.file.startsWith('node:internal/test_runner/'), "the async resource 'Test' of node:test")
  }
  process.on('newListener', expectNoRoot)
  const hook = createHook({
    init(_id, type, _trigger, resource) {
      if (type !== 'Test' || !(resource instanceof AsyncResource)) return
      hook.disable()
      process.off('newListener', expectNoRoot)
      let prototype: object = resource
      while (Object.getPrototypeOf(prototype) !== AsyncResource.prototype) prototype = Object.getPrototypeOf(prototype)
      for (const name of NEEDED) requirePrivate(name in prototype, `${name}() of node:test's Test`)
      callback(prototype, resource as unknown as NodeTest)
    },
  }).enable()
}
