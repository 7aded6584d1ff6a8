import { performance } from 'node:perf_hooks'
import type { Patcher, Realm } from '@snowglobe/core'
import type { VirtualClock } from '../clock.ts'
import { clockForReadings } from '../current.ts'

const NS_PER_SECOND = 1_000_000_000n

interface MeasureOptions {
  start?: unknown
  end?: unknown
  duration?: unknown
}

function nanoseconds(clock: VirtualClock): bigint {
  const ms = clock.time.readMonotonic()
  return BigInt(Math.floor(ms)) * 1_000_000n + BigInt(Math.round((ms % 1) * 1e6))
}

/** Patches `process.hrtime` and `process.uptime`. */
export function patchProcessClocks(patcher: Patcher, { process }: Realm): void {
  if (!process) return
  patcher.wrap(process.hrtime, 'bigint', (original) => () => {
    const clock = clockForReadings()
    return clock ? nanoseconds(clock) : original()
  })
  patcher.wrap(process, 'hrtime', (original) => (since?: [number, number]) => {
    const clock = clockForReadings()
    if (!clock || (since !== undefined && (!Array.isArray(since) || since.length !== 2))) return original(since)
    const now = nanoseconds(clock)
    const seconds = Number(now / NS_PER_SECOND) - (since?.[0] ?? 0)
    const rest = Number(now % NS_PER_SECOND) - (since?.[1] ?? 0)
    return rest < 0 ? [seconds - 1, rest + 1e9] : [seconds, rest]
  })
  patcher.wrap(process, 'uptime', (original) => () => {
    const clock = clockForReadings()
    return clock ? clock.time.readMonotonic() / 1000 : original()
  })
}

/** Patches `now()` and `timeOrigin` of Node's `performance`, or of a DOM's. */
export function patchPerformance(patcher: Patcher, target: object = performance): void {
  const owner: object = Object.hasOwn(target, 'now') ? target : Object.getPrototypeOf(target)
  patcher.wrap(owner, 'now', (original) => {
    return function (this: unknown) {
      return clockForReadings()?.time.readMonotonic() ?? original.call(this)
    }
  })
  patcher.wrapGetter(owner, 'timeOrigin', (original) => {
    return function (this: unknown) {
      return clockForReadings()?.time.origin() ?? original.call(this)
    }
  })
}

/** Node stamps marks and measures from an internal clock, so they are given their times explicitly. */
export function patchUserTiming(patcher: Patcher): void {
  const prototype: object = Object.getPrototypeOf(performance)
  // Left in place, an entry of this test would seem to the next to come from the future.
  const clearAfterTest = (clock: VirtualClock, clear: () => void): void => {
    if (!clock.world.outsideTests) clock.cleanups.add(clear)
  }

  patcher.wrap(prototype, 'mark', (original) => {
    return function (this: unknown, ...args: [name?: string, options?: { startTime?: number } | null]) {
      const clock = clockForReadings()
      const [name, options] = args
      if (!clock || args.length === 0 || (options != null && typeof options !== 'object'))
        return original.apply(this, args)
      const mark = original.call(this, name, {
        ...options,
        startTime: options?.startTime ?? clock.time.readMonotonic(),
      })
      clearAfterTest(clock, () => performance.clearMarks(mark.name))
      return mark
    }
  })

  patcher.wrap(prototype, 'measure', (original) => {
    return function (this: unknown, ...args: [name?: string, start?: string | MeasureOptions, end?: string]) {
      const clock = clockForReadings()
      if (!clock || args.length === 0) return original.apply(this, args)
      const [name, start, endMark] = args
      const options: MeasureOptions = typeof start === 'string' ? { start } : { ...start }
      const hasEnd =
        endMark !== undefined ||
        options.end !== undefined ||
        (options.start !== undefined && options.duration !== undefined)
      const measure = hasEnd
        ? original.apply(this, args)
        : original.call(this, name, { ...options, duration: undefined, end: clock.time.readMonotonic() })
      clearAfterTest(clock, () => performance.clearMeasures(measure.name))
      return measure
    }
  })
}
