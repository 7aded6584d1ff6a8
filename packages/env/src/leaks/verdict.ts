import { framesOf, listLines, pointAt, SnowglobeError, withSite, type Leak, type World } from '@snowglobe/core'

/**
 * - `warn`: prints what the env cannot undo: servers, sockets, child processes, workers and new globals.
 * - `fail`: fails the test for those, and for ref'd timers, open files and unfinished requests.
 * - `ignore`: says nothing.
 */
export type LeakPolicy = 'warn' | 'fail' | 'ignore'

const MOST_LISTED = 10

// A handler's delay() runs on after its client has given up. If the client is still waiting, the request is the leak.
function isMockDelay({ what, site }: Leak): boolean {
  return what.startsWith('a setTimeout') && /[\\/]node_modules[\\/]msw[\\/]/.test(framesOf(site)[0]?.file ?? '')
}

/** Warns of leaks, or returns the error that fails the test. */
export function judgeLeaks(world: World, leaks: readonly Leak[], policy: LeakPolicy): SnowglobeError[] {
  const counted =
    policy === 'ignore' ? [] : leaks.filter((leak) => leak.lasting || (policy === 'fail' && !isMockDelay(leak)))
  if (counted.length === 0) return []
  const lines = counted.map(({ what, site }, index) => (index < MOST_LISTED ? withSite(what, site) : what))
  const message =
    `Left behind by ${world.label}:\n${listLines(lines, MOST_LISTED)
      .map((line) => `  ${line}\n`)
      .join('')}` + "Close, clear or await each before the test ends, start it in beforeAll, or set leaks: 'ignore'."
  if (policy === 'fail') return [pointAt(new SnowglobeError('SNOWGLOBE_LEAK', message), counted[0]!.site)]
  console.warn(`[snowglobe] ${message}`)
  return []
}
