// Hands `node:http` clients a connection in memory. What goes to this process's own servers is left alone.
import type { Agent, ClientRequest, RequestOptions } from 'node:http'
import type { Socket } from 'node:net'
import { isRecord, Patcher, requirePrivate, type AnyFunction } from '@snowglobe/core'
import { currentEscort, runEscorted } from '../guard/departures.ts'
import { targetOf } from '../guard/sockets.ts'
import { currentNetwork } from '../network.ts'
import { isMockAgent } from '../other-tools.ts'
import { currentCaller, urlOf, type Route } from './caller.ts'
import { Dial, type Client } from './dial.ts'
import { announceCaller, connectInMemory } from './gateway.ts'
import { watchForHead } from './headless.ts'
import type { Deliver } from './line.ts'
import type { MemorySocket } from './memory-socket.ts'
import { http, https } from './node-modules.ts'
import { isOursToAnswer } from './ours.ts'
import { isOwnRequest, ownRequest, requestForReal } from './real-requests.ts'

type NodeAgent = Agent & {
  options?: RequestOptions & { proxyEnv?: object }
  addRequest: AnyFunction
  createSocket: AnyFunction
}

const dials = new WeakMap<ClientRequest, Dial>()
const queueing = new WeakSet<Agent>()

const targetIn = (options: RequestOptions): Route['target'] => targetOf({ ...options, path: options.socketPath })

function forOneRequest(socket: MemorySocket, timeout: number | undefined): void {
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
function isTunnelOfDial(method: string | undefined): boolean {
  const escort = currentEscort()
  return method?.toUpperCase() === 'CONNECT' && escort instanceof Dial && escort.isUnderWay
}

function isOurs(agent: NodeAgent, request: ClientRequest, options: RequestOptions): boolean {
  if (typeof options !== 'object' || isOwnRequest(request) || isMockAgent(agent) || isTunnelOfDial(request.method))
    return false
  return isOursToAnswer(targetIn(options), () => urlOf(request.path, '', routeOf(agent, request, options)))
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

function takingRequests(addRequest: AnyFunction): AnyFunction {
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
function withOwnAddRequest(agent: NodeAgent, make: () => ClientRequest): ClientRequest {
  const swap = new Patcher()
  function value(request: ClientRequest, options: RequestOptions): unknown {
    swap.undo()
    const add = (): unknown => agent.addRequest(request, options)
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

/** Makes a request that has a `createConnection` and no agent, as those of ws do. */
function withOwnConnection(
  given: RequestOptions,
  secure: boolean,
  make: (options: RequestOptions) => ClientRequest,
): ClientRequest {
  let request: ClientRequest | undefined
  let watch: Client['onMocked']
  let mocked: Parameters<NonNullable<Client['onMocked']>> | undefined
  function createConnection(options: RequestOptions, done: Deliver): unknown {
    const connect = (callback: AnyFunction): Socket =>
      given.createConnection!.call(options, options, callback) as Socket
    const send: Route['send'] = (sent) =>
      requestForReal({ ...sent, createConnection: (_, callback) => connect(callback) })
    const route = { target: targetIn(options), secure, send }
    const url = (): URL => urlOf(request?.path ?? '/', '', route)
    if (isTunnelOfDial(options.method) || !isOursToAnswer(route.target, url)) return connect(done)
    const caller = runEscorted(undefined, currentCaller)
    watch = (socket, through) => watchForHead(request!, socket, through, caller)
    const dial = new Dial({
      network: caller.network!,
      caller,
      route,
      url,
      deliver: done,
      prepare: (socket) => forOneRequest(socket, options.timeout),
      onMocked: (...args) => (request ? watch!(...args) : void (mocked = args)),
    })
    const socket = dial.run(() => connect(dial.deliver))
    return socket ? dial.deliver(null, socket) : undefined
  }
  request = make({ ...given, createConnection: createConnection as AnyFunction })
  if (mocked) watch!(...mocked)
  return request
}

/** Covers `node:http` and `node:https`, and so every client that is built on them. */
export function interceptNodeClients(patcher: Patcher): void {
  const prototype = http.Agent.prototype as NodeAgent
  requirePrivate('addRequest' in prototype && 'createSocket' in prototype, 'http.Agent#addRequest and #createSocket')
  patcher.wrap(prototype, 'addRequest', takingRequests)
  for (const module of [http, https]) {
    for (const name of ['request', 'get']) {
      patcher.wrap(module, name, (original) => (...args: unknown[]) => {
        if (ownRequest.making || !currentNetwork()) return original(...args)
        const given: RequestOptions = args.findLast(isRecord) ?? {}
        if (given.agent == null && typeof given.createConnection === 'function')
          return withOwnConnection(given, module === https, (options) =>
            original(...args.map((arg) => (arg === given ? options : arg))),
          )
        const agent = (given.agent ?? module.globalAgent) as NodeAgent | undefined
        const hasOwn = typeof agent?.addRequest === 'function' && agent.addRequest !== prototype.addRequest
        return hasOwn ? withOwnAddRequest(agent, () => original(...args)) : original(...args)
      })
    }
  }
}
