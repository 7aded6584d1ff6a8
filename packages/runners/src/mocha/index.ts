import type { SetupOptions } from '@snowglobe/env/runner'
import { callerFile } from '../shared/many-files.ts'
import { mochaFiles } from './install.ts'

/**
 * Gives every Mocha test its own env, with `options` as the shared settings. Call it in a file given to `--require`.
 * A call at the top of a test file adds to the settings for that file.
 */
export function setupTestEnv(options?: SetupOptions): void {
  mochaFiles().add(options, callerFile())
}
