import { createHash } from 'node:crypto'
import fs from 'node:fs'
import { join } from 'node:path'
import {
  describe,
  exitIfLingering,
  hook,
  loadsSnowglobe,
  log,
  logProject,
  request,
  requirePart,
  wasBroughtToJest,
} from './channel.ts'

interface ProjectConfig {
  rootDir: string
  setupFiles: string[]
  testEnvironment: string
  cacheDirectory: string
  runtime?: string
  globalTeardown?: string
}

interface TestFile {
  path: string
  context: { config: ProjectConfig }
}

interface FileResult {
  testExecError?: unknown
  failureMessage?: string | null
  testResults: {
    ancestorTitles: string[]
    title: string
    status: string
    failureMessages: string[]
    duration?: number
  }[]
}

/** A module for a project's environment with the setup. Jest's cache keys hold its path, so that is the same in every run. */
function standInFile({ cacheDirectory, testEnvironment }: ProjectConfig): string {
  const [own, base] = [hook('jest-environment.cjs'), testEnvironment].map((path) => JSON.stringify(path))
  const source = `module.exports = require(${own}).standInFor(${base})\n`
  const file = join(cacheDirectory, `snowglobe-${createHash('sha256').update(source).digest('hex').slice(0, 16)}.cjs`)
  if (fs.existsSync(file)) return file
  fs.mkdirSync(cacheDirectory, { recursive: true })
  // Another run may be reading it.
  fs.writeFileSync(`${file}.${process.pid}`, source)
  fs.renameSync(`${file}.${process.pid}`, file)
  return file
}

/** Gives each of Jest's projects the environment, and logs each test's result. */
export default class JestReporter {
  readonly #seen = new WeakSet<object>()
  /** A global teardown comes after the last report, and may take its time. */
  #hasTeardown: boolean
  #isChecked = false

  constructor({ globalTeardown }: { globalTeardown?: string }) {
    this.#hasTeardown = Boolean(globalTeardown)
  }

  // The flag --env would give all projects one environment. Jest reads a file's config just after this call.
  onTestFileStart({ context }: TestFile): void {
    if (this.#seen.has(context)) return
    this.#seen.add(context)
    const { config } = context
    this.#hasTeardown ||= Boolean(config.globalTeardown)
    const { rootDir: root, testEnvironment: environment, setupFiles, runtime } = config
    const isSetUp = [environment, runtime].some((file) => file && loadsSnowglobe(file, 'jest'))
    logProject({ root, environment, runtime, setupFiles, isSetUp })
    if (!request.settings) return
    context.config = { ...config, testEnvironment: standInFile(config), runtime: runtime ?? hook('jest-runtime.cjs') }
  }

  onRunComplete(_: unknown, { numFailedTestSuites }: { numFailedTestSuites: number }): void {
    if (!this.#hasTeardown) exitIfLingering(numFailedTestSuites > 0)
  }

  onTestCaseResult(): void {
    if (request.record) log({ type: 'progress' })
  }

  onTestFileResult(
    { path: file, context }: TestFile,
    { testResults, testExecError, failureMessage }: FileResult,
  ): void {
    const isBrought = context.config.runtime === hook('jest-runtime.cjs')
    if (isBrought && !this.#isChecked && testResults.some(({ status }) => status === 'passed')) {
      requirePart(wasBroughtToJest(), "a config that a reporter can change before a file's start", 'this Jest')
      this.#isChecked = true
    }
    if (!request.record) return
    const place = { type: 'test', file, root: context.config.rootDir } as const
    for (const { ancestorTitles, title, status, failureMessages, duration } of testResults) {
      const known = status === 'passed' || status === 'failed' ? status : 'skipped'
      const name = [...ancestorTitles, title].join(' > ')
      log({ ...place, name, status: known, error: describe(failureMessages), milliseconds: duration })
    }
    if (!testExecError) return
    const error = describe([failureMessage?.replace(/^.*Test suite failed to run\s*/, '') || testExecError])
    log({ ...place, name: '', status: 'failed', error })
  }
}
