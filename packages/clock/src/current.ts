import { currentWorld, type FileWorld, type Key } from '@snowglobe/core'
import type { VirtualClock } from './clock.ts'

/** Finds a world's clock. */
export const CLOCK: Key<VirtualClock> = 'clock'

/** The clock whose date and readings answer the current call. */
export function clockForReadings(): VirtualClock | undefined {
  const world = currentWorld()
  return world?.live ? world.active.get(CLOCK) : undefined
}

/** The clock that takes a new timer. Outside tests, and for stray work, timers are real. */
export function clockForTimers(): VirtualClock | undefined {
  const clock = clockForReadings()
  return clock?.world.outsideTests ? undefined : clock
}

/** Whether a clock lasts for a file, and none of that file's tests is running. */
export function isBetweenTests({ world }: VirtualClock): boolean {
  return world.lastsForFile && (world as FileWorld).testCount === 0
}
