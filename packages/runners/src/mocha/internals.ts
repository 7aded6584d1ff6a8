import type Mocha from 'mocha'
import { findLoaded, requirePeer } from '../shared/running-copy.ts'

/** Called when a chain of hooks ends, with the error and the suite of the one that failed. */
export type HooksDone = (error?: unknown, suite?: Mocha.Suite) => void

/** The parts of Mocha's runner that its types keep private. */
export interface Runner {
  suite: Mocha.Suite
  test?: Mocha.Test
  failures: number
  _opts?: { dryRun?: boolean }
  emit(event: string, ...args: unknown[]): boolean
  fail(runnable: Mocha.Runnable, error: unknown, force?: boolean): void
}

/** The Mocha that is running. */
export function loadMocha(): typeof Mocha {
  const loaded = requirePeer<typeof Mocha & { default?: typeof Mocha }>(
    findLoaded(/[\\/]mocha[\\/]lib[\\/]mocha\.c?js$/) ?? 'mocha',
  )
  return loaded.default ?? loaded
}
