import { describe, hook, loadsSnowglobe, log, logProject, request } from './channel.ts'

interface ProjectConfig {
  rootDir: string
  setupFiles: string[]
  testEnvironment: string
  testEnvironmentOptions: object
}

interface TestFile {
  path: string
  context: { config: ProjectConfig }
}

interface FileResult {
  testExecError?: unknown
  failureMessage?: string | null
  testResults: { ancestorTitles: string[]; title: string; status: string; failureMessages: string[] }[]
}

/** Gives each of Jest's projects the environment, and logs each test's result. */
export default class JestReporter {
  readonly #seen = new WeakSet<object>()

  // The flag --env would give all projects one environment. Jest reads a file's config just after this call.
  onTestFileStart({ context }: TestFile): void {
    if (this.#seen.has(context)) return
    this.#seen.add(context)
    const { config } = context
    const { rootDir: root, testEnvironment: environment, setupFiles } = config
    logProject({ root, environment, setupFiles, isSetUp: loadsSnowglobe(environment, 'jest') })
    if (!request.settings) return
    const testEnvironmentOptions = { ...config.testEnvironmentOptions, snowglobeBase: config.testEnvironment }
    context.config = { ...config, testEnvironment: hook('jest-environment.cjs'), testEnvironmentOptions }
  }

  onTestCaseResult(): void {
    if (request.record) log({ type: 'progress' })
  }

  onTestFileResult(
    { path: file, context }: TestFile,
    { testResults, testExecError, failureMessage }: FileResult,
  ): void {
    if (!request.record) return
    const place = { type: 'test', file, root: context.config.rootDir } as const
    for (const { ancestorTitles, title, status, failureMessages } of testResults) {
      const known = status === 'passed' || status === 'failed' ? status : 'skipped'
      log({ ...place, name: [...ancestorTitles, title].join(' > '), status: known, error: describe(failureMessages) })
    }
    if (!testExecError) return
    const error = describe([failureMessage?.replace(/^.*Test suite failed to run\s*/, '') || testExecError])
    log({ ...place, name: '', status: 'failed', error })
  }
}
