import { real, type Site } from '@snowglobe/core'
import type { Network } from '../network.ts'

// A manual clock fires nothing. These count ticks of 1 ms, since a busy machine can sleep through any length of time.
const QUIET_TICKS = 100
const MOST_TICKS = 3000

const isReadingFile = (): boolean => process.getActiveResourcesInfo().some((name) => name.startsWith('FSReq'))

/** Calls back once the test has nothing left to do but wait, unless the returned function is called first. */
export function onLull({ supplies }: Network, what: string, site: Site, callback: () => void): () => void {
  let [ticks, quietTicks, hasFired] = [0, 0, false]
  function end(): void {
    cancel()
    callback()
  }
  function fire(): void {
    hasFired = true
    // A clock in real time has not waited for that.
    if (!isReadingFile()) end()
  }
  function tick(): void {
    quietTicks = isReadingFile() ? 0 : quietTicks + 1
    if (quietTicks >= (hasFired ? 1 : QUIET_TICKS) || ++ticks >= MOST_TICKS) end()
    else timer.refresh()
  }
  function cancel(): void {
    cancelDelay()
    real.clearTimeout(timer)
  }
  const cancelDelay = supplies.delay(0, what, fire, site)
  const timer = real.setTimeout(tick, 1)
  return cancel
}
