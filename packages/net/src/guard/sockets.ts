import type { Http2Session } from 'node:http2'
import { Socket } from 'node:net'
import { captureSite, listen, ownSymbol, shared, type Patcher } from '@snowglobe/core'
import { connectionError } from '../faults.ts'
import { currentNetwork, type Network } from '../network.ts'
import { anotherToolIsInFront } from '../other-tools.ts'
import { describeTarget, hostTarget, type Target } from '../target.ts'
import { isOwnServer } from './own-servers.ts'

interface ConnectOptions {
  path?: string | null
  host?: string | null
  port?: string | number | null
}

/** As it loads, tsx looks for the process that may have started it. */
const TSX_PIPE = /[\\/]tsx-[^\\/]+[\\/]\d+\.pipe$/

/** Where each outgoing connection goes, and whether that is this process. */
const connections = shared('outgoing connections', () => new WeakMap<object, { target: Target; isOwn: boolean }>())

export function targetOf({ path, host, port }: ConnectOptions): Target {
  return path ? { path } : hostTarget(host, port)
}

function optionsOf([first, second]: unknown[]): ConnectOptions {
  if (Array.isArray(first)) return optionsOf(first)
  if (typeof first === 'object') return first ?? {}
  if (typeof first === 'string' && Number.isNaN(Number(first))) return { path: first }
  return { port: first as number, host: typeof second === 'string' ? second : undefined }
}

function refusal(network: Network, socket: Socket, target: Target, note?: string): Error {
  const method = 'encrypted' in socket ? 'TLS' : 'TCP'
  const url = `${target.path === undefined ? 'tcp' : 'unix'}://${describeTarget(target)}`
  return network.refuse({ method, url, target, site: captureSite(), mockable: false, note })
}

function connectionOf(socket: Socket): { target: Target; isOwn: boolean } | undefined {
  const known = connections.get(socket) ?? connections.get(Reflect.get(socket, '_parent') ?? socket)
  // A connection from before the patches. Those that a server accepted, and pipes to children, lead nowhere new.
  if (
    known ||
    Reflect.get(socket, 'server') ||
    Reflect.get(socket, '_server') ||
    'isInMemory' in socket ||
    !socket.remotePort
  )
    return known
  // Such a tool's mocked sockets look connected, and are not.
  if (anotherToolIsInFront()) return undefined
  const target = hostTarget(Reflect.get(socket, '_host') ?? socket.remoteAddress, socket.remotePort)
  connections.set(socket, { target, isOwn: isOwnServer(target) })
  return connections.get(socket)
}

/** Why the current test may not use a connection that is already open, if it may not. */
function refusalOfReuse(socket: Socket): Error | undefined {
  const network = currentNetwork()
  const connection = network && connectionOf(socket)
  if (!connection || connection.isOwn || network.allows(connection.target)) return undefined
  return refusal(network, socket, connection.target, 'on a connection that was opened earlier')
}

/** Guards every TCP, TLS and Unix socket: when it connects, and each time that it is written to. */
export function guardSockets(patcher: Patcher): void {
  patcher.wrap(Socket.prototype, 'connect', (original) => {
    return function (this: Socket, ...args: unknown[]) {
      const target = targetOf(optionsOf(args))
      // Node itself refuses a connection with nowhere to go.
      if (target.path === undefined && target.port === undefined) return original.apply(this, args)
      // That tool has disarmed this socket. What it lets through comes on a new one.
      if (Object.hasOwn(this, 'connect') && anotherToolIsInFront()) return original.apply(this, args)
      const isOwn = isOwnServer(target) || TSX_PIPE.test(target.path ?? '')
      connections.set(this, { target, isOwn })
      const network = currentNetwork()
      const code = network?.faults.take(`tcp://${describeTarget(target)}`)
      if (!network || (!code && (isOwn || network.allows(target)))) return original.apply(this, args)
      const error = code ? connectionError(code, target) : refusal(network, this, target)
      // Writes wait while a socket is connecting, and then fail with it.
      Reflect.set(this, 'connecting', true)
      process.nextTick(() => this.destroy(error))
      return this
    }
  })

  patcher.wrap(Socket.prototype, '_writeGeneric', (original) => {
    return function (this: Socket, ...args: unknown[]) {
      const error = this.connecting ? undefined : refusalOfReuse(this)
      return error ? (args.at(-1) as (error: Error) => void)(error) : original.apply(this, args)
    }
  })

  // An HTTP/2 session writes to its socket from native code.
  listen<{ stream: { session?: Http2Session } }>(patcher, 'http2.client.stream.created', ({ stream: { session } }) => {
    const socket =
      session &&
      (Reflect.get(session, ownSymbol(session, 'socket') ?? ownSymbol(session, 'kSocket') ?? '') as Socket | undefined)
    const error = socket && !socket.connecting && !socket.destroyed && refusalOfReuse(socket)
    if (error) socket.destroy(error)
  })
}
