import { real } from '@snowglobe/core'
import type { Sandbox } from '../sandbox.ts'

/** How long a test took with nothing varied, in milliseconds. */
export interface Usual {
  real: number
  virtual: number
}

const CHECK_MS = 200
const IDLE_CHECKS = 3
const IDLE_FACTOR = 3
const REAL_SLACK_MS = 2000
/** No runner waits this much longer for a test on a real clock. */
const VIRTUAL_SLACK_MS = 120_000

/** For an attempt that has none before it to go by. It gets as long as a test with no timeout would. */
export function outlasting(patience: number | undefined): Usual | undefined {
  return patience === undefined ? undefined : { real: patience / IDLE_FACTOR, virtual: Infinity }
}

/**
 * Fails an attempt that has plainly hung, without waiting for the runner's timeout: it waits for nothing, its
 * timers go round for minutes, or it takes far longer than the `added` milliseconds explain. A replay has the
 * suite's whole patience, so a wrong guess blames nothing. Returns what stops this.
 */
export function cutHangShort({ world, clock }: Sandbox, usual: Usual, added: () => number): () => void {
  const began = real.monotonic()
  let idleChecks = 0
  const timer = real.setTimeout(() => {
    if (clock?.driver.mode !== 'auto') return
    const took = real.monotonic() - began
    idleChecks = clock.describePending().length === 0 ? idleChecks + 1 : 0
    const isIdle = idleChecks >= IDLE_CHECKS && took > usual.real * IDLE_FACTOR
    const isOverdue = took > usual.real * 5 + added() + REAL_SLACK_MS
    if (isIdle || isOverdue || world.elapsed() > usual.virtual * 2 + VIRTUAL_SLACK_MS)
      world.interrupt?.(new Error('The test hung.'))
    else timer.refresh()
  }, CHECK_MS)
  timer.unref()
  return () => real.clearTimeout(timer)
}
