import { relative, sep } from 'node:path'
import { currentProbe, type Placement, type TestIdentity } from '@snowglobe/env/runner'

/** Gives a test's place in the run. */
export type Placer = (identity: TestIdentity) => Placement

/** A runner's tree of suites and tests. */
export interface TestTree<Node> {
  /** `undefined` for a test. */
  childrenOf(node: Node): readonly Node[] | undefined
  identify(test: Node): TestIdentity
  /** No variation can tell anything about such a test. */
  isExpectedToFail(test: Node): boolean
  /** Is given all the children of a suite, sorted, with how often each is to run. */
  setChildren(suite: Node, children: { node: Node; copies: number }[]): void
}

/** The places that `snowglobe shake` or one of its replay lines has given the tests, if this is such a run. */
export function currentPlacer(root: string): Placer | undefined {
  const probe = currentProbe()
  if (!probe) return undefined
  return (test) => probe.place({ ...test, file: relative(root, test.file).replaceAll(sep, '/') }, test.file)
}

/** Whether a test must not be retried, since that would hide the failure that this run is there to show. */
export function forbidsRetries(): boolean {
  return currentProbe()?.keepsTests === false
}

/** Sorts, repeats and drops the tests under `node`. A suite goes where the first of its tests does. */
export function arrange<Node>(node: Node, tree: TestTree<Node>, place: Placer): Placement {
  const children = tree.childrenOf(node)
  if (!children) {
    const placement = place(tree.identify(node))
    return tree.isExpectedToFail(node) && !currentProbe()!.keepsTests ? { rank: Infinity, copies: 0 } : placement
  }
  const placed = children.map((child) => ({ node: child, ...arrange(child, tree, place) }))
  placed.sort((a, b) => (a.rank < b.rank ? -1 : Number(a.rank > b.rank)))
  tree.setChildren(node, placed)
  return { rank: placed[0]?.rank ?? Infinity, copies: Number(placed.some(({ copies }) => copies > 0)) }
}
