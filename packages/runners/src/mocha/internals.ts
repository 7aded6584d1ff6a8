import { requirePrivate } from '@snowglobe/core'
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

/** Throws unless the methods that every test passes through are there to be wrapped, and the hooks to be read. */
export function checkInternals(mocha: typeof Mocha): void {
  const owner = `Mocha ${Reflect.get(mocha.prototype, 'version') ?? 'of this version'}`
  const needed = { Runner: ['hookDown', 'hookUp', 'runSuite', 'fail'], Runnable: ['run'], Test: ['retriedTest'] }
  for (const [name, methods] of Object.entries(needed)) {
    const { prototype = {} } = mocha[name as keyof typeof needed] ?? {}
    for (const method of methods) requirePrivate(method in prototype, `${name}.${method}()`, owner)
  }
  requirePrivate(Array.isArray(Reflect.get(new mocha.Suite(''), '_afterAll')), "a suite's list of after hooks", owner)
}

/** The Mocha that is running. */
export function loadMocha(): typeof Mocha {
  const loaded = requirePeer<typeof Mocha & { default?: typeof Mocha }>(
    findLoaded(/[\\/]mocha[\\/]lib[\\/]mocha\.c?js$/) ?? 'mocha',
  )
  return loaded.default ?? loaded
}
