import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { idOf, shellCommand, withoutNpx, type Variation } from '@snowglobe/env/shake'
import { findTestCommand } from './project/command.ts'
import { foldersFrom } from './project/manifest.ts'
import type { Request, Settings } from './project/protocol.ts'
import { replayPrefix } from './project/run-command.ts'
import type { RunResult } from './runs/launcher.ts'
import type { Suite } from './suite.ts'
import { inOneFile, shortPath, type Test } from './test.ts'

/** What a replay line does. */
export interface Replay {
  variables: Record<string, string>
  words: readonly string[]
  /** It runs until it fails, at most this often. */
  times?: number
}

/** How much a replay runs, and whether it names the runner itself or repeats the user's command. */
export interface Form {
  reach: 'test' | 'file' | 'suite'
  isShort: boolean
  /** Whether the setup that it brings along lets time pass at its real rate. */
  inRealTime?: boolean
}

/** The forms that a test's replay can take, from the shortest to the most faithful. */
export function formsOf(suite: Suite, test: Test): Form[] {
  const isShort = suite.args !== undefined && test.first.commands !== undefined
  const narrow: Form[] = [
    ...(test.passesAlone !== false || test.first.error ? [{ reach: 'test', isShort } as const] : []),
    { reach: 'file', isShort },
    ...(isShort ? [{ reach: 'file', isShort: false } as const] : []),
  ]
  const fitting = narrow.filter(({ reach }) => !test.needsOtherFiles && !(reach === 'test' && test.place.sharesWorld))
  return [...fitting, { reach: 'suite', isShort: false }]
}

function shortReplay(suite: Suite, test: Test, words: readonly string[], settings = suite.settings): Replay {
  if (test.hasOwnSetup) return { variables: {}, words }
  // A second npx would cost a second, and its options would replace those that bring the setup.
  const { variables, words: runner } = withoutNpx(words)
  return { variables, words: [...replayPrefix(settings), ...runner] }
}

/** The replay of a command as the project runs it, with nothing brought along. */
export function plainReplay(words: readonly string[]): Replay {
  // The project's own commands are on the PATH of a shake, but not on that of a shell.
  const isInstalled = words[0] !== 'node' && existsSync(join('node_modules/.bin', words[0]!))
  return { variables: {}, words: isInstalled ? ['npx', ...words] : words }
}

/** The replay of the user's command on the files at these paths, or with none on all. */
export function wholeCommand(
  suite: Suite,
  files: readonly string[],
  flags: readonly string[] = [],
  settings: Settings | undefined = suite.settings,
): Replay {
  const separator = suite.words[0] === 'npm' && !suite.words.includes('--') && flags.length > 0 ? ['--'] : []
  const words = [...suite.words, ...separator, ...flags]
  const paths = files.map(shortPath)
  if (!suite.args || settings || paths.length > 0)
    return { variables: {}, words: [...replayPrefix(settings, paths), ...words] }
  return plainReplay(words)
}

/** The replay of a test under a variation. */
export function replayOf(suite: Suite, test: Test, variation: Variation, form: Form): Replay {
  const [{ commands }, { reach, isShort, inRealTime }] = [test.first, form]
  const settings = inRealTime ? { ...suite.settings, clock: { mode: 'real' } } : suite.settings
  const { variables, words } = isShort
    ? shortReplay(suite, test, reach === 'test' ? commands!.alone : commands!.file, settings)
    : wholeCommand(suite, reach === 'suite' ? [] : [test.place.path], [], settings)
  const choice: Record<string, string> = {}
  if (reach === 'file') choice.SNOWGLOBE_UNTIL = idOf(test.key)
  if (reach === 'test' && !isShort) choice.SNOWGLOBE_ORDER = JSON.stringify([test.key])
  // Other files may have settings of their own.
  const pins = reach === 'suite' ? {} : test.place.pins
  return { variables: { ...pins, ...test.varied(variation), ...choice, ...variables }, words }
}

/** The replay that runs only `tests`, in their order. `flags` are for the runner. */
export function replayInOrder(
  suite: Suite,
  tests: readonly Test[],
  flags: readonly string[],
  settings: Settings | undefined = suite.settings,
): Replay {
  const test = tests.at(-1)!
  const order = { SNOWGLOBE_ORDER: JSON.stringify(tests.map(({ key }) => key)) }
  if (!inOneFile(tests)) return { ...wholeCommand(suite, [], flags, settings), variables: order }
  const { variables, words } = suite.args
    ? shortReplay(suite, test, test.first.commands!.file, settings)
    : wholeCommand(suite, [test.place.path], [], settings)
  return { variables: { ...test.place.pins, ...order, ...variables }, words }
}

/** A replay as a line for the user's shell. */
export function lineOf({ variables, words, times }: Replay): string {
  return shellCommand(variables, words, { times })
}

/** What the words after `snowglobe run` ask for. */
function readRun(words: readonly string[]): { request: Request; words: readonly string[] } {
  const end = words.indexOf('--')
  const valuesOf = (flag: string): string[] => words.slice(0, end).filter((_, at) => words[at - 1] === flag)
  const files = valuesOf('--file')
  const settings = JSON.parse(valuesOf('--settings')[0] ?? '{}') as Settings
  return { request: { settings, only: files.length > 0 ? files : undefined }, words: words.slice(end + 1) }
}

/**
 * Runs a replay once. It does what npx and `snowglobe run` would, which saves two processes. Like every run of a
 * shake, it writes no snapshot and no coverage.
 */
export function runReplay(suite: Suite, { variables, words }: Replay): Promise<RunResult> {
  const { variables: options, words: installed } = withoutNpx(words)
  const run = installed[0] === 'snowglobe' ? readRun(installed) : undefined
  const found = run && findTestCommand(run.words)
  const bins = foldersFrom(process.cwd()).map((folder) => join(folder, 'node_modules', '.bin'))
  return suite.launcher.run({
    command: found?.command ?? installed,
    cwd: found?.cwd,
    variables: { PATH: [...bins, process.env.PATH].join(delimiter), ...options, ...variables, ...found?.variables },
    plan: { patience: suite.patience, isBrief: true },
    request: { ...run?.request, record: true, isQuiet: true },
  })
}
