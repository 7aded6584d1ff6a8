import { createRequire } from 'node:module'
import { isMainThread } from 'node:worker_threads'
import { leavePatchesInPlace, messageOf, Patcher, runReal, shared, unfaked, unsupported } from '@snowglobe/core'
import { readStart, type SetupOptions, type Start } from '@snowglobe/env/runner'
import { warnOfEarlierSetupFiles } from '../shared/earlier-setup.ts'
import { ManyFiles } from '../shared/many-files.ts'
import { isHook, onTestPrototype, type NodeTest } from './internals.ts'
import { arrangeStarts } from './arrange.ts'
import { wrapTests } from './lifecycle.ts'
import { wrapSuiteHooks } from './suite-hooks.ts'

/** Set in a test's process, so that a child process which inherits `--import` knows that it is not one. */
const MARKER = 'SNOWGLOBE_NODE_TEST_PID'

interface Setup {
  files: ManyFiles
  /** Calls that wait for a first test, in a process that may have none. */
  waiting: (() => void)[] | undefined
}

function reportVerdict(files: ManyFiles, root?: NodeTest): void {
  const verdict = files.end()
  if (verdict.length === 0) return
  process.stderr.write(`Code outside the tests failed:\n\n${verdict.map(messageOf).join('\n\n')}\n`)
  process.exitCode = 1
  if (root?.harness) root.harness.success = false
}

// With no isolation, Node names each file on the root just before it imports it.
function watchEntryFile(root: NodeTest, files: ManyFiles): void {
  let current = root.entryFile
  const set = (file: string | undefined): void => {
    current = file
    if (file) files.load(file)
  }
  Object.defineProperty(root, 'entryFile', { get: () => current, set })
}

/** This process should only start one for each file. If it runs a test after all, that must not pass with no env. */
function refuseTestsInThisProcess(): void {
  const refuse = (): never => {
    throw unsupported(
      'This test has no env, since Snowglobe did not see --test-isolation=none. Give it on the command line.',
    )
  }
  onTestPrototype((prototype) => {
    new Patcher().wrap(prototype, 'run', (original) => {
      return function (this: NodeTest, ...args: unknown[]) {
        if ((this.parent || isHook(this)) && this.constructor.name !== 'FileTest') this.fn = refuse
        return original.apply(this, args)
      }
    })
  })
}

function install({ sharesProcess, preloads }: Start): Setup {
  // Loaded before any patch and with no env, the runner keeps real timers for its timeouts and reporters.
  const nodeTest = runReal(() => createRequire(import.meta.url)('node:test') as typeof import('node:test'))
  const files = new ManyFiles()
  const isInherited = !isMainThread || (process.env[MARKER] ?? String(process.pid)) !== String(process.pid)
  const setup: Setup = { files, waiting: isInherited ? [] : undefined }
  if (!isInherited) warnOfEarlierSetupFiles(preloads, 'among --require and --import, of which --require runs sooner')
  process.env[MARKER] = String(process.pid)
  if (!sharesProcess && process.argv[1]) files.load(process.argv[1])

  let first: NodeTest | undefined
  onTestPrototype((prototype, test) => {
    first = test
    arrangeStarts(new Patcher(), prototype)
    wrapTests(new Patcher(), prototype, files, (root) => reportVerdict(files, root))
    wrapSuiteHooks(new Patcher(), prototype, files)
    const { waiting = [] } = setup
    setup.waiting = undefined
    for (const add of waiting) add()
  })
  if (sharesProcess) {
    // The root exists already, and a hook is the one thing that leads to it without adding a test.
    nodeTest.beforeEach(() => {})
    watchEntryFile(first!.parentTest ?? first!, files)
  }
  process.on('exit', () => {
    leavePatchesInPlace()
    reportVerdict(files)
  })
  return setup
}

/** Adds shared options, or those of the test file `caller`. The first call attaches the setup to node:test. */
export function addSetup(options?: SetupOptions, caller?: string): void {
  const start = shared('how Node was started', () => unfaked(readStart))
  if (start.isRunner && !start.sharesProcess) return shared('node:test refusal', refuseTestsInThisProcess)
  const { files, waiting } = shared('node:test setup', () => install(start))
  if (waiting) waiting.push(() => files.add(options, caller))
  else files.add(options, caller)
}
