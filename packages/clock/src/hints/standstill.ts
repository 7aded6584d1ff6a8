// Virtual time moves only for timers. Code that orders or names things by the date finds them all at one instant.
import type { Time } from '../time.ts'

/** Advice for a failing test that read the date several times, and never saw it change. */
export function describeStandstill(time: Time): string[] {
  if (time.isManual || time.datesRead < 2 || time.lastDate !== time.firstDate || time.isFlowing) return []
  return [
    `All ${time.datesRead} readings of the date were the same, since only timers move the clock. ` +
      "If they have to differ, await a timer between them, or try setupTestEnv({ clock: { mode: 'real' } }).",
  ]
}
