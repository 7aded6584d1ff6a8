// A module that keeps a reading from an earlier test, as a rate limiter does, finds that it lies in the future.
import { formatDuration, outsideWorld, type Key } from '@snowglobe/core'
import type { Time } from '../time.ts'

/** Where the clock stood at the end of the last test that both read and moved it. */
const LAST_SEEN: Key<{ epoch: number; elapsed: number }> = 'last time seen'

/** A test that only yields, with `setTimeout(0)` and the like, moves the clock by no more than this. */
const YIELDS = 10

const wasRead = (time: Time): boolean => (time.firstDate ?? time.firstElapsed) !== undefined

/** Remembers where a test's clock ended. */
export function noteEnd(time: Time): void {
  const owners = outsideWorld()?.owners
  if (!wasRead(time) || !owners) return
  const last = owners.get(LAST_SEEN)
  const isFurther = !last || time.epoch() >= last.epoch || time.elapsed() > 0
  if (isFurther) owners.set(LAST_SEEN, { epoch: time.epoch(), elapsed: time.elapsed() })
}

/** Advice for a failing test that read a time before one which an earlier test had reached. */
export function describeRewind(time: Time, lastsForFile: boolean, hasOtherCause: boolean): string[] {
  const last = outsideWorld()?.owners.get(LAST_SEEN)
  if (!last) return []
  const byDate = time.firstDate === undefined ? 0 : last.epoch - time.firstDate
  const byMonotonic = time.firstElapsed === undefined ? 0 : last.elapsed - time.firstElapsed
  const back = Math.floor(byDate > 0 ? byDate : byMonotonic)
  if (back <= (hasOtherCause ? YIELDS : 0)) return []
  const fact = `The clock went back by ${formatDuration(back)} since an earlier test`
  if (byDate > 0 && time.wasSet) {
    return [`${fact}, to the date that this one set. A module that keeps a time from then may be waiting for it.`]
  }
  return lastsForFile ? [] : [`${fact}. If a module keeps a time from then, try setupTestEnv({ scope: 'file' }).`]
}
