import { Socket } from 'node:dgram'
import { captureSite, type AnyFunction, type Patcher } from '@snowglobe/core'
import { currentNetwork } from '../current.ts'
import { describeTarget, hostTarget, type Target } from '../target.ts'
import { isOwnServer, noteClosing, noteListener, wasOwnServer } from './own-servers.ts'

function peerOf(socket: Socket): Target | undefined {
  try {
    const { address, port } = socket.remoteAddress()
    return hostTarget(address, port)
  } catch {
    return undefined // Not connected.
  }
}

function targetIn(args: unknown[]): Target {
  const at = args.findLastIndex((arg) => typeof arg === 'number' || (typeof arg === 'string' && /^\d+$/.test(arg)))
  return hostTarget(
    args.slice(at + 1).find((arg) => typeof arg === 'string'),
    args[at] as number,
  )
}

function sizeOf([message, offset, length]: unknown[]): number {
  if (typeof offset === 'number' && typeof length === 'number') return length
  return [message].flat().reduce<number>((sum, part) => sum + Buffer.byteLength(part as string), 0)
}

/** Guards UDP. A refusal goes to the call's callback, as a real error would. */
export function guardDatagrams(patcher: Patcher): void {
  const approved = new WeakMap<Socket, Target>()

  function guarded(
    findTarget: (socket: Socket, args: unknown[]) => Target,
    isConnect = false,
  ): (original: AnyFunction) => AnyFunction {
    return (original) =>
      function (this: Socket, ...args: unknown[]) {
        const network = currentNetwork()
        const target = findTarget(this, args)
        if (!network || isOwnServer(target, 'udp') || network.allows(target)) return original.apply(this, args)
        const callback = args.at(-1)
        if (wasOwnServer(target, 'udp')) {
          // To connect sends nothing, and a datagram for a closed port is lost without a word.
          if (isConnect) return original.apply(this, args)
          return typeof callback === 'function' ? process.nextTick(callback, null, sizeOf(args)) : undefined
        }
        const url = `udp://${describeTarget(target)}`
        const error = network.refuse({ method: 'UDP', url, target, site: captureSite(), mockable: false })
        if (!error) return undefined
        process.nextTick(() =>
          typeof callback === 'function'
            ? callback(error)
            : this.listenerCount('error') > 0 && this.emit('error', error),
        )
        return undefined
      }
  }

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
  // A connected socket knows its peer only by address, while a rule may name the host.
  patcher.wrap(
    Socket.prototype,
    'connect',
    guarded((socket, args) => approved.set(socket, targetIn(args)).get(socket)!, true),
  )
  patcher.wrap(
    Socket.prototype,
    'send',
    guarded((socket, args) => {
      const peer = peerOf(socket)
      return peer ? (approved.get(socket) ?? peer) : targetIn(args.slice(1))
    }),
  )
}
