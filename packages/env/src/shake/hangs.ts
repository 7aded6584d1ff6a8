import { real } from '@snowglobe/core'
import type { Sandbox } from '../sandbox.ts'

/** How long a test took with nothing varied, in milliseconds. */
export interface Usual {
  real: number
  virtual: number
}

const CHECK_MS = 200
const IDLE_CHECKS = 3
/** No runner waits this much longer for a test on a real clock. */
const VIRTUAL_SLACK_MS = 120_000

/**
 * Fails a varied attempt that has plainly hung, without waiting for the runner's timeout: it waits for nothing, or its
 * timers go round for minutes. A replay is never cut short, so a wrong guess blames nothing. Returns what stops this.
 */
export function cutHangShort({ world, clock }: Sandbox, usual: Usual): () => void {
  const began = real.monotonic()
  let idleChecks = 0
  const timer = real.setTimeout(() => {
    if (clock?.driver.mode !== 'auto') return
    idleChecks = clock.describePending().length === 0 ? idleChecks + 1 : 0
    const isIdle = idleChecks >= IDLE_CHECKS && real.monotonic() - began > usual.real * 3
    if (isIdle || world.elapsed() > usual.virtual * 2 + VIRTUAL_SLACK_MS) world.interrupt?.(new Error('The test hung.'))
    else timer.refresh()
  }, CHECK_MS)
  timer.unref()
  return () => real.clearTimeout(timer)
}
