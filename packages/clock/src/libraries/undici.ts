import { listen, shared, type AnyFunction, type Patcher } from '@snowglobe/core'
import type { Timeout } from '../timeout.ts'
import { revive, UndiciTick } from './undici-tick.ts'

const TICK_MS = 499
const ticks = shared('undici ticks', () => new Set<UndiciTick>())

/** The stand-in for a call of `setTimeout`, if that call is undici's. */
export function undiciTick(callback: AnyFunction, delay: unknown): Timeout | undefined {
  if (delay !== TICK_MS || !callback.name.startsWith('onTick')) return undefined
  const tick = new UndiciTick(callback, TICK_MS)
  ticks.add(tick)
  return tick
}

/** undici believes that its timer still runs after the env has dropped it, so each request makes sure. */
export function reviveUndiciTicks(patcher: Patcher): void {
  listen(patcher, 'undici:request:create', () => {
    for (const tick of ticks) revive(tick)
  })
  patcher.onUndo(() => ticks.forEach((tick) => tick.refresh()))
}
