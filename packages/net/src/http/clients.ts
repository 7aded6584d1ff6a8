// Hands `node:http` clients a connection in memory. What goes to this process's own servers is left alone.
import type { ClientRequest, RequestOptions } from 'node:http'
import type { Socket } from 'node:net'
import { isRecord, requirePrivate, type AnyFunction, type Patcher } from '@snowglobe/core'
import { runEscorted } from '../guard/departures.ts'
import { currentNetwork } from '../current.ts'
import { forOneRequest, isTunnelOfDial, takingRequests, targetIn, withOwnAddRequest, type NodeAgent } from './agents.ts'
import { currentCaller, urlOf, type Route } from './caller.ts'
import { Dial } from './dial.ts'
import { watchForHead } from './headless.ts'
import type { Deliver } from './line.ts'
import { http } from './node-modules.ts'
import { isOursToAnswer } from './ours.ts'
import { ownRequest, requestForReal } from './real-requests.ts'

/** Makes a request that has a `createConnection` and no agent, as those of ws do. */
function withOwnConnection(
  given: RequestOptions,
  secure: boolean,
  make: (options: RequestOptions) => ClientRequest,
): ClientRequest {
  // Node asks for the connection before it returns the request.
  const made: { request?: ClientRequest } = {}
  function createConnection(options: RequestOptions, done: Deliver): unknown {
    const connect = (callback: AnyFunction): Socket =>
      given.createConnection!.call(options, options, callback) as Socket
    const send: Route['send'] = (sent) =>
      requestForReal({ ...sent, createConnection: (_, callback) => connect(callback) })
    const route = { target: targetIn(options), secure, send }
    const url = (): URL => urlOf(made.request?.path ?? '/', '', route)
    if (isTunnelOfDial(options.method) || !isOursToAnswer(route.target, url)) return connect(done)
    const caller = runEscorted(undefined, currentCaller)
    const dial = new Dial({
      network: caller.network!,
      caller,
      route,
      url,
      deliver: done,
      prepare: (socket) => forOneRequest(socket, options.timeout),
      onMocked: (socket, mocked) =>
        process.nextTick(() => made.request && watchForHead(made.request, socket, mocked, caller)),
    })
    const socket = dial.run(() => connect(dial.deliver))
    return socket ? dial.deliver(null, socket) : undefined
  }
  return (made.request = make({ ...given, createConnection: createConnection as AnyFunction }))
}

/** `node:http` or `node:https`. */
export type NodeClient = Pick<typeof http, 'Agent' | 'globalAgent'>

/** Covers one of those two modules, and so every client that is built on it. */
export function interceptNodeClients(patcher: Patcher, moduleName: string, module: NodeClient): void {
  const secure = moduleName === 'https'
  if (!secure) {
    const prototype = module.Agent.prototype as NodeAgent
    requirePrivate('addRequest' in prototype && 'createSocket' in prototype, 'http.Agent#addRequest and #createSocket')
    patcher.wrap(prototype, 'addRequest', takingRequests)
  }
  for (const name of ['request', 'get']) {
    patcher.wrap(module, name, (original) => (...args: unknown[]) => {
      if (ownRequest.making || !currentNetwork()) return original(...args)
      const given: RequestOptions = args.findLast(isRecord) ?? {}
      if (given.agent == null && typeof given.createConnection === 'function')
        return withOwnConnection(given, secure, (options) =>
          original(...args.map((arg) => (arg === given ? options : arg))),
        )
      const agent = (given.agent ?? module.globalAgent) as NodeAgent | undefined
      const { addRequest } = http.Agent.prototype as NodeAgent
      const hasOwn = typeof agent?.addRequest === 'function' && agent.addRequest !== addRequest
      return hasOwn ? withOwnAddRequest(agent, () => original(...args)) : original(...args)
    })
  }
}
