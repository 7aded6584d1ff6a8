import type { Socket } from 'node:dgram'
import { captureSite, type AnyFunction } from '@snowglobe/core'
import { currentNetwork } from '../current.ts'
import { describeTarget, hostTarget, type Target } from '../target.ts'
import { isOwnServer, wasOwnServer } from './own-servers.ts'

/** A connected socket knows its peer only by address, while a rule may name the host. */
const approved = new WeakMap<Socket, Target>()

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

function targetOf(call: 'connect' | 'send', socket: Socket, args: unknown[]): Target {
  if (call === 'connect') return approved.set(socket, targetIn(args)).get(socket)!
  const peer = peerOf(socket)
  return peer ? (approved.get(socket) ?? peer) : targetIn(args.slice(1))
}

/** Calls `original`, or refuses as the current network says. A refusal goes to the callback, as a real error would. */
export function departIfAllowed(
  call: 'connect' | 'send',
  socket: Socket,
  args: unknown[],
  original: AnyFunction,
): unknown {
  const network = currentNetwork()
  const target = targetOf(call, socket, args)
  if (!network || isOwnServer(target, 'udp') || network.allows(target)) return original.apply(socket, args)
  const callback = args.at(-1)
  if (wasOwnServer(target, 'udp')) {
    // To connect sends nothing, and a datagram for a closed port is lost without a word.
    if (call === 'connect') return original.apply(socket, args)
    return typeof callback === 'function' ? process.nextTick(callback, null, sizeOf(args)) : undefined
  }
  const url = `udp://${describeTarget(target)}`
  const error = network.refuse({ method: 'UDP', url, target, site: captureSite(), mockable: false })
  if (!error) return undefined
  process.nextTick(() =>
    typeof callback === 'function' ? callback(error) : socket.listenerCount('error') > 0 && socket.emit('error', error),
  )
  return undefined
}
