import type { Plan, Variation } from '@snowglobe/env/shake'
import { findTestCommand, type TestCommand } from './project/command.ts'
import type { Request, RunnerName, Settings } from './project/protocol.ts'
import type { BrokenTest, Cause, Finding } from './report.ts'
import type { Launcher, RunResult } from './runs/launcher.ts'
import type { Test } from './test.ts'

const FEW_TESTS = 10
const RUNNER = /(?:^|[\\/]\.bin[\\/])(vitest|jest|mocha)(?:\.cmd)?$/

/** The runner's arguments, if `words` do nothing but start it. */
function argumentsIn(words: readonly string[]): readonly string[] | undefined {
  const [first = '', ...rest] = words[0] === 'npx' ? words.slice(1) : words
  const isNodeTest = (first === 'node' || first === process.execPath) && rest.includes('--test')
  return RUNNER.test(first) || isNodeTest ? rest : undefined
}

/** The suite under study, and all that has been found so far. */
export class Suite {
  readonly launcher: Launcher
  /** The command as the user gave it. */
  readonly words: readonly string[]
  readonly command: TestCommand
  /** The runner's arguments, unless a script or a wrapper stands before it. */
  readonly args: readonly string[] | undefined
  runner: RunnerName | undefined
  /** Those of the setup that shake brings along, if any test lacks one. */
  settings: Settings | undefined
  /** The timeout of a test that has none. */
  patience: number | undefined
  /** How many milliseconds its first run under Snowglobe took. */
  runDuration = 0
  /** All tests, each process's in their order. */
  tests: Test[] = []
  hasFinishedAVariation = false
  /** Under a budget, how many variations of every cause have been tried and explained. */
  depthReached = 0
  readonly findings: Finding[] = []
  readonly broken: BrokenTest[] = []
  readonly notes: string[] = []
  /** The ids of tests that fail under our defaults alone, and so are not broken. */
  readonly misfits: Set<string> = new Set()
  /** Tests that failed under some variation and then passed its replay. */
  readonly unconfirmed: Map<Test, Cause> = new Map()
  /** Tests that have failed and passed with the same settings. No variation can be blamed for them. */
  readonly erratic: Set<Test> = new Set()
  /** Tests that passed in the first run and in no control run, with what happened there. */
  readonly unreproduced: Map<Test, string> = new Map()
  readonly #controlRuns = new Map<string, Promise<RunResult>>()

  constructor(launcher: Launcher, words: readonly string[]) {
    this.launcher = launcher
    this.words = words
    this.command = findTestCommand(words)
    this.args = argumentsIn(words)
  }

  /** The tests whose failure under a variation would mean something. */
  get passing(): Test[] {
    return this.tests.filter((test) => this.isPassing(test))
  }

  /** Whoever shakes only a few tests has usually seen one of them fail. This says that shake has not, so far. */
  get isFruitlessHunt(): boolean {
    return this.tests.length <= FEW_TESTS && this.findings.length === 0 && this.passing.length === this.tests.length
  }

  isPassing(test: Test): boolean {
    return test.first.error === undefined && !this.erratic.has(test) && !this.unreproduced.has(test)
  }

  hasFindingFor({ name }: Test, cause?: Cause): boolean {
    return this.findings.some(
      (it) => it.file === name.file && it.test === name.test && it.cause === (cause ?? it.cause),
    )
  }

  /** Runs the user's whole command. */
  async run(plan: Plan = {}, request: Request = {}, varied: Record<string, string> = {}): Promise<RunResult> {
    const { command, cwd, variables } = this.command
    const variations = Object.values(plan.variations ?? {}).flat()
    const isVaried = [varied, plan.order ?? [], ...variations].some((it) => Object.keys(it).length > 0)
    // The first of a test's repeats is compared with those that fail by chance.
    const repeats = variations.length > Object.keys(plan.variations ?? {}).length
    const run = await this.launcher.run({
      command,
      cwd,
      variables: { ...variables, ...varied },
      plan: { ...plan, isBrief: isVaried && !repeats, args: this.args, patience: this.patience },
      request: { settings: this.settings, record: true, isQuiet: isVaried, ...request },
    })
    this.hasFinishedAVariation ||= isVaried
    return run
  }

  /** Runs the user's whole command on as few files as hold `tests`, with `variation` for all of their processes. */
  runFor(tests: readonly Test[], plan: Plan, variation: Variation = {}, request: Request = {}): Promise<RunResult> {
    const paths = new Set(tests.map(({ place }) => place.path))
    const isNarrower = this.tests.some(({ place }) => !paths.has(place.path))
    const only = isNarrower && !tests.some(({ needsOtherFiles }) => needsOtherFiles) ? [...paths] : undefined
    return this.run(plan, { only, ...request }, tests[0]!.varied(variation))
  }

  /** The `index`th run of a test's file with nothing varied. The tests of a file share it. */
  controlRun(test: Test, index: number): Promise<RunResult> {
    const key = JSON.stringify([index, test.needsOtherFiles || test.place.path, this.settings])
    if (!this.#controlRuns.has(key)) this.#controlRuns.set(key, this.runFor([test], {}))
    return this.#controlRuns.get(key)!
  }
}
