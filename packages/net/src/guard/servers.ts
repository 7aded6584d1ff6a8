import { Server } from 'node:net'
import type { Patcher } from '@snowglobe/core'
import { addresses, known } from './listeners.ts'
import { noteClosing, noteListener, noteStarting } from './own-servers.ts'

/** Follows this process's TCP and Unix servers. */
export function watchServers(patcher: Patcher): void {
  // With no patches, a server could move unseen.
  patcher.onUndo(() => known.forEach((listener) => addresses.delete(listener)))
  patcher.wrap(Server.prototype, 'listen', (original) => {
    return function (this: Server, ...args: unknown[]) {
      noteListener(this)
      addresses.delete(this)
      const result: unknown = original.apply(this, args)
      if (!this.listening) noteStarting(this, args)
      return result
    }
  })
  patcher.wrap(Server.prototype, 'close', (original) => {
    return function (this: Server, ...args: unknown[]) {
      if (this.listening) noteClosing(this)
      addresses.delete(this)
      return original.apply(this, args)
    }
  })
}
