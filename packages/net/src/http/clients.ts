// Hands HTTP clients a connection in memory. What goes to this process's own servers is left alone.
import http, { type Agent, type ClientRequest, type RequestOptions } from 'node:http'
import https from 'node:https'
import net from 'node:net'
import tls from 'node:tls'
import { listen, type AnyFunction, type Patcher } from '@snowglobe/core'
import { isOwnServer } from '../guard/own-servers.ts'
import { targetOf } from '../guard/sockets.ts'
import { currentNetwork } from '../network.ts'
import type { Target } from '../target.ts'
import { currentCaller, type Caller, type Route } from './caller.ts'
import { announceCaller, connectInMemory } from './gateway.ts'
import { MemorySocket } from './memory-socket.ts'
import { anotherToolIsInFront } from '../other-tools.ts'
import { ownRequest, requestForReal, routeOver } from './real-requests.ts'

function isOursToAnswer(target: Target): boolean {
  return !ownRequest.making && currentNetwork() !== undefined && !isOwnServer(target) && !anotherToolIsInFront()
}

function connectOnce(route: Route, timeout: number | undefined): MemorySocket {
  const socket = connectInMemory(route)
  announceCaller(socket, currentCaller())
  // No agent takes it back, so it closes when its request has ended.
  socket.on('free', () => socket.destroy())
  return timeout ? socket.setTimeout(timeout) : socket
}

/** Takes requests before their agent does, so that a proxy agent cannot hide where they are going. */
export function interceptNodeClients(patcher: Patcher): void {
  patcher.wrap(http.Agent.prototype, 'addRequest', (original) => {
    return function (
      this: Agent & { options?: RequestOptions },
      request: ClientRequest,
      options: RequestOptions,
      ...rest: unknown[]
    ) {
      const target = targetOf({ ...options, path: options.socketPath })
      if (typeof options !== 'object' || !isOursToAnswer(target)) return original.call(this, request, options, ...rest)
      const route: Route = {
        target,
        secure: request.protocol === 'https:',
        send: (sent) =>
          requestForReal({
            ...options,
            ...sent,
            agent: this,
            protocol: request.protocol,
            auth: undefined,
            signal: undefined,
            timeout: undefined,
          }),
      }
      return request.onSocket(connectOnce(route, options.timeout ?? this.options?.timeout))
    }
  })

  // ws, for one, brings its own connection and no agent.
  const withOwnConnection =
    (secure: boolean) =>
    (original: AnyFunction) =>
    (...args: unknown[]) => {
      const index = args.findIndex((arg) => typeof (arg as RequestOptions | undefined)?.createConnection === 'function')
      const given = args[index] as RequestOptions | undefined
      if (!given || given.agent) return original(...args)
      const createConnection: AnyFunction = (options: RequestOptions, done: AnyFunction) => {
        const target = targetOf({ ...options, path: options.socketPath })
        const connect = (callback = done): net.Socket => given.createConnection!(options, callback) as net.Socket
        if (!isOursToAnswer(target)) return connect()
        const send: Route['send'] = (sent) =>
          requestForReal({ ...sent, createConnection: (_, callback) => connect(callback) })
        return connectOnce({ target, secure, send }, undefined)
      }
      return original(...args.with(index, { ...given, createConnection }))
    }
  for (const name of ['request', 'get']) {
    patcher.wrap(http, name, withOwnConnection(false))
    patcher.wrap(https, name, withOwnConnection(true))
  }
}

/** Covers every copy of undici, the one behind `fetch` included: each announces its connections just before it makes them. */
export function interceptUndici(patcher: Patcher): void {
  const callers = new WeakMap<object, Caller>()
  let announced: { host: string; port: number } | undefined

  listen<{ request: object }>(patcher, 'undici:request:create', ({ request }) => callers.set(request, currentCaller()))
  listen<{ request: object; socket: object }>(patcher, 'undici:client:sendHeaders', ({ request, socket }) => {
    announceCaller(socket, callers.get(request) ?? currentCaller())
  })
  listen<{ connectParams: { hostname: string; port: string; protocol: string } }>(
    patcher,
    'undici:client:beforeConnect',
    ({ connectParams }) => {
      const { hostname, port, protocol } = connectParams
      announced = { host: hostname, port: Number(port) || (protocol === 'https:' ? 443 : 80) }
      queueMicrotask(() => (announced = undefined))
    },
  )

  const connecting =
    (secure: boolean) =>
    (original: AnyFunction) =>
    (...args: unknown[]) => {
      const options = (typeof args[0] === 'object' ? args[0] : {}) as tls.ConnectionOptions
      const tunnel = options.socket instanceof MemorySocket ? options.socket : undefined
      const target = targetOf(options ?? {})
      const isUndici =
        announced !== undefined && !options.socket && (options.path != null || target.port === announced.port)
      if (isUndici) announced = undefined
      if (!tunnel && !(isUndici && isOursToAnswer(target))) return original(...args)
      const connect = (): net.Socket =>
        original({ ...options, socket: undefined, ALPNProtocols: secure ? ['http/1.1'] : undefined })
      const socket = connectInMemory(routeOver(target, secure, connect))
      return tunnel ? socket.once('close', () => tunnel.destroy()) : socket
    }
  patcher.wrap(net, 'connect', connecting(false))
  patcher.wrap(tls, 'connect', connecting(true))
}
