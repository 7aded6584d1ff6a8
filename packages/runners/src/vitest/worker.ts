import { dirname, isAbsolute } from 'node:path'
import {
  announceImport,
  currentFake,
  currentWorld,
  requirePrivate,
  unsupported,
  type AnyFunction,
} from '@snowglobe/core'

/** The parts of Vitest's state in a worker that no public API gives to a setup file. */
export interface WorkerState {
  filepath: string
  config: { root: string; name?: string }
  rpc: Record<string, AnyFunction>
}

const VITEST = { package: 'vitest' }
const MODULE_CALLS = new Set(['fetch', 'resolve', 'resolveId', 'transform', 'fetchWarmModules'])
/** Reports of a test's progress, and birpc's own members. */
const OTHER_CALLS = /^(on[A-Z]|\$|then$)/

export function workerState(): WorkerState {
  const state = (globalThis as { __vitest_worker__?: WorkerState }).__vitest_worker__
  if (state) return state
  throw unsupported("snowglobe/vitest only works in Vitest's setupFiles or in a test file, not in its config.")
}

/** Vite names a module by its path, by a URL, or by its path from the project's root. */
function announce(root: string, [id, importer]: unknown[]): void {
  if (typeof id !== 'string' || !currentFake('fs')) return
  const specifier = id.replace(/[?#].*/s, '').replace(/^\/@(fs|id)(\/(?=[a-z]:|\/)|(?=\/))/i, '')
  const folder = typeof importer === 'string' && isAbsolute(importer) ? dirname(importer) : root
  announceImport(specifier, folder, true)
  if (specifier.startsWith('/') && !specifier.startsWith(root)) announceImport(`.${specifier}`, root, true)
}

/** A call that is not on our list and is answered with a module has been renamed, and imports would race the clock. */
function watchForModule(name: string, reply: unknown): unknown {
  if (!(reply instanceof Object && 'then' in reply)) return reply
  return (reply as Promise<unknown>).then((value) => {
    const isModule = ['code', 'externalize', 'cached', 'url'].some((field) => field in Object(value))
    requirePrivate(!isModule, `the call that fetches a module by one of its usual names, and not '${name}'`, VITEST)
    return value
  })
}

/**
 * An `import()` in a test goes to Vitest's main process, which sees the real disk and where no async hook sees it.
 * Returns the undo.
 */
export function holdTimeForImports(worker: WorkerState): () => void {
  const { rpc } = worker
  requirePrivate(rpc, "a worker's calls to its main process", VITEST)
  worker.rpc = new Proxy(rpc, {
    get(target, name: string) {
      if (typeof name !== 'string' || OTHER_CALLS.test(name)) return target[name]
      if (!MODULE_CALLS.has(name))
        return typeof target[name] === 'function'
          ? new Proxy(target[name], { apply: (call, _, args) => watchForModule(name, call(...args)) })
          : target[name]
      return (...args: unknown[]) => {
        if (name !== 'fetchWarmModules') announce(worker.config.root, args)
        const reply = target[name]!(...args) as Promise<unknown>
        const release = currentWorld()?.hold({ what: 'an import', openEnded: false })
        return release ? reply.finally(release) : reply
      }
    },
  })
  return () => (worker.rpc = rpc)
}
