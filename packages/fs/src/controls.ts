import { changes, routesTo, type FsChanges } from './changes.ts'
import { closeDescriptor } from './descriptors.ts'
import { syscall } from './disk/errno.ts'
import type { Inode } from './disk/inode.ts'
import type { FsFault } from './faults.ts'
import { parseFiles, plant, type Files, type Snapshot } from './files.ts'
import type { MemoryDisk } from './memory-disk.ts'
import { parsePath } from './patterns.ts'
import { platform } from './platform/index.ts'
import { snapshot, type Selection } from './snapshot.ts'

/** `env.fs`. No fault or latency applies to these. */
export interface FsControls {
  /** Adds files, as the `files` option does. They count as synced, and not as changes. */
  write(files: Files): void
  /** All that is under `dir`, real files included. With no `dir`, all that is in memory or has been handed over. */
  snapshot(dir?: string | URL): Snapshot
  /** How the disk differs from the real one and the given files. */
  changes(): FsChanges
  /** Makes matching calls fail with a system error. */
  fail(fault: FsFault): void
  /** Cuts the power: data that was never synced is lost, and open descriptors and watchers die. */
  crash(): void
}

function dropUnsynced(inode: Inode | null): void {
  inode?.content?.dropUnsynced()
  inode?.folder?.entries.forEach(dropUnsynced)
}

/** Leaves out what is unchanged on the real disk. */
function testsOwn(disk: MemoryDisk): Selection {
  const owner = disk.sharing.handOver?.owner
  // What an outsider has made where it was told to is the test's too, though the test may never have looked at it.
  const routes = routesTo(
    [...(owner?.claims.tops ?? [])].filter((path) => !owner!.baselineAt(path) && owner!.extentAt(path)),
  )
  return ({ folder, shared, path }) => {
    if (shared && !owner?.baselineAt(path)?.at(path)) return undefined
    const changed = [...folder!.entries].flatMap(([name, inode]) => (inode?.detached ? name : []))
    return [...new Set([...changed, ...(routes.get(path) ?? [])])].sort()
  }
}

export function createControls(disk: MemoryDisk): FsControls {
  return {
    write: (files) => plant(disk.tree, parseFiles('files for write()', files), disk.first.given),
    snapshot(dir) {
      if (dir === undefined) return snapshot(disk.tree, disk.tree.root, platform.rootPath, testsOwn(disk))
      const path = parsePath('folder for snapshot()', dir)
      return snapshot(
        disk.tree,
        syscall('scandir', path, () => disk.tree.find(path)),
        path,
        undefined,
        typeof dir === 'string' && /^\/(?!\/)/.test(dir) ? platform.portable : platform.shown,
      )
    },
    changes: () => changes(disk.tree, disk.first),
    fail: (fault) => disk.faults.add(fault),
    crash() {
      disk.world.record('crash', 'the disk lost its unsynced data')
      if (disk.sharing.handOver?.hasFiles)
        disk.world.warn('crash() has left the files that were handed over as they are: they count as synced.')
      disk.boots++
      disk.descriptors.forEach(closeDescriptor)
      for (const watcher of disk.watchers) watcher.stop()
      dropUnsynced(disk.tree.root)
    },
  }
}
