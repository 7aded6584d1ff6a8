// A module outlives a test, and may go on waiting for a timer that was dropped with it.
import { basename } from 'node:path'
import { framesOf, outsideWorld, withSite, type Frame, type Key, type Site, type TestFailure } from '@snowglobe/core'
import type { Task } from '../queue.ts'
import type { Timeout } from '../timeout.ts'
import { timerOf } from '../timer-numbers.ts'
import { sourceOf } from '../timer-sites.ts'
import { TestSource } from './test-source.ts'

const MOST_KEPT = 64
const MOST_PER_TEST = 32

/** By delay and code, oldest first. */
const DROPPED: Key<Map<string, Timeout>> = 'dropped timers'

/** What is known of a failing test. */
export interface Evidence extends TestFailure {
  /** Where it set timers, made requests and so on. */
  sites: readonly (Site | undefined)[]
  timedOut: boolean
}

/** Remembers the timers that a closing clock drops, for the later tests of this setup. */
export function noteDropped(tasks: readonly Task[]): void {
  const dropped = outsideWorld()?.owners.ensure(DROPPED, () => new Map())
  const own = new Map<string, Timeout>()
  for (const task of dropped ? tasks : []) {
    const timer = timerOf(task)
    if (!timer?._onTimeout || timer.isHidden || !/^(set|requestAnimationFrame)/.test(timer.what)) continue
    if (own.set(`${timer.what} ${sourceOf(timer._onTimeout)}`, timer).size === MOST_PER_TEST) break
  }
  for (const [key, timer] of own) {
    dropped!.delete(key)
    if (dropped!.set(key, timer).size > MOST_KEPT) dropped!.delete(dropped!.keys().next().value!)
  }
}

const lineOf = (frame: Frame | undefined): string => `${frame?.file}:${frame?.line}`

/** How strongly a dropped timer is tied to the failing test. 0 is not at all. */
function weigh(timer: Timeout, evidence: Evidence, source: TestSource, seen: readonly Frame[][]): number {
  const frames = framesOf(timer.site)
  // A module that has cleared or restarted it, or has set another since, is not waiting for it.
  if (frames.length === 0 || !timer.isDropped) return 0
  if (seen.some(([first]) => lineOf(first) === lineOf(frames[0]))) return 0
  const isTestFile = ({ file }: Frame): boolean => basename(file) === basename(evidence.file)
  const entry = frames.findLast(isTestFile)
  const called = entry && source.calleeAt(entry)
  if (entry && !called) return 0
  const modules = new Set(frames.filter((frame) => !isTestFile(frame) && !isRunner(frame)).map(({ file }) => file))
  if (called && source.mentions([called])) return 4
  if (source.mentions(source.importsFrom(modules))) return 3
  if (seen.flat().some(({ file }) => modules.has(file))) return 2
  // A test that hangs may reach the module through a server, or in text that could not be found.
  const mayBeAwaited = timer.hasRef() && timer.what.startsWith('setTimeout') && (!entry || !source.isKnown)
  return evidence.timedOut && mayBeAwaited ? 1 : 0
}

function isRunner({ file }: Frame): boolean {
  return /[\\/]node_modules[\\/](@?vitest|mocha|@?jest[\w-]*|jsdom|happy-dom)[\\/]/.test(file)
}

/** Advice for a failing test that used a module whose timer was dropped with an earlier test. */
export function describeDropped(evidence: Evidence): string[] {
  const timers = [...(outsideWorld()?.owners.get(DROPPED)?.values() ?? [])].reverse()
  if (timers.length === 0) return []
  const seen = [...evidence.sites, ...evidence.errors].map((site) => framesOf(Object(site)))
  const source = new TestSource(
    evidence,
    timers.flatMap(({ site }) => framesOf(site)),
  )
  const weights = timers.map((timer) => weigh(timer, evidence, source, seen))
  const best = Math.max(...weights)
  if (best === 0) return []
  const { what, site } = timers[weights.indexOf(best)]!
  return [
    `An earlier test's ${withSite(what, site)}, was dropped when that test ended. ` +
      "If its module still waits for it, reset that in a hook, or try setupTestEnv({ scope: 'file' }).",
  ]
}
