import { escapeRegExp, type TestIdentity } from '@snowglobe/env/runner'
import { fileArgument, keepFlags, loaderFlags, startFolder } from '../shared/command-line.ts'
import { Identities } from '../shared/identities.ts'
import { isSuite, type NodeTest } from './internals.ts'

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

/** The command that runs one test, or the outermost test around a subtest. */
export function replayCommand(test: NodeTest): string[] {
  const line = lineage(test)
  const names = line.slice(0, line.findIndex((it) => !isSuite(it)) + 1).map(({ name }) => name)
  // Node 20 matches a test's own name only.
  const name = process.version.startsWith('v20.') ? names.at(-1)! : names.join(' ').trim()
  const [, timeout = '0'] = keepFlags(process.execArgv, /^--test-timeout$/)
  // With no --test, since that would read the file's name as a glob.
  return [
    'node',
    ...loaderFlags(),
    ...(timeout === '0' ? [] : [`--test-timeout=${timeout}`]),
    `--test-name-pattern=^${escapeRegExp(name)}$`,
    fileArgument(fileOf(test)),
  ]
}
