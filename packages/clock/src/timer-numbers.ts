import { shared } from '@snowglobe/core'
import type { Timeout } from './timeout.ts'

/** The pending timers that have been asked for their number. They start far above Node's own, and fit a DOM's 32 bits. */
export const numbering: { next: number; readonly timers: Map<number, Timeout> } = shared('timer numbers', () => ({
  next: 2 ** 30,
  timers: new Map(),
}))

/** Marks a virtual timer, from any copy of this package. */
export const BRAND: unique symbol = Symbol.for('snowglobe.timeout')

/** The virtual timer that `handle` is or numbers. */
export function timerOf(handle: unknown): Timeout | undefined {
  if (typeof handle === 'number' || typeof handle === 'string') return numbering.timers.get(Number(handle))
  return (handle as { [BRAND]?: true } | null | undefined)?.[BRAND] === true ? (handle as Timeout) : undefined
}
