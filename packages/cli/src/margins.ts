// Whoever shakes a few tests has usually seen one of them fail, and is not helped by hearing only that nothing was found.
import { holdupsWithStall } from './causes/holdups.ts'
import { scheduleInput } from './causes/schedule.ts'
import { timingInput } from './causes/timing.ts'
import { InputStudy } from './inputs.ts'
import type { Suite } from './suite.ts'

/** As long as an overloaded machine stops a process. Many tests that never fail elsewhere have less room. */
const STALL_MS = 250
const FEW_TESTS = 10

/** Whether a shake is of a few tests, has nothing to report, and could find more with a longer stall. */
export function wantsMargins({ tests, passing, findings }: Suite): boolean {
  const isClean = findings.length === 0 && passing.length === tests.length
  return isClean && tests.length <= FEW_TESTS && tests.some(({ hasRealClock }) => hasRealClock)
}

/** Notes what a long stall would fail. That is no finding, since nothing says that the user's machines have one. */
export async function noteNarrowMargins(suite: Suite, seed: string): Promise<void> {
  const holdups = holdupsWithStall(STALL_MS)
  const tests = suite.tests.filter(({ hasRealClock }) => hasRealClock)
  const study = new InputStudy(suite, [scheduleInput(seed, holdups), timingInput(false, holdups)], tests)
  try {
    await study.sweepAgain()
    await study.explain()
  } finally {
    for (const { file, test, detail, replay } of suite.findings.splice(0))
      suite.notes.push(
        `${file} > ${test} would be a finding with --stall ${STALL_MS}ms, as on an overloaded machine.\n${detail}\nReplay: ${replay}`,
      )
  }
}
