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

/** Options of `setupTestEnv()` that JSON can hold. `{ regExp: source }` stands for a RegExp. */
export type Settings = Readonly<Record<string, unknown>>

/** What one run is to do. */
export interface Request {
  /** Brings the setup in, with these. Without them the project runs as it stands. */
  settings?: Settings | undefined
  /** Only these test files run. */
  only?: readonly string[] | undefined
  /** Added to the runner's own arguments. node:test takes none. */
  args?: readonly string[] | undefined
  /** Logs each test's result in place of the project's reporters, goes on after failures and writes no snapshot. */
  record?: boolean | undefined
}

/** A runner's main process, as the user's command started it. */
export interface RunnerProcess {
  name: RunnerName
  version: string
  cwd: string
  execArgv: string[]
  args: string[]
}

/** One of a runner's projects. */
export interface RunnerProject {
  /** The folder that the globs of `overrides` start from. */
  root: string
  /** Vitest's config file. */
  config?: string | undefined
  /** The path of Jest's environment. */
  environment?: string | undefined
}

/** How a test went. With an empty name, it is a failure of its file or of a hook. */
export interface Outcome {
  /** Absolute, or empty if the runner blames no file. */
  file: string
  /** With those of its suites, joined by ` > `. */
  name: string
  status: 'passed' | 'failed' | 'skipped'
  error?: string | undefined
  /** The root of its project, if the runner has several. */
  root?: string | undefined
}

/** One line of the results. */
export type Line =
  | ({ type: 'runner'; isWorker?: boolean } & RunnerProcess)
  | ({ type: 'project' } & RunnerProject)
  | ({ type: 'test' } & Outcome)
  | { type: 'progress' }

/** A reviver for `JSON.parse()`, which gives settings their regular expressions. */
export function reviveRegExp(_key: string, value: unknown): unknown {
  const source = (value as { regExp?: unknown } | null)?.regExp
  return typeof source === 'string' ? new RegExp(source) : value
}
