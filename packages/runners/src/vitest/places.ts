import { currentFake, namePlaces, Patcher, requirePrivate, runReal } from '@snowglobe/core'
import type { WorkerState } from './worker.ts'

interface Config {
  root: string
  coverage?: { enabled?: boolean; reportsDirectory?: string }
  snapshotOptions?: { snapshotEnvironment?: object }
}

const SNAPSHOT_CALLS = ['prepareDirectory', 'saveSnapshotFile', 'readSnapshotFile', 'removeSnapshotFile']
const seen = new WeakSet<object>()

// A snapshot may be at any path, and every one of them passes through this object.
function keepSnapshotsReal(environment: object): void {
  if (seen.has(environment)) return
  seen.add(environment)
  for (const name of SNAPSHOT_CALLS) {
    new Patcher().wrap(environment, name, (original) => {
      return (...args: unknown[]) => {
        const call = (): unknown => original.apply(environment, args)
        // Leaving every world makes later calls of the fakes slower, so it is done only where there is a disk.
        return currentFake('fs') ? runReal(call) : call()
      }
    })
  }
}

/** Keeps Vitest's own snapshots and coverage on the real disk. */
export function keepVitestFilesReal(worker: WorkerState): void {
  const { root, coverage, snapshotOptions } = worker.config as Config
  namePlaces(root, [coverage?.enabled ? coverage.reportsDirectory : undefined])
  requirePrivate(snapshotOptions?.snapshotEnvironment, "the snapshot environment in a worker's config", {
    package: 'vitest',
  })
  keepSnapshotsReal(snapshotOptions.snapshotEnvironment)
}
