import { liveWorlds, type AnyFunction } from '@snowglobe/core'
import type { VirtualClock } from '../clock.ts'
import { clockForTimers } from '../current.ts'
import { Timeout } from '../timeout.ts'

// While tests overlap it runs in real time: one test's hour must not time out another's request.
function clockForTick(): VirtualClock | undefined {
  return liveWorlds().length === 1 ? clockForTimers() : undefined
}

/** The one timer from which a copy of undici drives all its timeouts, for as long as the process lives. */
export class UndiciTick extends Timeout {
  constructor(callback: AnyFunction, delay: number) {
    super(clockForTick(), 'setTimeout', callback, delay, [], 'own')
  }

  override get isHidden(): boolean {
    return true
  }

  protected override chooseClock(): VirtualClock | undefined {
    return clockForTick()
  }
}

/** Sets a tick again, unless it is pending where it belongs. */
export function revive(tick: UndiciTick): void {
  if (!tick.isPendingOn(clockForTick())) tick.refresh()
}
