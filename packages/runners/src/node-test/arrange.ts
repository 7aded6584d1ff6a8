import { real, type Patcher } from '@snowglobe/core'
import { arrange, currentPlacer, type TestTree } from '../shared/arrange.ts'
import { startFolder } from '../shared/command-line.ts'
import { identify } from './identity.ts'
import { isSuite, type NodeTest } from './internals.ts'

type Buildable = NodeTest & { subtests: NodeTest[]; buildSuite?: Promise<unknown> }

async function built(test: NodeTest): Promise<void> {
  await (test as Buildable).buildSuite
  await Promise.all((test as Buildable).subtests.map(built))
}

/**
 * Starts tests in the order that shake asks for. Node queues each as it is defined, so the starts of one turn are
 * collected first. It cannot run a test twice, so each variation takes a process.
 */
export function arrangeStarts(patcher: Patcher, prototype: object): void {
  const place = currentPlacer(startFolder)
  if (!place) return
  const batches = new Map<NodeTest, Map<NodeTest, () => void>>()

  async function release(parent: NodeTest): Promise<void> {
    const batch = batches.get(parent)!
    batches.delete(parent)
    await Promise.all([...batch.keys()].map(built))
    const tree: TestTree<NodeTest> = {
      childrenOf: (test) =>
        test === parent ? [...batch.keys()] : isSuite(test) ? (test as Buildable).subtests : undefined,
      identify: (test) => (test.isTodo ? undefined : identify(test)),
      setChildren(suite, children) {
        for (const { node, copies } of suite === parent ? children : []) {
          if (copies === 0 && !isSuite(node)) Object.assign(node, { skipped: true, fn: () => {} })
          batch.get(node)!()
        }
      },
    }
    arrange(parent, tree, place!)
  }

  patcher.wrap(prototype, 'start', (original) => {
    return function (this: NodeTest) {
      const { parent } = this
      // A test's subtests are its own steps.
      if (!parent || (parent.parent && !isSuite(parent))) return original.call(this)
      if (!batches.has(parent)) real.setImmediate(() => void release(parent))
      return new Promise((resolve) => {
        batches.set(
          parent,
          (batches.get(parent) ?? new Map()).set(this, () => resolve(original.call(this))),
        )
      })
    }
  })
}
