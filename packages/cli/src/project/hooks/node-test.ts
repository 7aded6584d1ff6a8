import { createHook } from 'node:async_hooks'
import type { EventEmitter } from 'node:events'
import { describe, hasSetup, log, logProject } from './channel.ts'

interface TestEvent {
  name: string
  nesting: number
  file?: string
  skip?: unknown
  todo?: unknown
  details?: { type?: string; error?: Error & { failureType?: string } }
}

// A reporter can only be added by a flag, and only if the user has given each of theirs a destination.
function onEvents(listen: (events: EventEmitter) => void): void {
  const hook = createHook({
    init(_id, type, _trigger, root: { reporter?: EventEmitter }) {
      if (type !== 'Test') return
      hook.disable()
      queueMicrotask(() => {
        if (root.reporter?.on) return listen(root.reporter)
        throw new Error(`The node:test of Node ${process.version} is not one that this Snowglobe knows. Update it.`)
      })
    },
  }).enable()
}

/** Logs the result of each node:test test of this process, which runs the file `entry` or, under `--test`, many. */
export function recordNodeTests(entry: string): void {
  const hasManyFiles = process.execArgv.includes('--test')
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
    })
  }

  onEvents((events) => {
    logProject({ root, isSetUp: hasSetup() })
    events.on('test:start', (test: TestEvent) => {
      names[test.nesting] = test.name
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
