import { Server } from 'node:net'
import { dirname } from 'node:path'
import type { Patcher } from '@snowglobe/core'
import { realStatus } from '../disk/real.ts'
import { currentDisk } from './route.ts'

/** The kernel makes a Unix socket's file, and would answer a folder that is only in memory with a puzzling `EACCES`. */
export function explainSocketsInMemory(patcher: Patcher): void {
  patcher.wrap(Server.prototype, 'listen', (original) => {
    return function (this: Server, ...args: unknown[]) {
      const path = (args[0] as { path?: unknown } | undefined)?.path ?? args[0]
      const disk =
        typeof path === 'string' && Number.isNaN(Number(path)) && !/^[\0\\]/.test(path) ? currentDisk() : undefined
      const folder = disk && dirname(disk.absolute(path as string))
      if (!folder || realStatus(folder) || !disk.tree.peek(folder)) return original.apply(this, args)
      throw disk.refuse(`A socket cannot be made in ${folder}, which is only in memory. Add it to fs: { passthrough }.`)
    }
  })
}
