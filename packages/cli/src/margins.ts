import { holdupsWithStall } from './causes/holdups.ts'
import { scheduleInput } from './causes/schedule.ts'
import { explainStrays } from './causes/strays.ts'
import { timingInput } from './causes/timing.ts'
import { InputStudy } from './inputs.ts'
import type { Suite } from './suite.ts'

/** As long as an overloaded machine stops a process. Many tests that never fail elsewhere have less room. */
const STALL_MS = 250

/** Notes what a long stall would fail. That is no finding, since nothing says that the user's machines have one. */
export async function noteNarrowMargins(suite: Suite, seed: string): Promise<void> {
  const holdups = holdupsWithStall(STALL_MS)
  const tests = suite.tests.filter(({ hasRealClock }) => hasRealClock)
  if (tests.length === 0) return
  const study = new InputStudy(suite, [scheduleInput(seed, holdups), timingInput(false, holdups)], tests)
  try {
    await study.sweepAgain()
    await study.explain()
    await explainStrays(suite, holdups)
  } finally {
    const found = suite.findings.splice(0)
    // Chance may only have shown now, and owes nothing to the stall.
    suite.findings.push(...found.filter(({ cause }) => cause === 'unexplained'))
    for (const { file, test, detail, replay } of found.filter((it) => !suite.findings.includes(it)))
      suite.notes.push(
        `${file} > ${test} would be a finding with --stall ${STALL_MS}ms, as on an overloaded machine.\n${detail}\nReplay: ${replay}`,
      )
  }
}
