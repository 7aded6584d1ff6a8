import type { Circus } from '@jest/types'
import type { TestIdentity } from '@snowglobe/env/runner'
import { arrange, currentPlacer, forbidsRetries, type TestTree } from '../shared/arrange.ts'
import { SnapshotCounts } from './snapshot-counts.ts'

type Node = Circus.DescribeBlock | Circus.TestEntry

/** The global object of the file, which is also where the runner itself lives. */
const realmOf = (block: Circus.DescribeBlock): object =>
  (block.constructor.constructor as FunctionConstructor)('return globalThis')() as object

// `jest.retryTimes()` keeps its count there.
function dropRetries(realm: object): void {
  const key = Symbol.for('RETRY_TIMES')
  if (key in realm) Reflect.set(realm, key, 0)
}

/**
 * Puts a file's tests in the order that shake asks for, and adds their copies to `identities`. If there are any, it gives
 * what has to be called as each test begins.
 */
export function arrangeBlock(
  block: Circus.DescribeBlock,
  identities: Map<Circus.TestEntry, TestIdentity>,
  root: string,
): SnapshotCounts | undefined {
  const place = currentPlacer(root)
  if (!place) return undefined
  const count = identities.size
  if (forbidsRetries()) dropRetries(realmOf(block))
  function copyOf(test: Circus.TestEntry): Circus.TestEntry {
    // Copies that ran side by side could not each have a variation of their own.
    const copy = { ...test, errors: [], retryReasons: [], concurrent: false }
    identities.set(copy, identities.get(test)!)
    return copy
  }
  const tree: TestTree<Node> = {
    childrenOf: (node) => (node.type === 'describeBlock' ? node.children : undefined),
    identify: (test) => identities.get(test as Circus.TestEntry)!,
    isExpectedToFail: (test) => (test as Circus.TestEntry).failing,
    setChildren(parent, children) {
      // Jest would call the snapshots of a test obsolete that is not there to be skipped.
      for (const { node, copies } of children)
        if (copies === 0 && node.type === 'test' && node.mode !== 'todo') node.mode = 'skip'
      ;(parent as Circus.DescribeBlock).children = children.flatMap(({ node, copies }) =>
        Array.from({ length: copies || 1 }, (_, index) => (index > 0 ? copyOf(node as Circus.TestEntry) : node)),
      )
    },
  }
  arrange<Node>(block, tree, place)
  return identities.size > count ? new SnapshotCounts(realmOf(block)) : undefined
}
