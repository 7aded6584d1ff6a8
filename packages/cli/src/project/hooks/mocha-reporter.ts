import type { EventEmitter } from 'node:events'
import { resolve } from 'node:path'
import type { Outcome } from '../protocol.ts'
import { describe, exitIfLingering, hasSetup, log, logProject } from './channel.ts'
import { narrow, type Suite } from './mocha-files.ts'

interface Runnable {
  type?: string
  file?: string
  title: string
  duration?: number
  parent?: { file?: string; root?: boolean }
  ctx?: { currentTest?: { file?: string } }
  titlePath(): string[]
}

const startFolder = process.cwd()

function note(status: Outcome['status'], test: Runnable, ...errors: unknown[]): void {
  // Mocha lends a root hook the file of the first or the last test.
  const isRootHook = test.type === 'hook' && test.parent?.root
  const isForOneTest = /^"(before|after) each"/.test(test.title)
  const file = isRootHook ? isForOneTest && test.ctx?.currentTest?.file : (test.file ?? test.parent?.file)
  const name = test.type === 'hook' ? '' : test.titlePath().join(' > ')
  const path = file ? resolve(startFolder, file) : ''
  log({ type: 'test', file: path, name, status, error: describe(errors), milliseconds: test.duration })
}

/** Logs each test's result. */
export default class MochaReporter {
  constructor(runner: EventEmitter & { suite: Suite }) {
    // Before version 8, Mocha takes no root hooks from a module.
    narrow(runner.suite)
    logProject({ root: startFolder, isSetUp: hasSetup() })
    runner.on('pass', (test: Runnable) => note('passed', test))
    runner.on('pending', (test: Runnable) => note('skipped', test))
    runner.on('fail', (test: Runnable, error: unknown) => note('failed', test, error))
  }

  /** Mocha calls this after its global teardown. */
  done(failures: number, finish: (failures: number) => void): void {
    exitIfLingering(failures > 0)
    finish(failures)
  }
}
