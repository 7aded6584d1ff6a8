import fs from 'node:fs'
import { installAlone, type Fake, type Patcher, type Restorable, type Supplies } from '@snowglobe/core'
import { patchComposites } from './api/patch-composites.ts'
import { patchCwd } from './api/patch-cwd.ts'
import { patchEnvFile } from './api/patch-env-file.ts'
import { patchListen } from './api/patch-listen.ts'
import { patchOperations } from './api/patch-operations.ts'
import { patchHeapSnapshots, patchReport } from './api/patch-reports.ts'
import { patchStreamsAndWatchers } from './api/patch-streams.ts'
import { currentDisk } from './api/route.ts'
import type { FsControls } from './controls.ts'
import { sweep } from './hand-over/sweep.ts'
import { endAtExit } from './hand-over/unfinished.ts'
import { warnOfEarlyCopies } from './libraries/graceful-fs.ts'
import { MemoryDisk } from './memory-disk.ts'
import { parseFsOptions, type FsOptions, type FsSettings } from './options.ts'
import { patchOutsiders } from './outsiders/index.ts'

export type { FsChanges } from './changes.ts'
export type { FsControls } from './controls.ts'
export type { FsFault, FsOperation } from './faults.ts'
export type { FileEntry, Files, Snapshot } from './files.ts'
export type { FsOptions } from './options.ts'
export type { PathPattern } from './patterns.ts'

/** A function that this Node has and we do not know must not reach the real disk. */
function refuseTheRest(patcher: Patcher, faked: readonly string[]): void {
  for (const target of [fs, fs.promises]) {
    for (const name of Object.keys(target)) {
      if (!/^[a-z]/.test(name) || name === 'promises' || faked.includes(name.replace(/Sync$/, ''))) continue
      patcher.wrap(target, name, (original) => (...args: unknown[]) => {
        const disk = currentDisk()
        if (disk) throw disk.refuse(`The memory disk has no fs.${name}(). Call it inside env.real(), or use fs: false.`)
        return original(...args)
      })
    }
  }
}

/** The memory disk, as a fake for a world. */
export const fsFake: Fake<FsSettings, MemoryDisk> = {
  name: 'fs',
  parse: (options) => parseFsOptions(options),
  create: (world, supplies) => new MemoryDisk(world, supplies),
  patchNode(patcher) {
    warnOfEarlyCopies()
    sweep()
    endAtExit(patcher)
    patchListen(patcher)
    patchHeapSnapshots(patcher)
    patchOutsiders(patcher)
    refuseTheRest(patcher, [
      ...patchOperations(patcher),
      ...patchComposites(patcher),
      ...patchStreamsAndWatchers(patcher),
    ])
  },
  patchRealm(patcher, realm) {
    if (!realm.process) return
    patchCwd(patcher, realm.process)
    patchEnvFile(patcher, realm.process)
    patchReport(patcher, realm.process)
  },
}

/** Installs a memory disk, and no other fake, until `restore()`. `supplies` may give it a clock and a seed. */
export function installFs(options: FsOptions = {}, supplies?: Partial<Supplies>): FsControls & Restorable {
  return installAlone(fsFake, options, supplies)
}
