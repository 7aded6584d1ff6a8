import type { Network } from '../network.ts'
import { pageUrl } from '../realms.ts'
import type { Exchange } from './exchange.ts'

let requestCount = 0

/** What msw resolves a handler's relative URL against, and that it is not to log. */
export function resolutionContext(): { baseUrl: string | undefined; quiet: true } {
  return { baseUrl: pageUrl(), quiet: true }
}

function headersFor({ handlers, supplies }: Network, { incoming, url }: Exchange): [string, string][] {
  // As under msw 2, a handler sees the cookies that earlier responses set. Each test has its own.
  const cookie = handlers.cookies.header(url, incoming.headers.cookie, supplies.now())
  const headers = Object.entries({ ...incoming.headers, cookie })
  return headers.flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)] as [string, string]]))
}

function toRequest(exchange: Exchange, headers: [string, string][]): Request {
  const { url, method, signal } = exchange
  // A Request cannot be made with this method, though a client can send it.
  const isForbidden = method === 'TRACE'
  const hasBody = exchange.hasBody && method !== 'GET' && method !== 'HEAD' && !isForbidden
  const request = new Request(url.href, {
    method: isForbidden ? 'GET' : method,
    headers,
    ...(hasBody && { body: exchange.bodyStream(), duplex: 'half' }),
    signal,
  })
  return isForbidden ? Object.defineProperty(request, 'method', { value: method }) : request
}

/** The headers that a handler has set or deleted go on to the real server. The others stay as the client spelt them. */
function passOnChanges({ incoming }: Exchange, given: [string, string][], { headers }: Request): void {
  const before = new Map(given)
  const names = new Set([...before.keys(), ...headers.keys()])
  const changed = [...names].filter((name) => headers.get(name) !== (before.get(name) ?? null))
  if (changed.length === 0) return
  incoming.rawHeaders = [
    ...incoming.rawHeaders.filter((_, index, raw) => !changed.includes(raw[index - (index % 2)]!.toLowerCase())),
    ...changed.flatMap((name) => (headers.has(name) ? [name, headers.get(name)!] : [])),
  ]
}

/** The first response that a handler gives, or `'passthrough'` if a handler or the client asks for the real server. */
export async function runHandlers(network: Network, exchange: Exchange): Promise<Response | 'passthrough' | undefined> {
  if (exchange.incoming.headers.accept?.includes('msw/passthrough')) return 'passthrough'
  const { handlers, supplies } = network
  const list = handlers.requestHandlers()
  if (list.length === 0) return undefined
  const headers = headersFor(network, exchange)
  const request = toRequest(exchange, headers)
  const args = { request, requestId: `request-${++requestCount}`, resolutionContext: resolutionContext() }
  const response = await handlers.states.run(async () => {
    for (const handler of list) {
      const result = await handler.run(args)
      if (result?.response) return result.response
    }
    return undefined
  })
  if (!response || response.headers.get('x-msw-intention') === 'passthrough') {
    passOnChanges(exchange, headers, request)
    return response && 'passthrough'
  }
  handlers.cookies.store(exchange.url, response.headers.getSetCookie(), supplies.now())
  return response
}
