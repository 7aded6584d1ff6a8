import type { SetupOptions } from '@snowglobe/env/runner'
import { callerFile } from '../shared/many-files.ts'
import { addSetup } from './install.ts'

/**
 * Gives every node:test test its own env, with `options` as the shared settings. Call it in a file given to
 * `--import`. A call at the top of a test file adds to the settings for that file.
 */
export function setupTestEnv(options?: SetupOptions): void {
  addSetup(options, callerFile())
}
