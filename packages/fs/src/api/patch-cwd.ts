import { isMainThread } from 'node:worker_threads'
import type { Patcher } from '@snowglobe/core'
import { Errno, syscall } from '../disk/errno.ts'
import { SEARCH } from '../disk/inode.ts'
import { enterReal, realCwd, realStatus } from '../disk/real.ts'
import { platform } from '../platform/index.ts'
import { currentDisk, diskInUse } from './route.ts'

/** Lets a test work in a folder that is only in memory. Where the folder is real too, the process moves as well. */
export function patchCwd(patcher: Patcher, target: NodeJS.Process): void {
  patcher.wrap(target, 'cwd', (original) => () => diskInUse()?.memoryCwd ?? original.call(target))
  patcher.wrap(target, 'chdir', (original) => (path: unknown) => {
    const disk = currentDisk()
    if (!disk || typeof path !== 'string') return original.call(target, path)
    const { tree } = disk
    const isShared = disk.passesThrough(path)
    const enter = () => {
      const inode = tree.find(path)
      if (!inode.folder) throw new Errno(platform.notAFolder)
      inode.require(SEARCH)
      return inode
    }
    const folder = isShared ? undefined : syscall('chdir', disk.memoryCwd ?? realCwd(), enter, path)
    const absolute = folder?.path ?? disk.absolute(path)
    const isReal = isShared || (isMainThread && realStatus(absolute)?.isDirectory())
    if (isReal) enterReal(() => original.call(target, absolute))
    tree.cwd = isReal ? undefined : folder
    tree.forgetCwd()
  })
}
