import type { Socket } from 'node:net'
import type { ConnectionOptions } from 'node:tls'
import { connectOptionsOf, type AnyFunction } from '@snowglobe/core'
import { runEscorted } from '../guard/departures.ts'
import { targetOf } from '../guard/socket-use.ts'
import { urlOf } from '../http/caller.ts'
import { Dial } from '../http/dial.ts'
import { connectInMemory } from '../http/gateway.ts'
import { MemorySocket } from '../http/memory-socket.ts'
import { isOursToAnswer } from '../http/ours.ts'
import { ownRequest, routeOver } from '../http/real-requests.ts'
import { currentNetwork } from '../current.ts'
import { hostTarget, type Target } from '../target.ts'

export interface Announcement {
  connectParams: { hostname: string; port: string; protocol: string }
  connector: unknown
}

/** The connections that undici has said it is about to make. */
export class Announcements {
  readonly #pending = new Set<{ target: Target; secure: boolean; connector: unknown; isNew: boolean }>()

  get isEmpty(): boolean {
    return this.#pending.size === 0
  }

  add(message: Announcement): void {
    const secure = message.connectParams.protocol === 'https:'
    const announced = { target: announcedTarget(message), secure, connector: message.connector, isNew: true }
    this.#pending.add(announced)
    queueMicrotask(() => (announced.isNew = false))
  }

  /** For a connector that has finished, perhaps with a socket that was never seen here. */
  remove(message: Announcement): void {
    const { host, port } = announcedTarget(message)
    const same = [...this.#pending].filter(
      ({ target, connector }) => connector === message.connector && target.host === host && target.port === port,
    )
    this.#pending.delete(same.find(({ isNew }) => !isNew) ?? same[0]!)
  }

  /** Whether a connection to `target` is undici's. One that a connector makes later has only its address to show it. */
  claims({ host, port, path }: Target, isSecure: boolean): boolean {
    const found = [...this.#pending].findLast(({ target, secure, isNew }) =>
      isNew
        ? path !== undefined || port === target.port
        : host === target.host && port === target.port && secure === isSecure,
    )
    return found !== undefined && this.#pending.delete(found)
  }
}

function announcedTarget({ connectParams: { hostname, port, protocol } }: Announcement): Target {
  return hostTarget(hostname, port || (protocol === 'https:' ? 443 : 80))
}

function connectFor(
  options: ConnectionOptions,
  secure: boolean,
  connect: (options: ConnectionOptions) => Socket,
): Socket {
  const plain = { ...options, socket: undefined, ALPNProtocols: secure ? ['http/1.1'] : undefined }
  const route = routeOver(targetOf(options), secure, () => connect(plain))
  if (options.socket) return connectInMemory(route).once('close', () => options.socket!.destroy())
  if (!options.lookup) return connectInMemory(route)
  let given: Socket | undefined
  const url = (): URL => urlOf('/', '', route)
  const dial = new Dial({ network: currentNetwork()!, route, url, deliver: (_, socket) => (given = socket) })
  dial.deliver(
    null,
    dial.run(() => connect(plain)),
  )
  return given!
}

// `tls.connect()` takes options after a port or a path, too.
function optionsIn(args: unknown[]): ConnectionOptions {
  const options = connectOptionsOf(args)
  const later = args.slice(1).find((arg) => typeof arg === 'object')
  return (later && options !== args[0] ? { ...options, ...later } : options) as ConnectionOptions
}

/** Calls `original`, which is `net.connect` or `tls.connect`, unless undici is to get a socket in memory. */
export function connectAnnounced(
  announcements: Announcements,
  secure: boolean,
  original: AnyFunction,
  args: unknown[],
): unknown {
  const options = optionsIn(args)
  if (!options.socket && announcements.isEmpty) return original(...args)
  const callback = args.find((arg) => typeof arg === 'function') as AnyFunction | undefined
  const target = targetOf(options)
  const isUndici = !options.socket && !ownRequest.making && announcements.claims(target, secure)
  const url = (): URL => urlOf('/', '', { target, secure })
  if (!(options.socket instanceof MemorySocket) && !(isUndici && isOursToAnswer(target, url))) return original(...args)
  const socket = runEscorted(undefined, () => connectFor(options, secure, original))
  return callback ? socket.once(secure ? 'secureConnect' : 'connect', callback) : socket
}
