import { leavePatchesInPlace, shared } from '@snowglobe/core'
import { parseSetup, Session, type SetupOptions } from '@snowglobe/env/runner'
import { unloadEarlyCopies } from '../libraries/graceful-fs.ts'
import { warnOfEarlierSetupFiles } from '../shared/earlier-setup.ts'
import { arrangeFile } from './arrange.ts'
import { Attempt } from './attempt.ts'
import { hasAroundHooks, useAroundHooks } from './hooks.ts'
import { checkOlderVitest, useOlderHooks } from './older-hooks.ts'
import { keepVitestFilesReal } from './places.ts'
import { explainSuiteErrors } from './suite-errors.ts'
import { reachOutOfVm } from './vm-pool.ts'
import { holdTimeForImports, workerState } from './worker.ts'

interface FileSetup {
  file: string
  session: Session
  end(): unknown[]
}

const active = shared<{ setup?: FileSetup | undefined }>('vitest setup', () => ({}))

/**
 * Gives every Vitest test its own env, with `options` as the shared settings. Call it in a file listed in
 * `setupFiles`. A further call, as at the top of a test file, adds to the settings for that file.
 */
export function setupTestEnv(options?: SetupOptions): void {
  const layers = parseSetup(options)
  const worker = workerState()
  const { filepath: file } = worker
  const config: typeof worker.config & { runner?: string; setupFiles?: string[]; isolate?: boolean; pool?: string } =
    worker.config
  if (active.setup?.file === file) return active.setup.session.configure(layers)
  // A file that failed to load, or whose tests were all skipped, ran no hook to end its setup.
  active.setup?.end()

  if (!hasAroundHooks) checkOlderVitest(config)
  warnOfEarlierSetupFiles(config.setupFiles ?? [], 'in setupFiles')
  unloadEarlyCopies()
  const session = new Session({ root: config.root, file }, layers)
  const leaveVm = reachOutOfVm()
  keepVitestFilesReal(worker)
  const stopHolding = holdTimeForImports(worker)
  const end = (): unknown[] => {
    active.setup = undefined
    stopHolding()
    return [...leaveVm(), ...session.end()]
  }
  active.setup = { file, session, end }

  const attach = hasAroundHooks ? useAroundHooks : useOlderHooks
  attach({
    beginFile(task) {
      arrangeFile(task, config.root)
      // Vitest is never idle between two tests, so the file's clock needs no pause.
      session.beginHooks()
    },
    beginTest: (test) => new Attempt(session, config.root, test),
    endFile(task) {
      // Before 4.1, a pool's own options could keep a worker for further files.
      if (hasAroundHooks && config.isolate && /^(forks|threads)$/.test(config.pool ?? '')) leavePatchesInPlace()
      const verdict = [...explainSuiteErrors(session, task), ...end()]
      import.meta.saveCompiledCode?.()
      return verdict
    },
  })
}
