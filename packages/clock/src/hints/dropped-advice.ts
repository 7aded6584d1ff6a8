import { basename } from 'node:path'
import { framesOf, outsideWorld, withSite, type Frame, type Site, type TestFailure } from '@snowglobe/core'
import type { Timeout } from '../timeout.ts'
import { DROPPED } from './dropped-timers.ts'
import { TestSource } from './test-source.ts'

/** What is known of a failing test. */
export interface Evidence extends TestFailure {
  /** Where it set timers, made requests and so on. */
  sites: readonly (Site | undefined)[]
  timedOut: boolean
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
