import { AsyncResource } from 'node:async_hooks'
import type { ClientHttp2Stream } from 'node:http2'
import { Socket } from 'node:net'
import { captureSite, checkSocket, connectOptionsOf, giveNoSite, isForHttpAgent, isStandIn } from '@snowglobe/core'
import { ownSymbol, requirePrivate, type AnyFunction, type ConnectOptions } from '@snowglobe/core'
import { currentNetwork } from '../current.ts'
import { anotherToolIsActive, anotherToolIsInFront } from '../libraries/interceptors.ts'
import { noteStandIn } from '../libraries/stand-ins.ts'
import { connectionError } from '../system-errors.ts'
import { hostTarget, isNowhere, type Target } from '../target.ts'
import { faultUrl, knownConnection, noteConnection, type Connection } from './connections.ts'
import { connectToNothing, decidingLookup, judge, refusal } from './judgement.ts'
import { judgingLookup } from './lookups.ts'
import { isOwnServer, startingServer } from './own-servers.ts'

/** Where the options of `connect()` point. */
export function targetOf({ path, host, port }: ConnectOptions): Target {
  return path ? { path } : hostTarget(host, port)
}

function connectionOf(socket: Socket): Connection | undefined {
  const known = knownConnection(socket)
  // Those that a server accepted, and pipes to children, lead nowhere new.
  if (known || Reflect.get(socket, 'server') || Reflect.get(socket, '_server')) return known
  // Such a tool's mocked sockets look connected, and are not.
  if ('isInMemory' in socket || !socket.remotePort || anotherToolIsInFront()) return undefined
  // It is from before the patches.
  const target = hostTarget(Reflect.get(socket, '_host') ?? socket.remoteAddress, socket.remotePort)
  return noteConnection({ target, isOwn: isOwnServer(target), socket, user: undefined })
}

/** Whether the current test may use a connection that is already open. If not, `stop` may get an error. */
export function mayReuse(socket: Socket, stop: (error: Error) => void): boolean {
  const network = currentNetwork()
  const connection = network && connectionOf(socket)
  if (!connection) return true
  const { target, isOwn } = connection
  ;[connection.user, connection.socket] = [network, socket]
  const code = network.faults.isEmpty || !network.world.live ? undefined : network.faults.take(faultUrl(target), 'open')
  if (!code && (isOwn || network.allows(target))) return true
  const error = code
    ? connectionError(code, target, 'open')
    : refusal(network, socket, target, captureSite(), 'on a connection that was opened earlier')
  if (error) stop(error)
  return false
}

/** Calls `original`, which is `Socket#connect`, or refuses as the current network says. */
export function connectIfAllowed(socket: Socket, args: unknown[], original: AnyFunction): unknown {
  checkSocket(socket)
  const options = connectOptionsOf(args)
  const target = targetOf(options)
  // Node itself refuses a connection with nowhere to go.
  if (isNowhere(target)) return original.apply(socket, args)
  // That tool has disarmed this socket. What it lets through comes on a new one.
  if (isStandIn(socket) && anotherToolIsInFront()) {
    noteStandIn(socket)
    return original.apply(socket, args)
  }
  const network = currentNetwork()
  if (!network) {
    noteConnection({ target, isOwn: !options.lookup && isOwnServer(target), socket, user: undefined })
    return original.apply(socket, args)
  }
  // The port may turn out to be another process's, so this waits for the outcome.
  const waiting = startingServer(target)
  if (waiting) {
    const wasDestroyed = socket.destroyed
    waiting.push(
      AsyncResource.bind(() => void (socket.destroyed === wasDestroyed && connectIfAllowed(socket, args, original))),
    )
    Reflect.set(socket, 'connecting', true)
    return socket
  }
  const onConnect = args.flat().find((arg) => typeof arg === 'function')
  const own = decidingLookup(network, options, target)
  if (own) {
    const site = captureSite()
    const lookup = judgingLookup(own, target.port, (found) => judge(network, socket, target, found, site))
    return original.call(socket, { ...options, lookup }, onConnect)
  }
  let [hasGone, isStopped] = [false, false]
  const go = (): void => {
    hasGone = true
    // An HTTP agent's connection is never a leak, and time never waits long for one that stays in the process.
    if (isForHttpAgent(options) && knownConnection(socket)?.isOwn && !network.world.disturbance) giveNoSite(socket)
    original.apply(socket, args)
  }
  const stop = (error: Error): void => {
    isStopped = true
    process.nextTick(() => socket.destroy(error))
  }
  judge(network, socket, target, { targets: [target], go, stop })
  if (isStopped && !anotherToolIsActive()) connectToNothing(socket, original, onConnect)
  // Writes wait while a socket is connecting, and then fail with it.
  if (!hasGone) Reflect.set(socket, 'connecting', true)
  return socket
}

/** Ends the connection of a new stream, if the current test may not use it. */
export function stopIfForbidden(stream: ClientHttp2Stream): void {
  const { session } = stream
  if (!session || session.destroyed) return
  const key = ownSymbol(session, 'socket') ?? ownSymbol(session, 'kSocket')
  requirePrivate(key, 'the socket of an Http2Session')
  const socket = Reflect.get(session, key) as Socket | undefined
  if (!socket || socket.connecting || socket.destroyed || mayReuse(socket, (error) => socket.destroy(error))) return
  // It has to be stopped even when its test has ended, and an error must then find a listener.
  if (socket.destroyed) return
  session.on('error', () => {})
  stream.on('error', () => {})
  socket.destroy()
}
