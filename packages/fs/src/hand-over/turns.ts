import { real, sleepSync } from '@snowglobe/core'
import { realStatus } from '../disk/real.ts'
import { makerOf } from './neighbours.ts'
import { isThisThread } from './runs.ts'
import { sweep } from './sweep.ts'

const LONGEST_WAIT_MS = 20_000
const POLL_MS = 15

/**
 * Waits while another run's test has handed over the same path, as one with the same seed may. Returns whether the path
 * is free. It blocks, since so does the call that starts an outsider.
 */
export function awaitRelease(path: string, ownLedger: string): boolean {
  const deadline = real.monotonic() + LONGEST_WAIT_MS
  while (realStatus(path)) {
    const maker = makerOf(path, ownLedger)
    if (!maker || isThisThread(maker.run) || real.monotonic() > deadline) return !realStatus(path)
    sleepSync(POLL_MS)
    sweep()
  }
  return true
}
