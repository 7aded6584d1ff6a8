import { resolve } from 'node:path'
import { isWanted } from './channel.ts'

/** As much of Mocha's suite as holds its tests. */
export interface Suite {
  tests: { file?: string }[]
  suites: Suite[]
}

/**
 * Drops the tests of the files that are not wanted. Those files still load: Mocha adds the `spec` of its config to
 * any command, and they may hold root hooks.
 */
export function narrow(suite: Suite): void {
  suite.tests = suite.tests.filter(({ file }) => !file || isWanted(resolve(file)))
  suite.suites.forEach(narrow)
}
