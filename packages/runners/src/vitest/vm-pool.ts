import { isBuiltin } from 'node:module'
import { runInThisContext, type SyntheticModule } from 'node:vm'
import { attachRealm, Patcher, requirePrivate, type Realm } from '@snowglobe/core'
import { keepVitestClockReal } from '../libraries/jsdom.ts'
import { addWebGlobals } from '../shared/web-globals.ts'

interface VmContext {
  externalModulesExecutor?: { cjs?: { moduleCache?: Map<string, SyntheticModule> } }
}

// These pools make their own modules of Node's built-ins, which `syncBuiltinESMExports()` does not reach.
function syncBuiltins({ externalModulesExecutor }: VmContext): void {
  const modules = externalModulesExecutor?.cjs?.moduleCache
  requirePrivate(modules, "a vm pool's cache of modules", { package: 'vitest' })
  for (const [id, module] of modules) {
    if (!isBuiltin(id) || module.status !== 'evaluated') continue
    const { default: exports, ...named } = module.namespace as { default: Record<string, unknown> }
    for (const [name, value] of Object.entries(named)) {
      if (typeof value === 'function') module.setExport(name, exports[name])
    }
  }
}

/**
 * Under a `vm` pool, Snowglobe runs in the test file's realm, while `fetch` and the DOM run in Node's. This patches
 * that one too, and returns the undo.
 */
export function reachOutOfVm(): () => unknown[] {
  const context = (globalThis as { __vitest_vm_context__?: VmContext }).__vitest_vm_context__
  if (!context) return () => []
  syncBuiltins(context)
  const nodeRealm = runInThisContext('globalThis') as Realm
  addWebGlobals(globalThis, nodeRealm)
  const detach = attachRealm(nodeRealm)
  const patcher = new Patcher()
  keepVitestClockReal(patcher, nodeRealm)
  return () => [...patcher.undo(), ...detach()]
}
