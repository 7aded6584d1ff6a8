import { delimiter, join } from 'node:path'
import { CannotRun } from '../report.ts'
import { findManifest, foldersFrom, type Manifest } from './manifest.ts'
import type { RunnerName } from './protocol.ts'
import { findRunner, isCheck, scriptsCalled } from './recognise.ts'
import { quoteForScript, splitScript } from './script.ts'

/** One command of a script of package.json. */
export interface Step {
  script: string
  /** For the shell, with the `cd` and the variables that the script has set before it. */
  line: string
  /** What it gave as `NODE_OPTIONS`. Left in the line, that would drop what `bring()` adds. */
  nodeOptions: string
  runner: RunnerName | undefined
  isCheck: boolean
}

/** How to run a project's tests, and nothing else. */
export interface TestCommand {
  /** What the user gave. */
  words: readonly string[]
  /** Words for `startChild()`. */
  command: string[]
  cwd: string
  variables: Record<string, string>
  /** Undefined if only a run can tell. */
  runner: RunnerName | undefined
  /** The steps that `command` runs. Empty if it is no script. */
  steps: Step[]
  /** Earlier steps that the tests may need, such as a build. Run each once, with `wordsOf()`. */
  before: Step[]
  /** Steps that start another runner, which `command` leaves out. */
  others: Step[]
}

const NODE_OPTIONS = /^NODE_OPTIONS=/
const SETS_STATE = /^(cd|export|set|unset|source|\.)$/

// npm hands a script to the platform's shell, which expands its globs and variables. Node finds that shell.
const RUN_STEPS = `
for (const [line, options] of JSON.parse(process.argv[1])) {
  const env = { ...process.env, NODE_OPTIONS: ((process.env.NODE_OPTIONS ?? '') + ' ' + options).trim() }
  const { status } = require('node:child_process').spawnSync(line, { shell: true, stdio: 'inherit', env })
  if (status !== 0) process.exitCode = status ?? 1
}`

/** The words that run each of `steps`, whether or not an earlier one fails. */
export function wordsOf(steps: readonly Step[]): string[] {
  return [process.execPath, '-e', RUN_STEPS, JSON.stringify(steps.map(({ line, nodeOptions }) => [line, nodeOptions]))]
}

function nodeOptionsIn(words: readonly string[]): string {
  const values = words.filter((word) => NODE_OPTIONS.test(word)).map((word) => word.replace(NODE_OPTIONS, ''))
  return values.join(' ').replace(/\$\{NODE_OPTIONS[^}]*\}|\$NODE_OPTIONS|%NODE_OPTIONS%/g, '')
}

interface Inherited {
  prefix: string
  nodeOptions: string
  callers: readonly string[]
}

function stepsOfScript(manifest: Manifest, script: string, args: readonly string[], from: Inherited): Step[] {
  const { scripts } = manifest
  if (from.callers.includes(script)) throw new CannotRun(`The script "${script}" of ${manifest.path} calls itself.`)
  const text = [scripts[script], ...args.map(quoteForScript)].join(' ')
  let { prefix, nodeOptions: exported } = from
  return splitScript(text).flatMap((all) => {
    const nodeOptions = `${exported} ${nodeOptionsIn(all.map(({ value }) => value))}`.trim()
    const isWatch = (word: string): boolean => word === '--watch' && all.some(({ value }) => value === '--test')
    const kept = all.filter(({ value }) => !NODE_OPTIONS.test(value) && !isWatch(value))
    const words = kept.map(({ value }) => value)
    const sources = kept.map(({ start, end }) => text.slice(start, end))
    if (SETS_STATE.test(words[0] ?? '')) {
      exported = nodeOptions
      if (words.length > 1) prefix += `${sources.join(' ')}&& `
      return []
    }
    // Variables, or a tool such as c8, may stand before the call of another script.
    const at = words.findIndex((_, index) => scriptsCalled(words.slice(index), Object.keys(scripts)))
    if (at < 0 || /(^|&& )cd /.test(prefix)) {
      const runner = findRunner(words)?.runner
      return { script, line: prefix + sources.join(' '), nodeOptions, runner, isCheck: isCheck(words, script) }
    }
    const called = scriptsCalled(words.slice(at), Object.keys(scripts))!
    const outer = { prefix: [prefix, ...sources.slice(0, at), ''].join(' ').trimStart(), nodeOptions }
    return stepsOfCall(manifest, called, { ...outer, callers: [...from.callers, script] })
  })
}

function stepsOfCall(manifest: Manifest, call: { names: string[]; args: string[] }, from: Inherited): Step[] {
  return call.names.flatMap((name) => [
    ...(`pre${name}` in manifest.scripts ? stepsOfScript(manifest, `pre${name}`, [], from) : []),
    ...stepsOfScript(manifest, name, call.args, from),
  ])
}

function scriptVariables({ folder, path, fields }: Manifest, script: string): Record<string, string> {
  const bins = foldersFrom(folder).map((it) => join(it, 'node_modules', '.bin'))
  return {
    PATH: [...bins, process.env.PATH].join(delimiter),
    npm_lifecycle_event: script,
    npm_package_json: path,
    npm_package_name: String(fields.name ?? ''),
    npm_package_version: String(fields.version ?? ''),
  }
}

/** Finds the tests behind a command, or with no words behind the `test` script. Linters and later steps are left out. */
export function findTestCommand(words: readonly string[], cwd: string = process.cwd()): TestCommand {
  const manifest = findManifest(cwd)
  const call = scriptsCalled(words.length > 0 ? words : ['npm', 'test'], Object.keys(manifest?.scripts ?? {}))
  if (!manifest || !call) {
    if (words.length === 0)
      throw new CannotRun('There is no "test" script here. Give the command after --, such as: -- vitest run')
    const own = nodeOptionsIn(words)
    return {
      words,
      command: words.filter((word) => !NODE_OPTIONS.test(word)),
      cwd,
      variables: own ? { NODE_OPTIONS: own } : {},
      runner: findRunner(words)?.runner,
      steps: [],
      before: [],
      others: [],
    }
  }
  const all = stepsOfCall(manifest, call, { prefix: '', nodeOptions: '', callers: [] })
  const needed = all.filter((step) => step.runner || !step.isCheck)
  const first = needed.find((step) => step.runner)
  const steps = needed.filter((step) => step.runner === first?.runner)
  return {
    words,
    command: wordsOf(steps),
    cwd: manifest.folder,
    variables: scriptVariables(manifest, first?.script ?? call.names[0]!),
    runner: first?.runner,
    steps,
    before: first ? needed.slice(0, needed.indexOf(steps.at(-1)!)).filter((step) => !step.runner) : [],
    others: needed.filter((step) => step.runner && !steps.includes(step)),
  }
}
