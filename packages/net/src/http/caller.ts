import { AsyncResource } from 'node:async_hooks'
import type { ClientRequest, RequestOptions } from 'node:http'
import { captureSite, type Site } from '@snowglobe/core'
import { currentNetwork } from '../current.ts'
import type { Network } from '../network.ts'
import { describeTarget, urlTarget, type Target } from '../target.ts'
import type { BodySource } from './request-body.ts'

/** Who made a request. A pooled connection serves many tests, so this is noted for each request. */
export interface Caller {
  /** `undefined` inside `env.real()`. */
  network: Network | undefined
  site: Site
  context: AsyncResource
  source?: BodySource | undefined
}

/** How a client meant to connect. */
export interface Route {
  target: Target
  secure: boolean
  /** Begins a real request, over the client's own kind of connection. Its headers can still be set. */
  send(options: Sent): ClientRequest
  /** Whether the client's own connection ends where the guard has no objection, whatever the URL says. */
  isSafe?(isViaProxy: boolean): boolean
  /** Whether the client's own connection is ready to carry the request. */
  hasOwnLine?(): boolean
  /** A real request that was begun before the client's head came, and its error if it has failed. */
  early?: { request: ClientRequest; error?: Error } | undefined
}

/** The first line of a request. */
export type Sent = Pick<RequestOptions, 'method' | 'path'>

/** The URL that a request line and its Host header stand for on that route. */
export function urlOf(
  path: string,
  host: string | undefined,
  { target, secure }: Pick<Route, 'target' | 'secure'>,
): URL {
  // A client that speaks to a proxy gives the whole URL.
  if (/^https?:\/\//i.test(path) && URL.canParse(path)) return new URL(path)
  const authority = target.path === undefined ? describeTarget(target) : host || 'localhost'
  const [scheme, rest] = [secure ? 'https://' : 'http://', path.startsWith('/') ? path : '/']
  // Node takes hosts that no URL can have.
  const usable = URL.canParse(scheme + authority) ? authority : `${authority.replace(/\W/g, '-')}.invalid`
  return new URL(scheme + usable + rest)
}

/** What has to be allowed for a request to pass. */
export function judgedTarget(url: URL, { target }: Route): Target {
  return target.path === undefined ? urlTarget(url) : target
}

/** Notes who is making a request now. */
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
