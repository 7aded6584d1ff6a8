import { currentWorld } from '@snowglobe/core'
import type { VirtualClock } from './clock.ts'

/** The clock whose date and readings answer the current call. */
export function clockForReadings(): VirtualClock | undefined {
  const world = currentWorld()
  return world?.live ? (world.active.clock as VirtualClock | undefined) : undefined
}

/** The clock that takes a new timer. Outside tests, and for stray work, timers are real. */
export function clockForTimers(): VirtualClock | undefined {
  const clock = clockForReadings()
  return clock?.world.outsideTests ? undefined : clock
}
