import { AsyncResource } from 'node:async_hooks'
import type { ClientRequest, RequestOptions } from 'node:http'
import { captureSite, type Site } from '@snowglobe/core'
import { currentNetwork, type Network } from '../network.ts'
import type { Target } from '../target.ts'

/** Who made a request. A pooled connection serves many tests, so this is noted for each request. */
export interface Caller {
  /** `undefined` inside `env.real()`. */
  network: Network | undefined
  site: Site
  context: AsyncResource
}

/** How a client meant to connect. */
export interface Route {
  target: Target
  secure: boolean
  /** Sends a request for real, over the client's own kind of connection. */
  send(options: Pick<RequestOptions, 'method' | 'path'> & { headers: string[] }): ClientRequest
}

export function currentCaller(): Caller {
  const caller = { network: currentNetwork(), site: captureSite(), context: new AsyncResource('MockedRequest') }
  // It only carries a context, and Jest's --detectOpenHandles would list it as open.
  caller.context.emitDestroy()
  caller.network?.starting.add(caller)
  return caller
}

/** Notes that a request has reached a server, or never will. */
export function hasStarted(caller: Caller | undefined): void {
  caller?.network?.starting.delete(caller)
}
