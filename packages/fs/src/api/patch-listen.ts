import { Server } from 'node:net'
import { dirname } from 'node:path'
import type { Patcher } from '@snowglobe/core'
import { realStatus } from '../disk/real.ts'
import { currentDisk } from './route.ts'

/** The kernel makes a Unix socket's file, so its folder has to be real. It would answer with a puzzling `EACCES`. */
export function patchListen(patcher: Patcher): void {
  patcher.wrap(Server.prototype, 'listen', (original) => {
    return function (this: Server, ...args: unknown[]) {
      const path = (args[0] as { path?: unknown } | undefined)?.path ?? args[0]
      const disk =
        typeof path === 'string' && Number.isNaN(Number(path)) && !/^[\0\\]/.test(path) ? currentDisk() : undefined
      const folder = disk && dirname(disk.absolute(path as string))
      if (!folder || realStatus(folder) || !disk.tree.peek(folder)) return original.apply(this, args)
      const stop = disk.sharing.admit({ what: 'a Unix socket', needs: [], mentions: [disk.absolute(path as string)] })
      try {
        if (realStatus(folder)) return original.apply(this, args)
      } finally {
        stop()
      }
      throw disk.refuse(`A socket cannot be made in ${folder}, which is only in memory. Add it to fs: { passthrough }.`)
    }
  })
}
