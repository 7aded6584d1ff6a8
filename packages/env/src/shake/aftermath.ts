// On a real clock, what a test leaves running goes on after its end, and an error there fails the run.
import { catchUncaught } from '@snowglobe/clock'
import { contextWorld, liveWorlds, messageOf, Patcher, pointAt, real, type Site } from '@snowglobe/core'
import type { Sandbox } from '../sandbox.ts'
import type { Leaves } from './protocol.ts'

/** A timer that is due later than this is a deadline, and no part of the test. */
const SOON_MS = 100
const MOST_LISTED = 20

/** The timers that a test still has as it ends. */
export function timersLeftBy({ clock }: Sandbox): Omit<Leaves, 'socket'> {
  const timers = clock?.visibleTimers().map(({ task, due }) => ({ task, left: due - clock.time.elapsed() })) ?? []
  return {
    timer: timers.some(({ task, left }) => task.hasRef() && left <= SOON_MS),
    timersDue: timers.flatMap(({ task, left }) => (task.isShared ? [] : left)).slice(0, MOST_LISTED),
  }
}

/** Lets a test's world go on for `ms` after its end. What is thrown meanwhile fails the test. */
export async function linger({ world, supplies }: Sandbox, ms: number): Promise<void> {
  const patcher = new Patcher()
  catchUncaught(patcher, (error) => {
    if (contextWorld() !== world && liveWorlds().length > 1) return false
    world.fault(pointAt(new Error(`After the test had ended: ${messageOf(error)}`), Object(error) as Site))
    return true
  })
  let deadline: NodeJS.Timeout | undefined
  await new Promise<void>((resolve) => {
    supplies.delay(ms, 'the time after the test', resolve)
    // The clock may be manual, or have halted.
    deadline = real.setTimeout(resolve, ms * 4)
  })
  real.clearTimeout(deadline)
  patcher.undo()
}
