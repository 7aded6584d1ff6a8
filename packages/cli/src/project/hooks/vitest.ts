import { join, resolve, sep } from 'node:path'
import { VITEST_SETUP_FILE } from '../protocol.ts'
import { describe, folder, isWanted, loadsSnowglobe, log, logProject, request, requirePart } from './channel.ts'

// The types of vitest/node would bring those of the DOM into every package.
interface TestProject {
  config: { root: string; setupFiles: string[]; browser: { enabled: boolean }; env?: { TZ?: string } }
  vite: { config: { configFile?: string; server: { fs: { allow: string[] } } } }
  globTestFiles(filters?: string[]): Promise<{ testFiles: string[]; typecheckTestFiles: string[] }>
}

interface Vitest {
  version: string
  config: { snapshotOptions: { updateSnapshot: string } }
  vite: TestProject['vite']
  projects: TestProject[]
}

interface TestCase {
  fullName: string
  result(): { state: 'passed' | 'failed' | 'skipped' | 'pending'; errors?: unknown[] }
  diagnostic(): { duration: number } | undefined
}

interface TestModule {
  moduleId: string
  project: TestProject
  errors(): unknown[]
  children: { allTests(): Iterable<TestCase>; allSuites(): Iterable<{ errors(): unknown[] }> }
}

/** Vitest makes no promise that a change to its resolved config has an effect, or that it keeps this shape. */
function checkShape({ version, config, projects }: Vitest): void {
  const check = (isThere: unknown, part: string): void => requirePart(isThere, part, `vitest ${version}`)
  check(config.snapshotOptions?.updateSnapshot, 'snapshotOptions.updateSnapshot in its config')
  for (const project of projects) {
    check(project.globTestFiles, "a project's globTestFiles()")
    check(Array.isArray(project.config.setupFiles), "the list of a project's setupFiles")
    check(Array.isArray(project.vite.config.server.fs?.allow), "Vite's list server.fs.allow")
  }
}

function narrow(project: TestProject): void {
  const findFiles = project.globTestFiles.bind(project)
  const wanted = (files: string[]): string[] => files.filter((file) => isWanted(resolve(file)))
  project.globTestFiles = async (filters) => {
    const found = await findFiles(filters)
    return { testFiles: wanted(found.testFiles), typecheckTestFiles: wanted(found.typecheckTestFiles) }
  }
}

function addSetup({ config, vite }: TestProject): void {
  const file = join(folder, VITEST_SETUP_FILE).replaceAll(sep, '/')
  config.setupFiles.unshift(file)
  // For a DOM, Vite serves only the files that a browser may ask for.
  vite.config.server.fs.allow.push(file)
}

/** Gives each of Vitest's projects the setup, which no flag can, and logs each test's result. */
export default class VitestReporter {
  readonly #logged = new WeakSet<TestModule>()

  onInit(vitest: Vitest): void {
    checkShape(vitest)
    if (request.record) vitest.config.snapshotOptions.updateSnapshot = 'none'
    for (const project of vitest.projects) {
      const { config, vite } = project
      if (request.only) narrow(project)
      if (config.browser.enabled) continue
      const { root, setupFiles, env } = config
      const isSetUp = setupFiles.some((file) => loadsSnowglobe(file, 'vitest'))
      const configs = {
        config: vite.config.configFile || undefined,
        rootConfig: vitest.vite.config.configFile || undefined,
      }
      logProject({ root: resolve(root), setupFiles, isSetUp, ...configs }, env?.TZ)
      if (request.settings) addSetup(project)
    }
  }

  onTestModuleCollected(): void {
    this.onTestCaseResult()
  }

  onTestCaseResult(): void {
    if (request.record) log({ type: 'progress' })
  }

  onTestModuleEnd(module: TestModule): void {
    if (!request.record || this.#logged.has(module)) return
    this.#logged.add(module)
    const place = { type: 'test', file: resolve(module.moduleId), root: resolve(module.project.config.root) } as const
    for (const test of module.children.allTests()) {
      const { state, errors = [] } = test.result()
      const status = state === 'pending' ? 'skipped' : state
      const error = state === 'failed' ? describe(errors) : undefined
      log({ ...place, name: test.fullName, status, error, milliseconds: test.diagnostic()?.duration })
    }
    const errors = [module, ...module.children.allSuites()].flatMap((suite) => suite.errors())
    if (errors.length > 0) log({ ...place, name: '', status: 'failed', error: describe(errors) })
  }

  onTestRunEnd(modules: readonly TestModule[], unhandled: readonly { VITEST_TEST_PATH?: string }[]): void {
    // Vitest 3 announces no end for a file that failed to load.
    for (const module of modules) this.onTestModuleEnd(module)
    for (const error of request.record ? unhandled : []) {
      const file = error.VITEST_TEST_PATH ? resolve(error.VITEST_TEST_PATH) : ''
      log({ type: 'test', file, name: '', status: 'failed', error: describe([error]) })
    }
  }
}
