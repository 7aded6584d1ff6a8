// What jsdom and happy-dom have in common as HTTP clients.
import type { IncomingMessage, ServerResponse } from 'node:http'

/** Whether either has sent a request. */
export function isFromDom({ headers }: IncomingMessage): boolean {
  return /jsdom|HappyDOM/.test(headers['user-agent'] ?? '')
}

/** Both enforce CORS. Under msw they never get to, so users' handlers send no such headers. */
export function corsHeaders(incoming: IncomingMessage): [name: string, value: string][] {
  if (!isFromDom(incoming)) return []
  return [
    ['access-control-allow-origin', incoming.headers.origin ?? '*'],
    ['access-control-allow-credentials', 'true'],
  ]
}

/** Grants a preflight request of theirs, and says whether it was one. */
export function answerPreflight(incoming: IncomingMessage, outgoing: ServerResponse): boolean {
  const method = incoming.headers['access-control-request-method']
  const granted = incoming.method === 'OPTIONS' && method ? corsHeaders(incoming) : []
  if (granted.length === 0) return false
  const asked = incoming.headers['access-control-request-headers'] ?? ''
  outgoing
    .writeHead(204, [...granted.flat(), 'access-control-allow-methods', method!, 'access-control-allow-headers', asked])
    .end()
  return true
}
