import { listen, liveWorlds, shared, type AnyFunction, type Patcher } from '@snowglobe/core'
import type { VirtualClock } from '../clock.ts'
import { clockForTimers } from '../current.ts'
import { Timeout } from '../timeout.ts'

const TICK_MS = 499
const ticks = shared('undici ticks', () => new Set<UndiciTick>())

// While tests overlap it runs in real time: one test's hour must not time out another's request.
function clockForTick(): VirtualClock | undefined {
  return liveWorlds().length === 1 ? clockForTimers() : undefined
}

/** The one timer from which a copy of undici drives all its timeouts, for as long as the process lives. */
class UndiciTick extends Timeout {
  constructor(callback: AnyFunction) {
    super(clockForTick(), 'setTimeout', callback, TICK_MS, [], 'own')
  }

  override get isHidden(): boolean {
    return true
  }

  protected override chooseClock(): VirtualClock | undefined {
    return clockForTick()
  }
}

/** The stand-in for a call of `setTimeout`, if that call is undici's. */
export function undiciTick(callback: AnyFunction, delay: unknown): Timeout | undefined {
  if (delay !== TICK_MS || !callback.name.startsWith('onTick')) return undefined
  const tick = new UndiciTick(callback)
  ticks.add(tick)
  return tick
}

/** undici believes that its timer still runs after the env has dropped it, so each request makes sure. */
export function reviveUndiciTicks(patcher: Patcher): void {
  listen(patcher, 'undici:request:create', () => {
    for (const tick of ticks) if (!tick.isPendingOn(clockForTick())) tick.refresh()
  })
  patcher.onUndo(() => ticks.forEach((tick) => tick.refresh()))
}
