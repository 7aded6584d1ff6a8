import { relative, sep } from 'node:path'
import { differences } from '../project/mending/differences.ts'
import { textOf } from './dialect.ts'
import type { Survey } from './plan.ts'
import type { Runs } from './runs.ts'

const ROOT_HOOK = /^(before|after|beforeEach|afterEach|setup|teardown|suiteSetup|suiteTeardown)\(/m
// Mocha may pass its arguments to another process, and Windows limits their length.
const MOST_FLAGS = process.platform === 'win32' ? 300 : 4000

/** Mocha's flags that keep it from loading the test files that are not among `only`. */
export function ignoringOthers({ testFiles, plain }: Survey, only: readonly string[]): string[] {
  const others = testFiles.filter((file) => !only.includes(file) && !ROOT_HOOK.test(textOf(file)))
  const paths = others.map((file) => relative(plain.runners[0]!.cwd, file).replaceAll(sep, '/'))
  // It compares each pattern with a path as the spec has spelled it.
  const patterns = paths.filter((path) => /^[\w./ -]+$/.test(path)).flatMap((path) => [path, `./${path}`])
  return patterns.slice(0, MOST_FLAGS).map((pattern) => `--ignore=${pattern}`)
}

/** Whether `files` pass as they did when no others are loaded. Under Mocha they may count on what those set up. */
export async function standAlone(project: Survey, files: readonly string[], runs: Runs): Promise<boolean> {
  const args = ignoringOthers(project, files)
  if (args.length === 0) return false
  const before = project.plain.tests.filter(({ file }) => file === '' || files.includes(file))
  return differences(before, (await runs.record({ only: files, args })).tests).length === 0
}
