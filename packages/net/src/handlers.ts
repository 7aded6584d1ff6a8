import { invalidOption } from '@snowglobe/core'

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
  parse(args: { url: string; resolutionContext: object }): { match: { matches: boolean } }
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

/** One test's handlers, the latest first. */
export class HandlerList {
  #all: Handler[] = []
  readonly #views = new Map<Handler, RequestHandler>()

  add(handlers: readonly Handler[]): void {
    // Adding a handler again gives it a fresh start.
    for (const handler of handlers) this.#views.delete(handler)
    this.#all = [...handlers, ...this.#all]
  }

  // A handler notes on itself that it is used up. Writing that to a view keeps a shared handler fresh for other tests.
  *requestHandlers(): Generator<RequestHandler> {
    for (const handler of this.#all) {
      if (!('info' in handler)) continue
      if (!this.#views.has(handler)) this.#views.set(handler, Object.create(handler) as RequestHandler)
      yield this.#views.get(handler)!
    }
  }

  socketHandlers(): SocketHandler[] {
    return this.#all.filter((handler) => !('info' in handler)) as unknown as SocketHandler[]
  }
}
