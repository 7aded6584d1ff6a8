import { byFile } from './mending/differences.ts'
import { merge, remediesFor, type Remedy } from './mending/remedies.ts'
import { Search, type Found, type Limits } from './mending/search.ts'
import { Trials, type Trial } from './mending/trials.ts'
import type { RunnerProject, Settings } from './protocol.ts'
import type { Results, TestResult } from './results.ts'

/** Options that some tests need. */
export interface Exception {
  /** Globs for `overrides`. With none, the options hold for all files. */
  files: string[]
  options: Settings
  /** The tests that it mends, with the errors that they had. */
  tests: TestResult[]
  reason: string
}

/** What experiments have found. */
export interface Mending {
  settings: Settings
  exceptions: Exception[]
  /** Still broken. No request to another machine is ever let through. */
  unmended: TestResult[]
}

const MANY_FILES = 5

/** The options of `setupTestEnv()` that make `exceptions`. */
export function settingsOf(exceptions: readonly Exception[]): Settings {
  const shared = merge(...exceptions.filter(({ files }) => files.length === 0).map(({ options }) => options))
  const overrides = exceptions
    .filter(({ files }) => files.length > 0)
    .map(({ files, options }) => ({ files, ...options }))
  return overrides.length > 0 ? { ...shared, overrides } : shared
}

function exceptionsOf({ remedies, broken, left }: Found, files: string[]): Exception[] {
  // An error outside the tests is worth naming only when no test failed with it.
  const tests = broken.filter((test) => test.name !== '' && !left.some(({ name }) => name === test.name))
  if (remedies.length === 0) return []
  const reason = `They ${[...new Set(remedies.map((remedy) => remedy.reason))].join(', and ')}.`
  return [
    {
      files,
      options: merge(...remedies.map(({ options }) => options)),
      tests: tests.length > 0 ? tests : broken,
      reason,
    },
  ]
}

/** `globs`, with one for each folder in which many files, and all, are among them. It covers new files too. */
function shorten(globs: readonly string[], all: readonly string[]): string[] {
  const covering = (glob: string): string => {
    const folders = ['', ...[...glob.matchAll(/\//g)].map(({ index }) => glob.slice(0, index + 1))]
    const whole = folders.find((folder) => {
      const inside = all.filter((it) => it.startsWith(folder))
      return inside.length >= MANY_FILES && inside.every((it) => globs.includes(it))
    })
    return whole === undefined ? glob : `${whole}**`
  }
  return [...new Set(globs.map(covering))]
}

function joinAlike(exceptions: readonly Exception[]): Exception[] {
  const joined = new Map<string, Exception>()
  for (const next of exceptions) {
    const key = JSON.stringify([next.files.length > 0, next.options])
    const { files = [], tests = [] } = joined.get(key) ?? {}
    joined.set(key, { ...next, files: [...files, ...next.files], tests: [...tests, ...next.tests] })
  }
  return [...joined.values()]
}

/**
 * Finds the least settings that mend `broken`, from `differences()`. `plain` is the recorded run that they passed
 * in. `trial` is only asked for files that hold one of them.
 */
export async function findSettings(
  broken: readonly TestResult[],
  plain: Results,
  trial: Trial,
  limits: Limits = {},
): Promise<Mending> {
  const cwd = plain.runners[0]?.cwd ?? process.cwd()
  const trials = new Trials(trial, plain.tests, cwd)
  const testFiles = byFile(plain.tests.filter(({ file }) => file !== ''))
  const projectOf = (file: string): RunnerProject | undefined =>
    plain.projects.find(({ root }) => root === testFiles.get(file)?.[0]?.root) ?? plain.projects[0]
  const candidates =
    (file: string) =>
    (left: readonly TestResult[]): Remedy[] =>
      remediesFor(left, projectOf(file), cwd).filter(
        ({ options }) => !limits.staysClosed || !('fs' in options || 'net' in options),
      )
  const files = [...byFile(broken).keys()].filter((file) => testFiles.has(file)).sort()
  const exceptions: Exception[] = []
  const unmended: TestResult[] = []

  // A root hook or a setup file belongs to no test file, so no override reaches it.
  const outside = broken.filter(({ file }) => !testFiles.has(file))
  const sample = files[0] ?? [...testFiles.keys()][0]
  if (outside.length > 0 && sample) {
    const outsideIn = (tests: TestResult[]): TestResult[] => tests.filter(({ file }) => !testFiles.has(file))
    const found = await new Search(async (options) => outsideIn(await trials.onAll(sample, options)), limits).run(
      candidates(sample),
    )
    exceptions.push(...exceptionsOf(found, []))
    unmended.push(...found.left)
    trials.shared = settingsOf(exceptions)
  }

  const searches = files.map((file) =>
    new Search((options) => trials.onFile(file, options), limits).run(candidates(file)),
  )
  for (const [index, found] of (await Promise.all(searches)).entries()) {
    exceptions.push(...exceptionsOf(found, [trials.globFor(files[index]!)]))
    unmended.push(...found.left)
  }
  const all = [...testFiles.keys()].map((file) => trials.globFor(file))
  const joined = joinAlike(exceptions).map((it) => ({ ...it, files: shorten(it.files, all) }))
  return { settings: settingsOf(joined), exceptions: joined, unmended }
}
