import { Socket } from 'node:dgram'
import type { Patcher } from '@snowglobe/core'
import { departIfAllowed } from './datagram-use.ts'
import { noteClosing, noteListener } from './own-servers.ts'

/** Guards UDP. */
export function guardDatagrams(patcher: Patcher): void {
  patcher.wrap(Socket.prototype, 'bind', (original) => {
    return function (this: Socket, ...args: unknown[]) {
      noteListener(this)
      return original.apply(this, args)
    }
  })
  patcher.wrap(Socket.prototype, 'close', (original) => {
    return function (this: Socket, ...args: unknown[]) {
      noteClosing(this)
      return original.apply(this, args)
    }
  })
  for (const name of ['connect', 'send'] as const) {
    patcher.wrap(Socket.prototype, name, (original) => {
      return function (this: Socket, ...args: unknown[]) {
        return departIfAllowed(name, this, args, original)
      }
    })
  }
}
