import { escapeRegExp, type TestIdentity } from '@snowglobe/env/runner'
import type Mocha from 'mocha'
import { fileArgument, loaderFlags, plannedArguments, replayFlags, type Grammar } from '../shared/command-line.ts'
import { Identities } from '../shared/identities.ts'
import { startFolder } from '../shared/start-folder.ts'

const GRAMMAR: Grammar = {
  bare: /^(-[AbcCipSw]|allowuncaught|asynconly|bail|checkleaks|colors?|delay|diff|dryrun|exit|failzero|forbid\w+|fulltrace|inlinediffs|invert|parallel|recursive|sort|watch|exposegc|enablesourcemaps|experimental(?!loader)\w+|trace\w+)$/,
  filters: /^(-[gfi]|f?grep|invert)$/,
  needless:
    /^(-[bpwjROs]|bail|parallel|jobs|watch\w*|reporter\w*|slow|diff|colors?|recursive|spec|retries|inspect\w*)$/,
}

const identities = new WeakMap<Mocha.Test, TestIdentity>()
const byRoot = new WeakMap<Mocha.Suite, Identities>()
let commandLine = process.argv.slice(2)

/** A worker of `--parallel` has no command line, but is given the options. */
export function noteOptions({ options }: Mocha): void {
  const { isWorker, require = [], ui } = options as Mocha.MochaOptions & { isWorker?: boolean }
  if (isWorker) commandLine = [...require.map((path) => `--require=${path}`), ...(ui === 'bdd' ? [] : [`--ui=${ui}`])]
}

/** Call it as each test is defined, before `.only` can remove its namesakes. */
export function identify(test: Mocha.Test): TestIdentity {
  // A retry runs a clone.
  const original = (test as Mocha.Test & { retriedTest(): Mocha.Test | undefined }).retriedTest() ?? test
  if (!identities.has(original)) {
    let root = original.parent!
    while (root.parent) root = root.parent
    if (!byRoot.has(root)) byRoot.set(root, new Identities())
    identities.set(original, byRoot.get(root)!.next(original.file ?? startFolder, original.titlePath()))
  }
  return identities.get(original)!
}

/** The command that runs one test, or all of its file. */
export function replayCommand(test: Mocha.Test, wholeFile = false): string[] {
  const flags = replayFlags(plannedArguments() ?? [...loaderFlags(), ...commandLine], GRAMMAR, wholeFile)
  const file = test.file ? [fileArgument(test.file)] : []
  return ['npx', 'mocha', ...flags, ...file, ...(wholeFile ? [] : ['--grep', `^${escapeRegExp(test.fullTitle())}$`])]
}
