import { describeBeyond } from './causes/unexplained.ts'
import { firstLines } from './confirm.ts'
import { isResultOf } from './misfits.ts'
import { lineOf, plainReplay } from './replays.ts'
import type { RunResult } from './runs/launcher.ts'
import type { Suite } from './suite.ts'
import type { Test } from './test.ts'

const RERUNS = 4
/** What a hunt may spend on further plain runs. */
const HUNT = { runs: 8, ms: 15_000 }
const REPLAY_LOOPS = 100
const DETAIL =
  'It fails now and then as the project stands. It passes under Snowglobe, where no variation ' +
  'has failed it, so look at what only the real clock, disk or network does.'
const DETAIL_OF_LASTING =
  'It passed at first as the project stands, and has failed in every plain run since. It passes under Snowglobe, ' +
  'so look for what a run leaves on the real disk or in a service.'

function errorIn({ results }: RunResult, test: Test): string | undefined {
  const failure = results.tests.find((result) => result.status === 'failed' && isResultOf(test, result))
  return failure && firstLines(failure.error ?? '')
}

/** The tests that failed in a plain run and pass with the setup, for which no variation has given a reason. */
export class PlainFailures {
  readonly #suite: Suite
  readonly #runs: RunResult[]

  constructor(suite: Suite, plain: RunResult) {
    this.#suite = suite
    this.#runs = [plain]
  }

  get #tests(): Test[] {
    const suite = this.#suite
    const unfound = suite.settings ? suite.passing.filter((test) => !suite.hasFindingFor(test)) : []
    return unfound.filter((test) => this.#failuresOf(test) > 0)
  }

  get needReruns(): boolean {
    return this.#tests.some((test) => this.#hasKeptFailing(test) && this.#failuresOf(test) <= RERUNS)
  }

  /** Runs the project as it stands again, until each test has passed once more or is known to keep failing. */
  async rerun(): Promise<void> {
    while (this.needReruns) await this.#runAgain()
  }

  /** Looks for a failure that only the real clock, disk or network gives, and that the first run has not shown. */
  async hunt(): Promise<void> {
    const most = Math.min(HUNT.runs, HUNT.ms / this.#runs[0]!.duration)
    while (this.#runs.length <= most && this.#tests.length === 0) await this.#runAgain()
  }

  /** Reports each test as broken if it always failed, and as flaky if not. Returns those that had too few runs. */
  judge(): Test[] {
    const [suite, tests, runs] = [this.#suite, this.#tests, this.#runs.length]
    const replay = plainReplay(suite.words)
    for (const test of tests.filter((it) => !this.#isInDoubt(it))) {
      const [failed, known] = [this.#failuresOf(test), { ...test.name, error: this.#errorsOf(test)[0]! }]
      const loop = lineOf({ ...replay, times: REPLAY_LOOPS })
      const lasts = failed > RERUNS && this.#hasKeptFailing(test)
      const detail = `${lasts ? DETAIL_OF_LASTING : DETAIL} ${describeBeyond(test.first.beyond)}`.trim()
      if (failed === runs) suite.broken.push({ ...known, replay: lineOf(replay) })
      else suite.findings.push({ ...known, cause: 'unexplained', detail, failed, runs, replay: loop })
    }
    return tests.filter((test) => this.#isInDoubt(test))
  }

  async #runAgain(): Promise<void> {
    this.#runs.push(await this.#suite.run({}, { settings: undefined }))
  }

  #errorsOf(test: Test): string[] {
    return this.#runs.flatMap((run) => errorIn(run, test) ?? [])
  }

  #failuresOf(test: Test): number {
    return this.#errorsOf(test).length
  }

  /** Whether it has failed in every run since its first failure. */
  #hasKeptFailing(test: Test): boolean {
    return this.#runs.slice(-this.#failuresOf(test)).every((run) => errorIn(run, test) !== undefined)
  }

  #isInDoubt(test: Test): boolean {
    return this.#runs.length <= RERUNS && this.#failuresOf(test) === this.#runs.length
  }
}
