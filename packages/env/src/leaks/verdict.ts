import { isFirstInRun, outsideWorld, pointAt, shared, SnowglobeError, throwAll } from '@snowglobe/core'
import type { Leak, World } from '@snowglobe/core'
import { isMockDelay } from '../libraries/msw.ts'
import { describeLeaks, isLeftover, topicOf, type Leftover } from './leftover.ts'
import { isPoolTimer } from './pools.ts'

/**
 * - `warn`: prints what the env cannot undo, and no hook has: servers, sockets, child processes, workers and globals.
 * - `fail`: fails the test for those, and for ref'd timers, open files and unfinished requests.
 * - `ignore`: says nothing.
 */
export type LeakPolicy = 'warn' | 'fail' | 'ignore'

interface Postponed {
  test: string
  leaks: Leftover[]
  policy: LeakPolicy
}

/** Under a runner's setup, these are judged after the last hook, which may tidy them away. */
const postponed = shared('postponed leaks', (): Postponed[] => [])

function warn(test: string, leaks: readonly Leak[], judged: 'at once' | 'at the end'): void {
  const underSetup = judged === 'at the end' || outsideWorld() !== undefined
  const news = leaks.filter((leak) => isFirstInRun(topicOf(leak), test, underSetup))
  if (news.length > 0) console.warn(`[snowglobe] ${describeLeaks(test, news, judged)}`)
}

function leakError(test: string, leaks: readonly Leak[], judged: 'at once' | 'at the end'): SnowglobeError {
  return pointAt(new SnowglobeError('SNOWGLOBE_LEAK', describeLeaks(test, leaks, judged)), leaks[0]!.site)
}

/** Warns of leaks, or returns the error that fails the test. */
export function judgeLeaks(world: World, leaks: readonly Leak[], policy: LeakPolicy): SnowglobeError[] {
  if (policy === 'ignore' || leaks.length === 0) return []
  const hasSetup = outsideWorld() !== undefined
  const later = leaks.filter(isLeftover).filter((leak) => leak.mayBeShared || (hasSetup && policy === 'warn'))
  if (hasSetup && later.length > 0) {
    // Jest drops its source maps before the end.
    later.forEach(topicOf)
    postponed.push({ test: world.label, leaks: later, policy })
  }
  const counts = (leak: Leak): boolean =>
    leak.lasting || (policy === 'fail' && !isMockDelay(leak) && !isPoolTimer(leak))
  const now = leaks.filter((leak) => !later.includes(leak as Leftover) && counts(leak))
  if (now.length === 0) return []
  if (policy === 'fail') return [leakError(world.label, now, 'at once')]
  warn(
    world.label,
    now.filter((leak) => !isLeftover(leak) || leak.remains()),
    'at once',
  )
  return []
}

function remaining(entries: readonly Postponed[]): Postponed[] {
  return entries
    .map((entry) => ({ ...entry, leaks: entry.leaks.filter((leak) => leak.remains()) }))
    .filter(({ leaks }) => leaks.length > 0)
}

/** For a runner whose setup ends only with the process, which a leak would prevent. Call it after the last hook. */
export function warnOfLeftovers(): void {
  for (const { test, leaks } of remaining(postponed)) warn(test, leaks, 'at the end')
}

/** Warns of what tests left and no hook has tidied away, or throws for it. Call it as the setup ends. */
export function judgeLeftovers(): void {
  const errors: SnowglobeError[] = []
  for (const { test, leaks, policy } of remaining(postponed.splice(0))) {
    if (policy === 'fail') errors.push(leakError(test, leaks, 'at the end'))
    else warn(test, leaks, 'at the end')
  }
  throwAll(errors)
}
