import type { Key } from '@snowglobe/core'
import type { ProcessState } from './process-state.ts'

/** Finds a world's zone, locale and variables. */
export const PROCESS: Key<ProcessState> = 'process'
