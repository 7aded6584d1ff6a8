import { repairPatches } from '@snowglobe/core'
import type { Environment } from './environment-class.ts'

/** Jest's legacy fake timers hand back to the timers that they saved when the environment was made, before the patches. */
export function takeOverFromLegacyTimers({ fakeTimers }: Environment): void {
  if (!fakeTimers) return
  const { useRealTimers } = fakeTimers
  fakeTimers.useRealTimers = () => {
    useRealTimers.call(fakeTimers)
    repairPatches()
  }
}
