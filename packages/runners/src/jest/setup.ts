import type { SetupOptions } from '@snowglobe/env/runner'
import { currentHost } from './host.ts'

/**
 * Gives the shared settings to the environment `snowglobe/jest`. Call it in a file listed in `setupFilesAfterEnv`
 * or `setupFiles`. A further call, as at the top of a test file, adds to the settings for that file.
 */
export function setupTestEnv(options?: SetupOptions): void {
  currentHost().setupTestEnv(options)
}
