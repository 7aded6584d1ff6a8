import { AsyncResource } from 'node:async_hooks'
import type { ClientHttp2Stream } from 'node:http2'
import { Socket } from 'node:net'
import { captureSite, checkSocket, listen, ownSymbol, requirePrivate, type Patcher } from '@snowglobe/core'
import { currentNetwork } from '../current.ts'
import { anotherToolIsActive, anotherToolIsInFront } from '../libraries/interceptors.ts'
import { connectionError } from '../system-errors.ts'
import { hostTarget, isNowhere, type Target } from '../target.ts'
import { faultUrl, knownConnection, noteConnection, type Connection } from './connections.ts'
import { connectToNothing, decidingLookup, judge, refusal, type ConnectOptions } from './judgement.ts'
import { judgingLookup } from './lookups.ts'
import { isOwnServer, startingServer } from './own-servers.ts'

/** Where the options of `connect()` point. */
export function targetOf({ path, host, port }: ConnectOptions): Target {
  return path ? { path } : hostTarget(host, port)
}

function optionsOf([first, second]: unknown[]): ConnectOptions {
  if (Array.isArray(first)) return optionsOf(first)
  if (typeof first === 'object') return first ?? {}
  if (typeof first === 'string' && Number.isNaN(Number(first))) return { path: first }
  return { port: first as number, host: typeof second === 'string' ? second : undefined }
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
function mayReuse(socket: Socket, stop: (error: Error) => void): boolean {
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

/** Guards every TCP, TLS and Unix socket: when it connects, and each time that it is written to. */
export function guardSockets(patcher: Patcher): void {
  patcher.wrap(Socket.prototype, 'connect', (original) => {
    return function connect(this: Socket, ...args: unknown[]): unknown {
      checkSocket(this)
      const options = optionsOf(args)
      const target = targetOf(options)
      // Node itself refuses a connection with nowhere to go.
      if (isNowhere(target)) return original.apply(this, args)
      // That tool has disarmed this socket. What it lets through comes on a new one.
      if (Object.hasOwn(this, 'connect') && anotherToolIsInFront()) return original.apply(this, args)
      const network = currentNetwork()
      if (!network) {
        noteConnection({ target, isOwn: !options.lookup && isOwnServer(target), socket: this, user: undefined })
        return original.apply(this, args)
      }
      // The port may turn out to be another process's, so this waits for the outcome.
      const waiting = startingServer(target)
      if (waiting) {
        const wasDestroyed = this.destroyed
        waiting.push(AsyncResource.bind(() => void (this.destroyed === wasDestroyed && connect.apply(this, args))))
        Reflect.set(this, 'connecting', true)
        return this
      }
      const onConnect = args.flat().find((arg) => typeof arg === 'function')
      const own = decidingLookup(network, options, target)
      if (own) {
        const site = captureSite()
        const lookup = judgingLookup(own, target.port, (found) => judge(network, this, target, found, site))
        return original.call(this, { ...options, lookup }, onConnect)
      }
      let [hasGone, isStopped] = [false, false]
      const go = (): void => {
        hasGone = true
        original.apply(this, args)
      }
      const stop = (error: Error): void => {
        isStopped = true
        process.nextTick(() => this.destroy(error))
      }
      judge(network, this, target, { targets: [target], go, stop })
      if (isStopped && !anotherToolIsActive()) connectToNothing(this, original, onConnect)
      // Writes wait while a socket is connecting, and then fail with it.
      if (!hasGone) Reflect.set(this, 'connecting', true)
      return this
    }
  })

  requirePrivate('_writeGeneric' in Socket.prototype, 'net.Socket#_writeGeneric')
  patcher.wrap(Socket.prototype, '_writeGeneric', (original) => {
    return function (this: Socket, ...args: unknown[]) {
      return this.connecting || mayReuse(this, args.at(-1) as () => void) ? original.apply(this, args) : undefined
    }
  })

  // An HTTP/2 session writes to its socket from native code.
  listen<{ stream: ClientHttp2Stream }>(patcher, 'http2.client.stream.created', ({ stream }) => {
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
  })
}
