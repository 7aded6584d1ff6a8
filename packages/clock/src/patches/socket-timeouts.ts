import { EventEmitter } from 'node:events'
import { Socket } from 'node:net'
import { listen, ownSymbol, real, requirePrivate, shared, whenLoaded, type Patcher } from '@snowglobe/core'
import { clockForTimers } from '../current.ts'
import { isSharedWork } from '../shared-timers.ts'
import { Timeout, type Owner } from '../timeout.ts'

/** A socket, or an HTTP/2 session or stream. */
export interface Connection {
  destroyed: boolean
  server?: object
  session?: Connection
  _onTimeout(): void
}

/** The servers, sockets and HTTP/2 sessions that no test has started. */
const sharedEnds = shared('shared ends', () => new WeakSet<object>())

/** Whose the timeouts of a connection are. A shared server answers in a test's context, which would mislead. */
export function ownerOf(connection: Connection): Owner {
  const isShared = [connection, connection.server, connection.session].some((end) => end && sharedEnds.has(end))
  return isShared || isSharedWork() ? 'shared' : 'own'
}

/** Swaps an idle timer for a virtual one, which Node then refreshes and clears as if it were its own. */
function patchIdleTimer(patcher: Patcher, prototype: object, kind: 'socket timeout' | 'HTTP/2 timeout'): void {
  patcher.wrap(prototype, 'setTimeout', (original) => {
    return function (this: Connection, ...args: unknown[]) {
      const result = original.apply(this, args)
      const clock = clockForTimers()
      if (!clock || this.destroyed) return result
      const key = ownSymbol(this, 'timeout')
      requirePrivate(key || !args[0], `the timer behind a ${kind}`)
      const timer = key && (Reflect.get(this, key) as Timeout | null)
      if (!timer || timer._destroyed) return result
      const virtual = new Timeout(clock, kind, () => this._onTimeout(), timer._idleTimeout, [], ownerOf(this)).unref()
      real.clearTimeout(timer as unknown as NodeJS.Timeout)
      Reflect.set(this, key, virtual)
      return result
    }
  })
}

// node:http2 exports neither class, so each is found when its first object is made.
function patchHttp2(patcher: Patcher): void {
  const patched = new Set<object>()
  requirePrivate('init' in EventEmitter, 'EventEmitter.init')
  patcher.wrap(EventEmitter, 'init', (original) => {
    return function (this: object, ...args: unknown[]) {
      if (this instanceof Socket || !('_onTimeout' in this)) return original.apply(this, args)
      const kind = /^(?:Client|Server)Http2(Session|Stream)$/.exec(this.constructor?.name)?.[1]
      if (kind === 'Session' && isSharedWork()) sharedEnds.add(this)
      const prototype = kind && (Object.getPrototypeOf(this.constructor.prototype) as object)
      if (prototype && !patched.has(prototype)) {
        patched.add(prototype)
        patchIdleTimer(patcher, prototype, 'HTTP/2 timeout')
      }
      return original.apply(this, args)
    }
  })
}

/** Puts the idle timeouts of sockets, and of HTTP/2's sessions and streams, on the clock. */
export function patchSocketTimeouts(patcher: Patcher): void {
  patchIdleTimer(patcher, Socket.prototype, 'socket timeout')
  whenLoaded(patcher, 'http2', () => patchHttp2(patcher))
  for (const channel of ['net.server.socket', 'net.client.socket']) {
    listen<{ socket: Connection }>(patcher, channel, ({ socket }) => {
      if (isSharedWork()) sharedEnds.add(socket.server ?? socket)
    })
  }
}
