import type { EventEmitter } from 'node:events'
import { resolve } from 'node:path'
import type { Outcome } from '../protocol.ts'
import { describe, hasSetup, log, logProject } from './channel.ts'

interface Runnable {
  type?: string
  file?: string
  parent?: { file?: string }
  ctx?: { currentTest?: { file?: string } }
  titlePath(): string[]
}

const startFolder = process.cwd()

function note(status: Outcome['status'], test: Runnable, ...errors: unknown[]): void {
  const file = test.file ?? test.parent?.file ?? test.ctx?.currentTest?.file
  const name = test.type === 'hook' ? '' : test.titlePath().join(' > ')
  log({ type: 'test', file: file ? resolve(startFolder, file) : '', name, status, error: describe(errors) })
}

/** Logs each test's result. */
export default class MochaReporter {
  constructor(runner: EventEmitter) {
    logProject({ root: startFolder, isSetUp: hasSetup() })
    runner.on('pass', (test: Runnable) => note('passed', test))
    runner.on('pending', (test: Runnable) => note('skipped', test))
    runner.on('fail', (test: Runnable, error: unknown) => note('failed', test, error))
  }
}
