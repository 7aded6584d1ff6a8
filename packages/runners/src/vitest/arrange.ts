import type { RunnerTask, RunnerTestCase, RunnerTestFile, RunnerTestSuite } from 'vitest'
import { arrange, currentPlacer, forbidsRetries, type TestTree } from '../shared/arrange.ts'
import { identify } from './identity.ts'

const TREE: TestTree<RunnerTask> = {
  childrenOf: (task) => (task.type === 'suite' ? task.tasks : undefined),
  identify: (task) => identify(task as RunnerTestCase),
  isExpectedToFail: (task) => Boolean((task as RunnerTestCase).fails),
  setChildren(suite, children) {
    Object.assign(suite as RunnerTestSuite, { tasks: children.map(({ node }) => node), shuffle: false })
    for (const { node, copies } of children) {
      if (copies === 0) node.mode = 'skip'
      else if (node.type === 'test' && forbidsRetries()) Object.assign(node, { repeats: copies - 1, retry: 0 })
    }
  },
}

/** Puts a file's tests in the order that shake asks for. */
export function arrangeFile(file: RunnerTestFile, root: string): void {
  const place = currentPlacer(root)
  if (place) arrange(file, TREE, place)
}
