import { relative, sep } from 'node:path'
import { Probe, type Placement, type TestIdentity } from '@snowglobe/env/runner'

/** Gives a test's place in the run. */
export type Placer = (identity: TestIdentity) => Placement

/** A runner's tree of suites and tests. */
export interface TestTree<Node> {
  /** `undefined` for a test. */
  childrenOf(node: Node): readonly Node[] | undefined
  /** `undefined` for a test that is expected to fail, which no variation can tell anything about. */
  identify(test: Node): TestIdentity | undefined
  /** Is given all the children of a suite, sorted, with how often each is to run. */
  setChildren(suite: Node, children: { node: Node; copies: number }[]): void
}

/** The places that `snowglobe shake` or one of its replay lines has given the tests, if this is such a run. */
export function currentPlacer(root: string): Placer | undefined {
  const probe = Probe.current()
  return probe && ((identity) => probe.place({ ...identity, file: relative(root, identity.file).replaceAll(sep, '/') }))
}

/** Sorts, repeats and drops the tests under `node`. A suite goes where the first of its tests does. */
export function arrange<Node>(node: Node, tree: TestTree<Node>, place: Placer): Placement {
  const children = tree.childrenOf(node)
  if (!children) {
    const identity = tree.identify(node)
    return identity ? place(identity) : { rank: Infinity, copies: 0 }
  }
  const placed = children.map((child) => ({ node: child, ...arrange(child, tree, place) }))
  placed.sort((a, b) => (a.rank < b.rank ? -1 : Number(a.rank > b.rank)))
  tree.setChildren(node, placed)
  return { rank: placed[0]?.rank ?? Infinity, copies: Number(placed.some(({ copies }) => copies > 0)) }
}
