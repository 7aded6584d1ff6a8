import type { Circus } from '@jest/types'
import type { TestIdentity } from '@snowglobe/env/runner'
import { arrange, currentPlacer, type TestTree } from '../shared/arrange.ts'

type Node = Circus.DescribeBlock | Circus.TestEntry

/** Puts a file's tests in the order that shake asks for, and adds their copies to `identities`. */
export function arrangeBlock(
  block: Circus.DescribeBlock,
  identities: Map<Circus.TestEntry, TestIdentity>,
  root: string,
): void {
  const place = currentPlacer(root)
  if (!place) return
  function copyOf(test: Circus.TestEntry): Circus.TestEntry {
    const copy = { ...test, errors: [], retryReasons: [] }
    identities.set(copy, identities.get(test)!)
    return copy
  }
  const tree: TestTree<Node> = {
    childrenOf: (node) => (node.type === 'describeBlock' ? node.children : undefined),
    identify: (test) => ((test as Circus.TestEntry).failing ? undefined : identities.get(test as Circus.TestEntry)),
    setChildren(parent, children) {
      ;(parent as Circus.DescribeBlock).children = children.flatMap(({ node, copies }) =>
        Array.from({ length: copies }, (_, index) => (index > 0 ? copyOf(node as Circus.TestEntry) : node)),
      )
    },
  }
  arrange<Node>(block, tree, place)
}
