import { checkChoice, checkCount, checkKeys } from '@snowglobe/core'
import type { ParsedInstant } from './instant.ts'

/**
 * - `auto`: time jumps to the next timer when nothing else can run.
 * - `manual`: only the test moves time.
 * - `real`: the date starts at `now`, and time passes at its real rate.
 */
export type ClockMode = 'auto' | 'manual' | 'real'

/** The `clock` option. */
export interface ClockOptions {
  /** Default: `'auto'`. */
  mode?: ClockMode
  /** How many timers `auto` mode may fire in a test, or one `runAll()` may fire. Default: 100,000. */
  timerLimit?: number
}

/** Checked {@link ClockOptions}, with the instant to start at. */
export interface ClockSettings extends ClockOptions {
  now?: ParsedInstant
}

/** The instant at which a clock starts unless told otherwise. */
export const DEFAULT_NOW = '2025-01-15T12:00:00Z'

export function parseMode(name: string, value: unknown): ClockMode {
  return checkChoice(name, value, ['auto', 'manual', 'real'])
}

export function parseClockOptions(options: unknown = {}): ClockSettings {
  checkKeys('clock', options, ['mode', 'timerLimit'], { loopLimit: 'timerLimit' })
  const { mode, timerLimit } = options
  return {
    mode: mode === undefined ? undefined : parseMode('clock.mode', mode),
    timerLimit: timerLimit === undefined ? undefined : checkCount('clock.timerLimit', timerLimit),
  }
}
