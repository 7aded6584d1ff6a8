import { shared, type Patcher } from '@snowglobe/core'

/** The hand-overs that have yet to be undone. */
export const unfinished: Set<{ end(): void }> = shared('unfinished hand-overs', () => new Set())

/** Undoes the hand-over of a test that calls `process.exit()`. Listening only from then on would show in a test's count. */
export function endAtExit(patcher: Patcher): void {
  const endAll = (): void => unfinished.forEach((handOver) => handOver.end())
  process.on('exit', endAll)
  patcher.onUndo(() => process.off('exit', endAll))
}
