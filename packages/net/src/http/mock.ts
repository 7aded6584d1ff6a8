import type { RequestHandler } from '../handlers.ts'
import type { Network } from '../network.ts'
import type { Exchange } from './exchange.ts'
import { pageUrl } from '../realms.ts'

let requestCount = 0

/** What msw resolves a handler's relative URL against, and that it is not to log. */
export function resolutionContext(): { baseUrl: string | undefined; quiet: true } {
  return { baseUrl: pageUrl(), quiet: true }
}

// As under msw, a handler sees the cookies that earlier responses set. Each test has its own.
function cookieHeader({ cookies }: Network, { url, incoming }: Exchange): string {
  const own = incoming.headers.cookie ?? ''
  const stored = [...(cookies.get(url.hostname) ?? [])].filter(([name]) => !`; ${own}`.includes(`; ${name}=`))
  return [own, ...stored.map(([name, value]) => `${name}=${value}`)].filter(Boolean).join('; ')
}

function storeCookies({ cookies, supplies }: Network, { hostname }: URL, response: Response): void {
  for (const cookie of response.headers.getSetCookie()) {
    const [, name, value] = /^\s*([^=;]+)=([^;]*)/.exec(cookie) ?? []
    if (name === undefined) continue
    const jar = cookies.get(hostname) ?? new Map<string, string>()
    const isExpired =
      /;\s*max-age=(0|-)/i.test(cookie) || Date.parse(/;\s*expires=([^;]*)/i.exec(cookie)?.[1] ?? '') <= supplies.now()
    if (isExpired) jar.delete(name)
    else cookies.set(hostname, jar.set(name, value!))
  }
}

function toRequest(network: Network, exchange: Exchange): Request {
  const { incoming, url, method, body, signal } = exchange
  const headers = Object.entries({ ...incoming.headers, cookie: cookieHeader(network, exchange) || undefined })
  const hasBody = body.length > 0 && method !== 'GET' && method !== 'HEAD'
  // A Request cannot be made with this method, though a client can send it.
  const isForbidden = method === 'TRACE'
  const request = new Request(url.href, {
    method: isForbidden ? 'GET' : method,
    headers: headers.flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]])),
    body: hasBody ? body : null,
    signal,
  })
  return isForbidden ? Object.defineProperty(request, 'method', { value: method }) : request
}

/** The first response that a handler gives, or `'passthrough'` if a handler or the client asks for the real server. */
export async function runHandlers(network: Network, exchange: Exchange): Promise<Response | 'passthrough' | undefined> {
  if (exchange.incoming.headers.accept?.includes('msw/passthrough')) return 'passthrough'
  let args: Parameters<RequestHandler['run']>[0] | undefined
  for (const handler of network.handlers.requestHandlers()) {
    args ??= {
      request: toRequest(network, exchange),
      requestId: `request-${++requestCount}`,
      resolutionContext: resolutionContext(),
    }
    const response = (await handler.run(args))?.response
    if (!response) continue
    if (response.headers.get('x-msw-intention') === 'passthrough') return 'passthrough'
    storeCookies(network, exchange.url, response)
    return response
  }
  return undefined
}
