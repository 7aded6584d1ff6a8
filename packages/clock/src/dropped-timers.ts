// A module outlives a test, and may go on waiting for a timer that was dropped with it.
import { describeSite, framesOf, inDependency, outsideWorld, type Site, type Key } from '@snowglobe/core'
import type { Slot, Task } from './queue.ts'

const MOST_KEPT = 3

/** Whether it is a library's way to forget something in a moment, as lru-cache forgets the time that it has read. */
function isHousekeeping({ task }: Slot): boolean {
  if (!task.isMomentary || task.hasRef()) return false
  const [creator] = framesOf(task.site)
  return creator !== undefined && inDependency(creator)
}

/** The timers that have to fire before their clock closes, or their library would be stuck in every later test. */
export function housekeepingIn(slots: readonly Slot[]): Task[] {
  return slots.filter(isHousekeeping).map(({ task }) => task)
}

type Dropped = { what: string; site: Site | undefined }

const DROPPED: Key<Dropped[]> = 'dropped timers'

/** Those of the earlier tests of this setup. With no setup there are none. */
function droppedEarlier(): Dropped[] {
  const world = outsideWorld()
  return world?.owners.ensure(DROPPED, () => []) ?? []
}

/** Remembers the last few of the timers that a closing clock drops. */
export function noteDropped(slots: readonly Slot[]): void {
  const dropped = droppedEarlier()
  for (const { task } of slots.filter((slot) => slot.task.hasRef()).slice(0, MOST_KEPT)) {
    if (dropped.push({ what: task.what, site: task.site }) > MOST_KEPT) dropped.shift()
  }
}

/** Advice for a failing test, on the timers that earlier tests left behind. */
export function describeDropped(): string[] {
  const lines = droppedEarlier().map(
    ({ what, site }) => `  a ${what}, created at ${describeSite(site) ?? 'an unknown line'}`,
  )
  if (lines.length === 0) return []
  return [
    'Earlier tests left timers that were dropped. If a module still waits for one, reset it in a hook:',
    ...new Set(lines),
  ]
}
