import type { Site } from '@snowglobe/core'

/** Mocha calls tests and hooks from an immediate, so the event loop comes to its timers next. */
export function isInMochasImmediate({ stack = '' }: Site): boolean {
  return /[\\/]mocha[\\/]lib[\\/]runnable\.c?js[^]*\bprocessImmediate\b/.test(stack)
}
