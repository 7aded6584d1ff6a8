import { escapeRegExp, type TestIdentity } from '@snowglobe/env/runner'
import {
  fileArgument,
  keepFlags,
  loaderFlags,
  plannedArguments,
  replayFlags,
  type Grammar,
} from '../shared/command-line.ts'
import { Identities } from '../shared/identities.ts'
import { startFolder } from '../shared/start-folder.ts'
import { isSuite, type NodeTest } from './internals.ts'

const GRAMMAR: Grammar = {
  bare: /^(?!(-[rC]|import|require|(experimental)?loader|conditions|envfile\w*|disablewarning|unhandledrejections|(experimental)?(configfile|testisolation)|test(name|skip)pattern|test(timeout|reporter\w*|concurrency|shard|globalsetup|coverage\w+))$)/,
  filters: /^test(name|skip)pattern$/,
  needless:
    /^(test|test(reporter\w*|concurrency|shard|coverage\w+|updatesnapshots)|(experimental)?test(isolation|coverage)|watch\w*|inspect\w*)$/,
}

const identities = new WeakMap<NodeTest, TestIdentity>()
const counter = new Identities()

/** The test file that brought `test` in, which may not be the module that defines it. */
export function fileOf(test: NodeTest): string {
  return test.entryFile ?? process.argv[1] ?? startFolder
}

function lineage(test: NodeTest): NodeTest[] {
  return test.parent ? [...lineage(test.parent), test] : []
}

/** Call it as each test is defined, so that the order in which tests run does not count. */
export function identify(test: NodeTest): TestIdentity {
  if (!identities.has(test)) {
    const names = lineage(test).map(({ name }) => name)
    identities.set(test, counter.next(fileOf(test), names))
  }
  return identities.get(test)!
}

/** Makes `copy` another attempt at `test`. */
export function identifyAs(copy: NodeTest, test: NodeTest): void {
  identities.set(copy, identify(test))
}

// Node hands its workers every option that it has, set or not.
function ownFlags(): string[] {
  const [, timeout = '0'] = keepFlags(process.execArgv, /^--test-timeout$/)
  return [...loaderFlags(), ...(timeout === '0' ? [] : [`--test-timeout=${timeout}`])]
}

/** The command that runs one test, the outermost test around a subtest, or all of its file. */
export function replayCommand(test: NodeTest, wholeFile = false): string[] {
  const line = lineage(test)
  const names = line.slice(0, line.findIndex((it) => !isSuite(it)) + 1).map(({ name }) => name)
  // Node 20 matches a test's own name only.
  const name = process.version.startsWith('v20.') ? names.at(-1)! : names.join(' ').trim()
  // With no --test, since that would read the file's name as a glob.
  return [
    'node',
    ...replayFlags(plannedArguments() ?? ownFlags(), GRAMMAR, wholeFile),
    ...(wholeFile ? [] : [`--test-name-pattern=^${escapeRegExp(name)}$`]),
    fileArgument(fileOf(test)),
  ]
}
