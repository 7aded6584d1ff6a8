import { describeBeyond } from './causes/unexplained.ts'
import { firstLines } from './confirm.ts'
import { isResultOf } from './misfits.ts'
import { lineOf, plainReplay } from './replays.ts'
import type { RunResult } from './runs/launcher.ts'
import type { Suite } from './suite.ts'
import type { Test } from './test.ts'

const RERUNS = 4
const REPLAY_LOOPS = 100
const DETAIL =
  'It fails now and then as the project stands. It passes under Snowglobe, where no variation fails it, ' +
  'so look at what only the real clock, disk or network does.'

function errorIn({ results }: RunResult, test: Test): string | undefined {
  const failure = results.tests.find((result) => result.status === 'failed' && isResultOf(test, result))
  return failure && firstLines(failure.error ?? '')
}

/** The tests that failed in the plain run and pass with the setup, for which no variation has given a reason. */
export function plainFailures(suite: Suite, plain: RunResult): Test[] {
  const unfound = suite.settings ? suite.passing.filter((test) => !suite.hasFindingFor(test)) : []
  return unfound.filter((test) => errorIn(plain, test) !== undefined)
}

/** Runs the project as it stands again. Each such test is broken if it always fails there, and flaky if not. */
export async function judgePlainFailures(suite: Suite, plain: RunResult): Promise<void> {
  const tests = plainFailures(suite, plain)
  const runs = [plain]
  const failuresOf = (test: Test): number => runs.filter((run) => errorIn(run, test) !== undefined).length
  while (runs.length <= RERUNS && tests.some((test) => failuresOf(test) === runs.length))
    runs.push(await suite.run({}, { settings: undefined }))
  const replay = plainReplay(suite.words)
  for (const test of tests) {
    const [failed, known] = [failuresOf(test), { ...test.name, error: errorIn(plain, test)! }]
    const loop = lineOf({ ...replay, times: REPLAY_LOOPS })
    const detail = `${DETAIL} ${describeBeyond(test.first.beyond)}`.trim()
    if (failed === runs.length) suite.broken.push({ ...known, replay: lineOf(replay) })
    else suite.findings.push({ ...known, cause: 'unexplained', detail, failed, runs: runs.length, replay: loop })
  }
}
