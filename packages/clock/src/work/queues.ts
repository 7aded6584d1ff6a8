// No hook shows that a test is queued for a pool's connection or worker. What shows is that others are using one.
import { framesOf, inDependency, real, shared, type RealWork } from '@snowglobe/core'
import type { VirtualClock } from '../clock.ts'
import { clockForTimers } from '../current.ts'
import { PATIENCE_MS, type Workload } from './workload.ts'

/** A connection or a worker that a pool may be lending out. */
export interface Lendable {
  /** Whether a reply that it awaits is sure to be coming. */
  readonly isCertain: boolean
  /** What keeps it from the next in line. `'over'` until its next request, if nobody can be queued for it. */
  busyWith(): RealWork | 'idle' | 'over'
}

interface Loan {
  /** None outside tests. */
  user: VirtualClock | undefined
  askedAt: number
}

const loans = shared('loans of pools', () => new Map<Lendable, Loan>())
const ANOTHER_TEST: RealWork = { what: 'a concurrent test that may be holding a pooled connection', openEnded: true }

/** Notes that the calling test, or the code outside tests, has made a request. */
export function noteRequest(lendable: Lendable): void {
  loans.set(lendable, { user: clockForTimers(), askedAt: real.monotonic() })
}

/** Forgets one that has closed or, given none, all. */
export function endLoans(lendable?: Lendable): void {
  if (lendable) loans.delete(lendable)
  else loans.clear()
}

/** A pool's deadline for the wait is such a timer. */
function hasLibraryTimer(clock: VirtualClock): boolean {
  return clock.driver.queue.all().some(({ task }) => framesOf(task.site).slice(0, 1).some(inDependency))
}

function untilNextTimer(clock: VirtualClock): number | undefined {
  const first = clock.driver.queue.first()
  return first && first.due - clock.time.elapsed()
}

/** Between two queries of a transaction, its test may hash a password or sleep. The shorter wait passes first. */
function goesFirst(user: VirtualClock, clock: VirtualClock): boolean {
  if (user.world.work.size > 0 || user.workload.inFlight().length > 0) return true
  return (untilNextTimer(user) ?? Infinity) < (untilNextTimer(clock) ?? 0)
}

/** Adds to `found` the work of others that the test of `clock` may be queued behind. */
export function workAheadInQueues(clock: VirtualClock, found: RealWork[]): RealWork[] {
  for (const [lendable, { user, askedAt }] of loans) {
    if (user === clock) continue
    const state = lendable.busyWith()
    if (state === 'over' || (state === 'idle' && !user?.world.live)) {
      loans.delete(lendable)
      continue
    }
    // A query that hangs must not slow down every later test.
    if (real.monotonic() - askedAt > PATIENCE_MS && !(lendable.isCertain && hasLibraryTimer(clock))) continue
    if (state !== 'idle') found.push({ ...state, what: `${state.what}, which others asked for`, openEnded: true })
    else if (goesFirst(user!, clock)) found.push(ANOTHER_TEST)
  }
  return found
}

/** Changes whenever a concurrent test that may be holding a connection stirs. */
export function activityAheadInQueues(own: Workload): number {
  let activity = 0
  for (const { user, askedAt } of loans.values()) {
    const counts = user?.world.live && user.workload !== own && real.monotonic() - askedAt <= PATIENCE_MS
    if (counts) activity += user.workload.activity + user.world.activity
  }
  return activity
}
