import type { Patcher } from '@snowglobe/core'
import { currentProbe } from '@snowglobe/env/runner'
import { arrange, currentPlacer, type Placer, type TestTree } from '../shared/arrange.ts'
import { startFolder } from '../shared/start-folder.ts'
import { identify, identifyAs } from './identity.ts'
import { isSuite, type NodeTest } from './internals.ts'
import { countSnapshotsAnew } from './snapshots.ts'

type Buildable = NodeTest & {
  subtests: NodeTest[]
  buildSuite?: Promise<unknown>
  timeout?: number | null
  expectFailure?: unknown
}

async function built(test: NodeTest): Promise<void> {
  await (test as Buildable).buildSuite
  await Promise.all((test as Buildable).subtests.map(built))
}

// A test's subtests are its own steps.
const isStep = ({ parent }: NodeTest): boolean => !parent || (parent.parent !== null && !isSuite(parent))

/** Defines a test again for each further attempt, since Node runs each only once. */
function defineCopies(patcher: Patcher, prototype: object, place: Placer): WeakMap<NodeTest, NodeTest[]> {
  const copies = new WeakMap<NodeTest, NodeTest[]>()
  const { plan, repeats } = currentProbe()!
  const { patience, variations } = plan
  const repeating = new WeakSet<NodeTest>()
  const isInCopy = (test: NodeTest | null): boolean => test !== null && (repeating.has(test) || isInCopy(test.parent))
  patcher.wrap(prototype, 'getRunArgs', (original) => {
    return function (this: NodeTest) {
      const args: { ctx: object } = original.call(this)
      if (isInCopy(this)) countSnapshotsAnew(args.ctx)
      return args
    }
  })
  patcher.wrap(prototype, 'createSubtest', (original) => {
    return function (this: NodeTest, ...args: unknown[]) {
      const test: Buildable = original.apply(this, args)
      if (isSuite(test) || isStep(test)) return test
      const count = (variations || repeats > 1) && !test.skipped ? place(identify(test)).copies : 1
      const others = Array.from({ length: count - 1 }, (): Buildable => original.apply(this, args))
      for (const copy of others) {
        identifyAs(copy, test)
        repeating.add(copy)
      }
      copies.set(test, others)
      // By default Node waits for ever.
      for (const each of patience ? [test, ...others] : []) if (!Number.isFinite(each.timeout)) each.timeout = patience
      return test
    }
  })
  return copies
}

/**
 * Starts tests in the order that shake asks for. Node queues each as it is defined, so the starts of one turn are
 * collected first.
 */
export function arrangeStarts(patcher: Patcher, prototype: object): void {
  const place = currentPlacer(startFolder)
  if (!place) return
  const copies = defineCopies(patcher, prototype, place)
  const batches = new Map<NodeTest, Map<NodeTest, () => void>>()

  async function release(parent: NodeTest): Promise<void> {
    const batch = batches.get(parent)!
    batches.delete(parent)
    await Promise.all([...batch.keys()].map(built))
    const tree: TestTree<NodeTest> = {
      childrenOf: (test) =>
        test === parent ? [...batch.keys()] : isSuite(test) ? (test as Buildable).subtests : undefined,
      identify,
      isExpectedToFail: (test) => test.isTodo || Boolean((test as Buildable).expectFailure),
      setChildren(suite, children) {
        for (const { node, copies: count } of suite === parent ? children : []) {
          if (count === 0 && !isSuite(node)) Object.assign(node, { skipped: true, fn: () => {} })
          batch.get(node)!()
        }
      },
    }
    arrange(parent, tree, place!)
  }

  patcher.wrap(prototype, 'start', (original) => {
    return function (this: NodeTest) {
      if (isStep(this)) return original.call(this)
      const parent = this.parent!
      // No later than that, or what the file has begun as it loaded would get ahead of its first test.
      if (!batches.has(parent)) void Promise.resolve(parent).then(release)
      const batch = batches.get(parent) ?? new Map<NodeTest, () => void>()
      batches.set(parent, batch)
      // A suite starts all that is defined in it, but the root does not.
      const tests = [this, ...(isSuite(parent) ? [] : (copies.get(this) ?? []))]
      const starts = tests.map((test) => new Promise((resolve) => batch.set(test, () => resolve(original.call(test)))))
      return Promise.all(starts).then(() => {})
    }
  })
}
