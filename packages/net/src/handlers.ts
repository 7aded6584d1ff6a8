import { invalidOption, ownSymbol, requirePrivate } from '@snowglobe/core'
import { Cookies } from './msw/cookies.ts'
import { HandlerStates } from './msw/handler-state.ts'

/** An HTTP, GraphQL, server-sent-event or WebSocket handler of msw 2 or 3. */
export interface Handler {
  run(...args: never[]): unknown
}

/** The parts of msw's request handlers that both its majors have. */
export interface RequestHandler {
  isUsed: boolean
  info: { header: string; method?: string | RegExp; path?: unknown; endpoint?: unknown; operationName?: unknown }
  run(args: { request: Request; requestId: string; resolutionContext: object }): Promise<{ response?: Response } | null>
}

/** Likewise for its WebSocket handlers. */
export interface SocketHandler {
  url: string | RegExp
  parse(args: { url: string; resolutionContext: object }): object
  predicate(args: { url: string; parsedResult: object }): boolean
  /** Gives `null` or `false` if it declines the connection. */
  run(connection: object, resolutionContext: object): unknown
}

/** Checks handlers. Nested lists are flattened. */
export function parseHandlers(name: string, handlers: unknown): Handler[] {
  const list = [handlers].flat(Infinity)
  for (const handler of list) {
    if (typeof (handler as Partial<Handler> | undefined)?.run === 'function') continue
    throw invalidOption(
      name,
      handler,
      "Give msw handlers, such as http.get('https://api.test/a', () => HttpResponse.json({})).",
    )
  }
  return list as Handler[]
}

function isForSockets(handler: Handler): boolean {
  return Reflect.get(handler, 'kind') === 'websocket' || !('info' in handler)
}

/**
 * A handler, and the WebSocket handlers that msw has attached to it, such as the transport of a GraphQL subscription.
 * The attached HTTP handlers only shake hands, which our server does itself.
 */
function withSiblings(handler: Handler): Handler[] {
  const key = ownSymbol(handler, 'kSiblingHandlers')
  const isSubscription = isForSockets(handler) && 'info' in handler
  if (isSubscription) requirePrivate(key, "the transport of a subscription's handler", { package: 'msw' })
  const siblings = key ? (Reflect.get(handler, key) as Handler[]) : []
  return [handler, ...siblings.filter(isForSockets).flatMap(withSiblings)]
}

/** One test's handlers, the latest first. */
export class HandlerList {
  readonly states: HandlerStates = new HandlerStates()
  readonly cookies: Cookies = new Cookies()
  #forRequests: Handler[] = []
  #forSockets: Handler[] = []

  /** A handler that is added again moves to the front, and starts afresh. */
  add(handlers: readonly Handler[]): void {
    const added = handlers.flatMap(withSiblings)
    for (const handler of added) this.states.begin(handler)
    this.#forRequests = [...new Set([...added.filter((handler) => !isForSockets(handler)), ...this.#forRequests])]
    this.#forSockets = [...new Set([...added.filter(isForSockets), ...this.#forSockets])]
  }

  requestHandlers(): readonly RequestHandler[] {
    return this.#forRequests as RequestHandler[]
  }

  socketHandlers(): readonly SocketHandler[] {
    return this.#forSockets as SocketHandler[]
  }

  /** Each handler's URL: a text, a RegExp or a predicate. It is `undefined` for one that does not say. */
  patterns(): unknown[] {
    const forRequests = this.requestHandlers().map(({ info }) => info.path ?? info.endpoint)
    return [...forRequests, ...this.socketHandlers().map(({ url }) => url)]
  }

  close(): void {
    this.states.close()
  }
}
