// What a failure report says of a test's clock.
import { formatDuration, listLines, withSite, type TestFailure } from '@snowglobe/core'
import type { VirtualClock } from '../clock.ts'
import { describeRealTimeServer } from '../work/real-time-hint.ts'
import { describeDropped } from './dropped-advice.ts'
import { describeRewind } from './rewind.ts'
import { describeStandstill } from './standstill.ts'

const MOST_LISTED = 5
const MANY_FIRINGS = 1000

/** The timers and the real work that are pending, one line each. */
export function describePending(clock: VirtualClock): string[] {
  const now = clock.time.elapsed()
  const timers = clock.visibleTimers()
  const shown = timers.slice(0, MOST_LISTED).map(({ task, due }) => {
    return `${withSite(task.what, task.site)}, due in ${formatDuration(Math.max(0, due - now))}`
  })
  if (timers.length > MOST_LISTED) shown.push(`… and ${timers.length - MOST_LISTED} more timers`)
  const work = clock.workInFlight().map(({ what, site }) => withSite(what, site))
  return [...listLines([...new Set(work)], MOST_LISTED), ...shown]
}

/** What a test that has timed out was waiting for. */
export function describeStall(clock: VirtualClock): string[] {
  const { driver, world } = clock
  const lines = describePending(clock)
  if (driver.queue.unsorted().every(({ task }) => task.isHidden)) return lines
  if (driver.mode === 'manual' && driver.waits.size === 0) {
    lines.push("The clock is in manual mode: advance it with await env.clock.advance(), or use mode 'auto'.")
  }
  if (driver.fired >= MANY_FIRINGS) {
    lines.push(`Time is moving: ${driver.fired} timers have fired. Cover less of it, or raise the test's timeout.`)
  }
  if (driver.mode !== 'real' && clock.workInFlight().some((work) => work.openEnded)) {
    const stays = world.lastsForFile
      ? "Start a child or worker that is meant to stay in beforeAll. A request that stays open needs scope: 'test'."
      : 'If it is meant to stay, start it in beforeAll.'
    lines.push(`Timers take their real duration until that work ends. ${stays}`)
  }
  return lines
}

/** Advice for a test that has failed. */
export function hintsOn(clock: VirtualClock, failure: TestFailure, timedOut: boolean): string[] {
  const { time, world, driver } = clock
  const standstill = timedOut ? [] : describeStandstill(time)
  const rewind = describeRewind(time, world.lastsForFile, standstill.length > 0)
  const hints = [...describeRealTimeServer(clock), ...(rewind.length > 0 ? rewind : standstill)]
  // One clock for the file would not help a test that turns the date back itself.
  if (world.lastsForFile || (time.wasSet && rewind.length > 0)) return hints
  const events = [...world.timeline.events(), ...driver.queue.unsorted().map(({ task }) => task)]
  const sites = events.map(({ site }) => site)
  return [...describeDropped({ ...failure, sites, timedOut }), ...hints]
}
