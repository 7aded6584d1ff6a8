import { isBuiltin } from 'node:module'
import { runInThisContext, type SyntheticModule } from 'node:vm'
import { attachRealm, ownSymbol, Patcher, real, unfaked, type Realm } from '@snowglobe/core'
import { addWebGlobals } from '../shared/web-globals.ts'

interface VmContext {
  externalModulesExecutor?: { cjs?: { moduleCache?: Map<string, SyntheticModule> } }
}

// These pools make their own modules of Node's built-ins, which `syncBuiltinESMExports()` does not reach.
function syncBuiltins({ externalModulesExecutor }: VmContext): void {
  for (const [id, module] of externalModulesExecutor?.cjs?.moduleCache ?? []) {
    if (!isBuiltin(id) || module.status !== 'evaluated') continue
    const { default: exports, ...named } = module.namespace as { default: Record<string, unknown> }
    for (const [name, value] of Object.entries(named)) {
      if (typeof value === 'function') module.setExport(name, exports[name])
    }
  }
}

// Vitest times tests with the window's timers and clock, and those of jsdom call Node's, which are patched.
function keepRunnerClockReal(patcher: Patcher, nodeRealm: Realm): void {
  const timers = Reflect.get(globalThis, ownSymbol(globalThis, 'vitest:SAFE_TIMERS') ?? '') as object | undefined
  for (const name of timers ? ['setTimeout', 'setInterval'] : []) {
    patcher.wrap(
      timers!,
      name,
      (original) =>
        (...args: unknown[]) =>
          unfaked(() => original(...args)),
    )
  }
  const { performance } = nodeRealm
  const get = (_: object, key: PropertyKey): unknown => {
    const value: unknown = key === 'now' ? real.monotonic : Reflect.get(performance, key)
    return typeof value === 'function' ? value.bind(performance) : value
  }
  patcher.define(nodeRealm, 'performance', { value: new Proxy({}, { get }) })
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
  if ('jsdom' in globalThis) keepRunnerClockReal(patcher, nodeRealm)
  return () => [...patcher.undo(), ...detach()]
}
