import { whenLoaded, type Patcher } from '@snowglobe/core'
import { patchAddons } from './addons.ts'
import { patchChildren } from './children.ts'
import { patchRequire } from './modules.ts'
import { patchSqlite } from './sqlite.ts'
import { patchWorkers } from './workers.ts'

/** Patches every way to start something that uses the real disk by itself. */
export function patchOutsiders(patcher: Patcher): void {
  for (const patch of [patchChildren, patchWorkers, patchRequire, patchAddons]) patch(patcher)
  whenLoaded<{ DatabaseSync: Function }>(patcher, 'sqlite', (sqlite) => patchSqlite(patcher, sqlite))
}
