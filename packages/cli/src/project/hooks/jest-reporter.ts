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
  testEnvironmentOptions: object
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
    const testEnvironmentOptions = { ...config.testEnvironmentOptions, snowglobeBase: config.testEnvironment }
    const brought = { testEnvironment: hook('jest-environment.cjs'), runtime: runtime ?? hook('jest-runtime.cjs') }
    context.config = { ...config, ...brought, testEnvironmentOptions }
  }

  onRunComplete(): void {
    if (!this.#hasTeardown) exitIfLingering()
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
