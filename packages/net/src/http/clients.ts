// Hands HTTP clients a connection in memory. What goes to this process's own servers is left alone.
import type { Agent, ClientRequest, RequestOptions } from 'node:http'
import net from 'node:net'
import type { ConnectionOptions } from 'node:tls'
import { isRecord, listen, type AnyFunction, type Patcher } from '@snowglobe/core'
import { isOwnServer } from '../guard/own-servers.ts'
import { targetOf } from '../guard/sockets.ts'
import { currentNetwork } from '../network.ts'
import type { Target } from '../target.ts'
import { currentCaller, hasStarted, type Caller, type Route } from './caller.ts'
import { announceCaller, connectInMemory } from './gateway.ts'
import { MemorySocket } from './memory-socket.ts'
import { anotherToolIsInFront, isMockAgent } from '../other-tools.ts'
import { http, https, tls } from './node-modules.ts'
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

/** An agent's `addRequest`, which takes the request before the agent does, so that no proxy hides where it is going. */
function takingRequests(addRequest: AnyFunction, agentOf: (self: Agent) => Agent = (self) => self): AnyFunction {
  return function (this: Agent, request: ClientRequest, options: RequestOptions, ...rest: unknown[]) {
    const agent: Agent & { options?: RequestOptions } = agentOf(this)
    const target = targetOf({ ...options, path: options.socketPath })
    if (typeof options !== 'object' || !isOursToAnswer(target) || isMockAgent(agent))
      return addRequest.call(agent, request, options, ...rest)
    const secure = request.protocol === 'https:'
    const own = { agent, protocol: request.protocol, auth: undefined, signal: undefined, timeout: undefined }
    const send: Route['send'] = (sent) => requestForReal({ ...options, ...sent, ...own }, secure)
    return request.onSocket(connectOnce({ target, secure, send }, options.timeout ?? agent.options?.timeout))
  }
}

/** The options of a request that would get its connection without `http.Agent`, changed so that it asks us first. */
function withOurConnection(given: RequestOptions, secure: boolean): RequestOptions {
  const agent = given.agent as (Agent & { addRequest?: AnyFunction }) | undefined
  if (agent?.addRequest) {
    if (agent.addRequest === Reflect.get(http.Agent.prototype, 'addRequest')) return given
    return {
      ...given,
      agent: Object.create(agent, { addRequest: { value: takingRequests(agent.addRequest, () => agent) } }),
    }
  }
  if (agent || !given.createConnection) return given
  const createConnection: AnyFunction = (options: RequestOptions, done: AnyFunction) => {
    const target = targetOf({ ...options, path: options.socketPath })
    const connect = (callback = done): net.Socket => given.createConnection!(options, callback) as net.Socket
    if (!isOursToAnswer(target)) return connect()
    const send: Route['send'] = (sent) =>
      requestForReal({ ...sent, createConnection: (_, callback) => connect(callback) })
    return connectOnce({ target, secure, send }, undefined)
  }
  return { ...given, createConnection }
}

/** Covers `node:http` and `node:https`, and so every client that is built on them. */
export function interceptNodeClients(patcher: Patcher): void {
  patcher.wrap(http.Agent.prototype, 'addRequest', (original) => takingRequests(original))
  // ws brings its own connection, and some proxy agents their own addRequest.
  for (const module of [http, https]) {
    for (const name of ['request', 'get']) {
      patcher.wrap(module, name, (original) => (...args: unknown[]) => {
        if (ownRequest.making || !currentNetwork()) return original(...args)
        return original(...args.map((arg) => (isRecord(arg) ? withOurConnection(arg, module === https) : arg)))
      })
    }
  }
}

/** Covers every copy of undici, the one behind `fetch` included: each announces its connections just before it makes them. */
export function interceptUndici(patcher: Patcher): void {
  const callers = new WeakMap<object, Caller>()
  let announced: { host: string; port: number } | undefined

  listen<{ request: object }>(patcher, 'undici:request:create', ({ request }) => callers.set(request, currentCaller()))
  listen<{ request: object }>(patcher, 'undici:request:error', ({ request }) => hasStarted(callers.get(request)))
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
      const options = (typeof args[0] === 'object' ? args[0] : {}) as ConnectionOptions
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
