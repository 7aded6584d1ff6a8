import { createHook, executionAsyncResource } from 'node:async_hooks'
import type { EventEmitter } from 'node:events'
import { describe, hasSetup, log, logProject, requirePart } from './channel.ts'

interface TestEvent {
  name: string
  nesting: number
  file?: string
  skip?: unknown
  todo?: unknown
  details?: { type?: string; duration_ms?: number; error?: Error & { failureType?: string } }
}

/** The first test that Node makes. */
interface Root {
  reporter?: EventEmitter
  config?: { updateSnapshots?: boolean }
}

const NODE = `Node ${process.version}`

// A reporter can only be added by a flag, and only if the user has given each of theirs a destination.
function onEvents(listen: (events: EventEmitter, root: Root) => void): void {
  // node:test listens for crashes as soon as it has made its root, which the hook must have seen by then.
  function expectNoRoot(event: string | symbol): void {
    const isRoot =
      event === 'uncaughtException' && /^ +at .*node:internal\/test_runner\/harness/m.test(new Error().stack ?? '')
    requirePart(!isRoot, "the async resource 'Test' of node:test", NODE)
  }
  process.on('newListener', expectNoRoot)
  const hook = createHook({
    init(_id, type, _trigger, test: Root) {
      // The root and its tests share one stream of events. A hook has its own.
      if (type !== 'Test' || test.constructor.name === 'TestHook') return
      hook.disable()
      process.off('newListener', expectNoRoot)
      queueMicrotask(() => {
        requirePart(test.reporter?.on, "the stream of node:test's events", NODE)
        listen(test.reporter, test)
      })
    },
  }).enable()
}

/** Calls back when the root of the tests exists. With no isolation, some Nodes make it after `--require` and some before. */
export function whenRootExists(callback: () => void): void {
  if (executionAsyncResource().constructor?.name === 'Test') callback()
  else onEvents(callback)
}

function keepSnapshots({ config }: Root): void {
  if (!process.execArgv.includes('--test-update-snapshots')) return
  requirePart(config?.updateSnapshots, "updateSnapshots in node:test's config", NODE)
  config.updateSnapshots = false
}

/** Logs the result of each node:test test of this process, which runs the file `entry` or many. */
export function recordNodeTests(entry: string, hasManyFiles: boolean): void {
  const names: string[] = []
  const crashes: unknown[] = []
  const root = process.cwd()
  let file = entry
  let hasFailed = false

  function note({ name, nesting, skip, todo, details = {} }: TestEvent): void {
    const { error, type } = details
    const isSkipped = (skip ?? todo ?? false) !== false
    if (type === 'suite' && (!error || error.failureType === 'subtestsFailed')) return
    hasFailed ||= Boolean(error) && !isSkipped
    log({
      type: 'test',
      file,
      name: type === 'suite' ? '' : [...names.slice(0, nesting), name].join(' > '),
      status: isSkipped ? 'skipped' : error ? 'failed' : 'passed',
      error: error && describe([error]),
      // The time of a test with subtests holds theirs.
      milliseconds: names.length > nesting + 1 ? undefined : details.duration_ms,
    })
  }

  onEvents((events, rootTest) => {
    keepSnapshots(rootTest)
    events.once('test:start', () => logProject({ root, isSetUp: hasSetup() }))
    events.on('test:start', (test: TestEvent) => {
      names.splice(test.nesting, Infinity, test.name)
      if (hasManyFiles && test.nesting === 0) file = test.file ?? file
    })
    events.on('test:pass', note).on('test:fail', note)
  })
  process.on('uncaughtExceptionMonitor', (error) => crashes.push(error))
  // Added as the process ends, so that it comes after the listeners that set the exit code.
  const noteExit = (): void => {
    if (process.exitCode && !hasFailed)
      log({ type: 'test', file, name: '', status: 'failed', error: describe(crashes) ?? 'Its process failed.' })
  }
  process.on('exit', noteExit).on('beforeExit', () => process.off('exit', noteExit).on('exit', noteExit))
}
