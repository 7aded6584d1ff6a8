import { real, requirePrivate } from '@snowglobe/core'

/** The longest delay that a timer can have. */
export const LONGEST_DELAY: number = 2 ** 31 - 1

/** The delay that Node would use. For an odd value Node itself is asked, so its warnings and errors appear too. */
export function coerceDelay(delay: unknown): number {
  if (delay === undefined || delay === 0) return 1
  if (typeof delay === 'number' && delay >= 1 && delay <= LONGEST_DELAY) return delay
  const probe = real.setTimeout(() => {}, delay as number)
  const { _idleTimeout } = probe as unknown as { _idleTimeout: number }
  real.clearTimeout(probe)
  requirePrivate(typeof _idleTimeout === 'number', 'Timeout#_idleTimeout')
  return _idleTimeout
}
