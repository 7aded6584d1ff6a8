// On a real clock, what a test leaves running goes on after its end, and an error there fails the run.
import { catchUncaught } from '@snowglobe/clock'
import { contextWorld, liveWorlds, messageOf, Patcher, pointAt, real, type Site } from '@snowglobe/core'
import type { Sandbox } from '../sandbox.ts'

/** A timer that is due later than this is a deadline, and no part of the test. */
const SOON_MS = 100
/** One that is due later than this will hardly fire before its file is done. */
const STRAY_MS = 1000

/** Which kinds of timer a test that is ending still has. */
export function timersLeftBy({ clock }: Sandbox): { timer: boolean; stray: boolean } {
  const due = clock?.visibleTimers().find(({ task }) => task.hasRef())?.due ?? Infinity
  const left = due - (clock?.time.elapsed() ?? 0)
  return { timer: left <= SOON_MS, stray: left <= STRAY_MS }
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
