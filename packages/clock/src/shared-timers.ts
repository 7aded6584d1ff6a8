// A loop, client or server from an import or `beforeAll` outlives each test's clock, and so must its timers.
import { contextWorld, liveWorlds, outsideWorld, shared } from '@snowglobe/core'
import type { VirtualClock } from './clock.ts'
import { CLOCK } from './current.ts'
import { compare } from './queue.ts'
import type { Timeout } from './timeout.ts'

/** The timers of shared work that are on a real timer. */
export const betweenClocks: Set<Timeout> = shared('timers between clocks', () => new Set())

/** Whether the current call is shared work. With no runner setup, a test's own code may be in no context either. */
export function isSharedWork(): boolean {
  return contextWorld()?.outsideTests !== false && outsideWorld() !== undefined
}

/** Takes the timers of shared work off a clock. They run in real time until another clock adopts them. */
export function handOn(clock: VirtualClock): void {
  const slots = clock.driver.queue.unsorted().filter(({ task }) => task.isShared)
  for (const { task } of slots.sort(compare)) task.leaveClock!()
}

/** Puts the timers of shared work on a new clock. While tests overlap they are real: each test has its own time. */
export function adopt(clock: VirtualClock): void {
  if (clock.world.outsideTests) return
  const others = liveWorlds().filter((world) => world !== clock.world)
  if (others.length === 0) return Array.from(betweenClocks).forEach((timer) => timer.join(clock))
  for (const world of others) {
    const other = world.active.get(CLOCK)
    if (other?.driver.shared.hasAdopted && !other.world.lastsForFile) handOn(other)
  }
}

/** Leaves the shared timers to themselves, when a runner's setup ends. */
export function retireSharedTimers(): void {
  for (const timer of betweenClocks) timer.retire()
  betweenClocks.clear()
}
