import type Mocha from 'mocha'
import { arrange, currentPlacer, forbidsRetries, type TestTree } from '../shared/arrange.ts'
import { startFolder } from '../shared/start-folder.ts'
import { identify } from './identity.ts'

type Node = Mocha.Suite | Mocha.Test

const isSuite = (node: Node): node is Mocha.Suite => 'suites' in node

const TREE: TestTree<Node> = {
  childrenOf: (node) => (isSuite(node) ? [...node.tests, ...node.suites] : undefined),
  identify: (test) => identify(test as Mocha.Test),
  isExpectedToFail: () => false,
  setChildren(parent, children) {
    const kept = children.flatMap(({ node, copies }) =>
      Array.from({ length: copies }, (_, index) => (index > 0 ? (node as Mocha.Test).clone() : node)),
    )
    // A test may call `this.retries()` as it runs.
    for (const node of forbidsRetries() ? kept : []) if (!isSuite(node)) Object.assign(node, { retries: () => 0 })
    Object.assign(parent, { suites: kept.filter(isSuite), tests: kept.filter((node) => !isSuite(node)) })
  },
}

/** Puts all tests in the order that shake asks for. Mocha always runs a suite's own tests before its inner suites. */
export function arrangeSuite(root: Mocha.Suite): void {
  const place = currentPlacer(startFolder)
  if (place) arrange<Node>(root, TREE, place)
}
