import { real, type Site } from '@snowglobe/core'
import type { Network } from '../network.ts'

// A manual clock fires nothing, and other real work may keep any clock from being idle.
const PATIENCE_MS = 250

/** Calls back once the test has nothing left to do but wait, until the returned function is called. */
export function onLull({ supplies }: Network, what: string, site: Site, callback: () => void): () => void {
  const fire = (): void => {
    cancel()
    callback()
  }
  const cancelDelay = supplies.delay(0, what, fire, site)
  const timer = real.setTimeout(fire, PATIENCE_MS)
  function cancel(): void {
    cancelDelay()
    real.clearTimeout(timer)
  }
  return cancel
}
