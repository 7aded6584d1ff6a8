import { tmpdir } from 'node:os'

// What the command line and its hooks in a runner say to each other, through files in a temporary folder.

/** Names that folder. It is no public API. */
export const FOLDER_VARIABLE = 'SNOWGLOBE_RUN'
/** Holds a `Request`. */
export const REQUEST_FILE = 'request.json'
/** Holds a `Line` on each line. */
export const RESULTS_FILE = 'results.jsonl'
/** Vitest takes a setup only as a file. */
export const VITEST_SETUP_FILE = 'snowglobe.setup.mjs'

/** The runners that Snowglobe knows. */
export type RunnerName = 'vitest' | 'jest' | 'mocha' | 'node:test'

/** Options of `setupTestEnv()` that JSON can hold. `{ regExp: source }` and `{ tmpdir: true }` stand for more. */
export type Settings = Readonly<Record<string, unknown>>

/** What one run is to do. */
export interface Request {
  /** Brings the setup in, with these. Without them the project runs as it stands. */
  settings?: Settings | undefined
  /** Only these test files run. */
  only?: readonly string[] | undefined
  /** Added to the runner's own arguments. node:test takes none. */
  args?: readonly string[] | undefined
  /** Logs each test's result in place of the project's reporters, goes on after failures and writes no file. */
  record?: boolean | undefined
  /** Nobody reads what a recorded run prints, so Vitest need not format its errors. */
  isQuiet?: boolean | undefined
  /** Stops a recorded Mocha or Jest that does not exit after its last test. */
  mustExit?: boolean | undefined
}

/** A runner's main process, as the user's command started it. */
export interface RunnerProcess {
  name: RunnerName
  version: string
  cwd: string
  execArgv: string[]
  args: string[]
  /** Whether it runs one file for a tool that calls node:test's `run()`. */
  isWorker: boolean
}

/** One of a runner's projects. */
export interface RunnerProject {
  /** The folder that the globs of `overrides` start from. */
  root: string
  /** The zone and the locale that its tests have with no setup. */
  timezone: string
  locale: string
  /** Whether its own config or command loads Snowglobe. */
  isSetUp: boolean
  /** Under Vitest and Jest. */
  setupFiles?: string[]
  /** Vitest's config file for this project, and the one that lists the projects. */
  config?: string | undefined
  rootConfig?: string | undefined
  /** The path of Jest's environment. */
  environment?: string | undefined
  /** The path of Jest's runtime, if it is not Jest's own. */
  runtime?: string | undefined
}

/** How a test went. With an empty name, it is a failure of its file or of a hook. */
export interface Outcome {
  /** Absolute, or empty if the runner blames no file. */
  file: string
  /** With those of its suites, joined by ` > `. */
  name: string
  status: 'passed' | 'failed' | 'skipped'
  error?: string | undefined
  /** The real time that it took, by its runner's count. */
  milliseconds?: number | undefined
  /** The root of its project, if the runner has several. */
  root?: string | undefined
}

/** One line of the results. */
export type Line =
  | ({ type: 'runner' } & RunnerProcess)
  | ({ type: 'project' } & RunnerProject)
  | ({ type: 'test' } & Outcome)
  | { type: 'progress' | 'lingered' | 'brought' }

/** A reviver for `JSON.parse()`, which gives settings their regular expressions and the temp folder. */
export function revive(_key: string, value: unknown): unknown {
  const marked = (value ?? {}) as { regExp?: unknown; tmpdir?: unknown }
  if (marked.tmpdir === true) return tmpdir()
  return typeof marked.regExp === 'string' ? new RegExp(marked.regExp) : value
}
