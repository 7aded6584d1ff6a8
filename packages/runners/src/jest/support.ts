import type { Config } from '@jest/types'
import { unsupported } from '@snowglobe/core'
import { requirePeer } from '../shared/running-copy.ts'
import { findJestRunner } from './stay-real.ts'

const OLDEST = 29

/** The version of the Jest that is running, if one is. */
function jestVersion(): string | undefined {
  const runner = findJestRunner()
  return runner && requirePeer<{ version: string }>('jest-runner/package.json', runner).version
}

/** Throws on a Jest that is too old. */
export function checkJestVersion(): void {
  const version = jestVersion()
  if (Number.parseInt(version ?? '') < OLDEST) {
    throw unsupported(`Snowglobe needs Jest ${OLDEST} or later, and this is Jest ${version}.`)
  }
}

/** Whether tests are run by jest-circus itself. */
export function usesCircus({ testRunner }: Config.ProjectConfig): boolean {
  return /[\\/]jest-circus[\\/]/.test(testRunner)
}

/** The error for a test runner that does not say when a test begins, so that no test would have an env. */
export function silentRunner({ testRunner }: Config.ProjectConfig): Error {
  const name = /jest-jasmine2/.exec(testRunner)?.[0] ?? testRunner
  return unsupported(
    `Snowglobe cannot give tests an env under ${name}: remove Jest's option testRunner, to use jest-circus.`,
  )
}
