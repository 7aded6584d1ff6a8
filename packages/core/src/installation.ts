import { syncBuiltinESMExports } from 'node:module'
import { throwAll } from './errors.ts'
import { Patcher } from './patcher.ts'
import { unfaked } from './routing.ts'
import { state } from './state.ts'

/** A global object: Node's own, or the one that Jest or a `vm` pool gives a test file. */
export type Realm = typeof globalThis

/** Dispatchers that are installed once, and ask on each call which world answers. */
export interface PatchSet {
  readonly name: string
  /** Patches Node's modules, which all realms share. */
  patchNode?(patcher: Patcher): void
  /** Patches the globals of one realm. */
  patchRealm?(patcher: Patcher, realm: Realm): void
}

export interface Installation {
  holders: number
  /** Set once the process is about to end. */
  isFinal?: boolean
  readonly sets: Map<string, PatchSet>
  /** In the order of installation, since two sets may wrap one property. */
  readonly patchers: Patcher[]
  readonly realmPatchers: Map<Realm, Patcher>
}

function atomically(patch: (patcher: Patcher) => void): Patcher {
  const patcher = new Patcher()
  try {
    unfaked(() => patch(patcher))
  } catch (error) {
    throwAll([error, ...patcher.undo()])
  }
  return patcher
}

/** Keeps all patches installed until the returned function is called, which gives any errors of the undo. */
export function holdPatches(): () => unknown[] {
  const installation: Installation = (state.installation ??= {
    holders: 0,
    sets: new Map(),
    patchers: [],
    realmPatchers: new Map(),
  })
  installation.holders++
  return () => {
    if (--installation.holders > 0) return []
    state.installation = undefined
    const patchers = [...installation.patchers, ...installation.realmPatchers.values()]
    const errors = patchers.reverse().flatMap((patcher) => patcher.undo(installation.isFinal))
    if (!installation.isFinal) unfaked(syncBuiltinESMExports)
    return errors
  }
}

/** Says that the process ends with its last world. The dispatchers then stay, and pass each call on. */
export function leavePatchesInPlace(): void {
  if (state.installation) state.installation.isFinal = true
}

const isInstalled = ({ name }: PatchSet): boolean => state.installation!.sets.has(name)

/** Installs those of `sets` that are not yet installed. Call it while patches are held. */
export function installPatches(sets: readonly PatchSet[]): void {
  const installation = state.installation!
  if (sets.every(isInstalled)) return
  const missing = sets.filter((set) => !isInstalled(set))
  const patcher = atomically((patcher) => {
    for (const set of missing) {
      set.patchNode?.(patcher)
      set.patchRealm?.(patcher, globalThis)
      for (const [realm, realmPatcher] of installation.realmPatchers) set.patchRealm?.(realmPatcher, realm)
    }
  })
  installation.patchers.push(patcher)
  for (const set of missing) installation.sets.set(set.name, set)
  unfaked(syncBuiltinESMExports)
}

/** Patches another realm's globals too, until the returned function is called. Call it while patches are held. */
export function attachRealm(realm: Realm): () => unknown[] {
  const { sets, realmPatchers } = state.installation!
  if (realm === globalThis || realmPatchers.has(realm)) return () => []
  const patcher = atomically((patcher) => sets.forEach((set) => set.patchRealm?.(patcher, realm)))
  realmPatchers.set(realm, patcher)
  return () => {
    realmPatchers.delete(realm)
    return patcher.undo()
  }
}

/** Patches again what another tool has reset, as `vi.useRealTimers()` does to `Date` after `vi.setSystemTime()`. */
export function repairPatches(): void {
  state.installation?.patchers.forEach((patcher) => patcher.repair())
  state.installation?.realmPatchers.forEach((patcher) => patcher.repair())
}
