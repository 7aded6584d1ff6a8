// Requests that get their connection from an agent.
import type { Agent, ClientRequest, RequestOptions } from 'node:http'
import type { Socket } from 'node:net'
import { Patcher, requirePrivate, type AnyFunction } from '@snowglobe/core'
import { currentEscort, runEscorted } from '../guard/departures.ts'
import { targetOf } from '../guard/socket-use.ts'
import { withRoomOnStack } from '../libraries/agent-base.ts'
import { isMockAgent } from '../libraries/interceptors.ts'
import { currentCaller, urlOf, type Route } from './caller.ts'
import { Dial } from './dial.ts'
import { announceCaller, connectInMemory } from './gateway.ts'
import { watchForHead } from './headless.ts'
import type { MemorySocket } from './memory-socket.ts'
import { http, https } from './node-modules.ts'
import { isOursToAnswer } from './ours.ts'
import { isOwnRequest, requestForReal } from './real-requests.ts'

/** An agent, with the members that Node calls and does not document. */
export type NodeAgent = Agent & {
  options?: RequestOptions & { proxyEnv?: object }
  addRequest: AnyFunction
  createSocket: AnyFunction
}

const dials = new WeakMap<ClientRequest, Dial>()
const queueing = new WeakSet<Agent>()

/** Where the options of a request point. */
export const targetIn = (options: RequestOptions): Route['target'] => targetOf({ ...options, path: options.socketPath })

/** Readies a socket in memory as an agent would. */
export function forOneRequest(socket: MemorySocket, timeout: number | undefined): void {
  // No agent takes it back, so it closes when its request has ended.
  socket.on('free', () => socket.destroy())
  if (timeout) socket.setTimeout(timeout)
}

function routeOf(agent: NodeAgent, request: ClientRequest, options: RequestOptions): Route {
  const secure = request.protocol === 'https:'
  const own = { agent, protocol: request.protocol, auth: undefined, signal: undefined, timeout: undefined }
  const host = request.getHeader('host')
  // An agent takes the server's TLS name from this header.
  const headers = typeof host === 'string' ? { host } : {}
  return {
    target: targetIn(options),
    secure,
    send: (sent) => requestForReal({ ...options, ...own, ...sent, headers }, secure),
  }
}

/** Whether an agent connects to the URL's own host with Node's own code, so that calling it would show nothing new. */
function isPlain(agent: NodeAgent, options: RequestOptions): boolean {
  const isNodes = (name: keyof NodeAgent): boolean =>
    [http, https].some((module) => agent[name] === Reflect.get(module.Agent.prototype, name))
  const { lookup, proxyEnv, host, port, socketPath } = agent.options ?? {}
  return (
    isNodes('createSocket') &&
    isNodes('createConnection') &&
    !(options.lookup ?? lookup ?? proxyEnv ?? host ?? port ?? socketPath)
  )
}

/** An agent's request for a tunnel is a step of the connection that it is making. */
export function isTunnelOfDial(method: string | undefined): boolean {
  const escort = currentEscort()
  return method?.toUpperCase() === 'CONNECT' && escort instanceof Dial && escort.isUnderWay
}

function isOurs(agent: NodeAgent, request: ClientRequest, options: RequestOptions): boolean {
  if (typeof options !== 'object' || isOwnRequest(request) || isMockAgent(agent) || isTunnelOfDial(request.method))
    return false
  if (!isOursToAnswer(targetIn(options), () => urlOf(request.path, '', routeOf(agent, request, options)))) return false
  requirePrivate(request.onSocket, 'http.ClientRequest#onSocket')
  return true
}

function dialThrough(agent: NodeAgent, request: ClientRequest, options: RequestOptions, add: () => unknown): unknown {
  const [route, caller] = [routeOf(agent, request, options), currentCaller()]
  const onSocket = request.onSocket as AnyFunction
  const dial = new Dial({
    network: caller.network!,
    caller,
    route,
    url: () => urlOf(request.path, '', route),
    deliver: (error, socket) => onSocket.call(request, socket, error ?? undefined),
    prepare: (socket) => forOneRequest(socket, options.timeout ?? agent.options?.timeout),
    onMocked: (socket, mocked) => watchForHead(request, socket, mocked, caller),
  })
  const value = (socket?: Socket, error?: Error): void => dial.deliver(error, socket ?? undefined)
  Object.defineProperty(request, 'onSocket', { value, configurable: true, writable: true })
  dial.shield(request)
  dials.set(request, dial)
  return dial.run(add)
}

// A request that waits for a free place is given its socket in the context of the one that left.
function followQueue(agent: NodeAgent): void {
  if (queueing.has(agent) || Object.keys(agent.requests).length === 0) return
  queueing.add(agent)
  const { createSocket } = agent
  function value(this: Agent, request: ClientRequest, ...rest: unknown[]): unknown {
    return runEscorted(dials.get(request), () => createSocket.call(this, request, ...rest))
  }
  Object.defineProperty(agent, 'createSocket', { value, configurable: true, writable: true })
}

/** `http.Agent#addRequest`, which takes a request before the agent does, so that no proxy hides where it is going. */
export function takingRequests(addRequest: AnyFunction): AnyFunction {
  return function (this: NodeAgent, request: ClientRequest, options: RequestOptions, ...rest: unknown[]) {
    const add = (): void => {
      addRequest.call(this, request, options, ...rest)
      if (dials.has(request)) followQueue(this)
    }
    if (dials.has(request) || isTunnelOfDial(request.method)) return add()
    // Any other request is none of the business of a dial that it is made in.
    return runEscorted(undefined, () => {
      if (!isOurs(this, request, options)) return add()
      if (!isPlain(this, options)) return dialThrough(this, request, options, add)
      const [route, caller] = [routeOf(this, request, options), currentCaller()]
      const socket = connectInMemory(route)
      forOneRequest(socket, options.timeout ?? this.options?.timeout)
      announceCaller(socket, caller)
      watchForHead(request, socket, route, caller)
      return request.onSocket(socket)
    })
  }
}

/** Makes a request whose agent has an `addRequest` of its own. Node calls that before it returns the request. */
export function withOwnAddRequest(agent: NodeAgent, make: () => ClientRequest): ClientRequest {
  const swap = new Patcher()
  function value(request: ClientRequest, options: RequestOptions): unknown {
    swap.undo()
    const add = (): unknown => withRoomOnStack(() => agent.addRequest(request, options))
    return isOurs(agent, request, options)
      ? runEscorted(undefined, () => dialThrough(agent, request, options, add))
      : add()
  }
  if (Object.isExtensible(agent)) swap.define(agent, 'addRequest', { value })
  try {
    return make()
  } finally {
    swap.undo()
  }
}
