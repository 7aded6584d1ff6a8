import {
  describeSite,
  editDistance,
  formatDuration,
  listLines,
  pointAt,
  show,
  SnowglobeError,
  type Site,
} from '@snowglobe/core'
import type { HandlerList } from './handlers.ts'
import { maskUrl } from './masking.ts'
import { describeTarget, isLoopback, type Target } from './target.ts'

/** Something that tried to leave the test. */
export interface Attempt {
  /** An HTTP method, or `TCP`, `TLS`, `UDP` or `DNS`. */
  method: string
  url: string
  target: Target
  site: Site | undefined
  /** Whether a handler could have answered it. */
  mockable: boolean
  /** A line that says more. */
  note?: string | undefined
}

interface Candidate {
  method: string
  pattern: string
  used: boolean
}

/** The handler's URL, with its parameters and wildcards filled from the request's. */
function fillIn(pattern: string, url: URL): URL | undefined {
  const absolute = pattern.replace(/^\*?(?=\/)/, url.origin).replace(/\?.*/, '')
  if (!URL.canParse(absolute)) return undefined
  const filled = new URL(absolute)
  const given = url.pathname.split('/')
  filled.pathname = filled.pathname
    .split('/')
    .map((part, index) => (/^[:*]/.test(part) && given[index]) || part)
    .join('/')
  return filled
}

function differences({ method, pattern, used }: Candidate, attempt: Attempt, url: URL, wanted: URL): string {
  const slashOnly =
    wanted.pathname.replace(/\/+/g, '/').replace(/\/$/, '') === url.pathname.replace(/\/+/g, '/').replace(/\/$/, '')
  const parts = Object.entries({
    method: method !== attempt.method && method !== 'ALL',
    protocol: wanted.protocol !== url.protocol,
    host: wanted.hostname !== url.hostname,
    port: wanted.port !== url.port,
    path: wanted.pathname !== url.pathname,
  }).flatMap(([part, differs]) => (differs ? part : []))
  if (parts.length > 0) {
    return `the ${parts.join(' and the ')} ${parts.length > 1 ? 'differ' : 'differs'}${parts.includes('path') && slashOnly ? ' by a slash' : ''}`
  }
  if (pattern.startsWith('/')) return 'its URL is relative, and there is no location to resolve it against'
  return used ? 'it gave no response, or was for one use only' : 'its other conditions did not hold'
}

function nearestHandler(attempt: Attempt, handlers: HandlerList): string | undefined {
  const url = new URL(attempt.url)
  const candidates: Candidate[] = [
    ...[...handlers.requestHandlers()].map(({ info, isUsed }) => ({
      method: typeof info.method === 'string' ? info.method : 'ALL',
      pattern: info.path ?? info.endpoint,
      used: isUsed,
    })),
    ...handlers.socketHandlers().map(({ url: pattern }) => ({ method: 'GET', pattern, used: false })),
  ].filter((candidate): candidate is Candidate => typeof candidate.pattern === 'string')
  const [best] = candidates
    .flatMap((candidate) => {
      const wanted = fillIn(candidate.pattern, url)
      if (!wanted) return []
      const distance = editDistance(wanted.hostname + wanted.pathname, (url.hostname + url.pathname).slice(0, 500))
      return {
        candidate,
        wanted,
        distance: distance + Number(wanted.port !== url.port) + Number(candidate.method !== attempt.method),
      }
    })
    .sort((a, b) => a.distance - b.distance)
  return (
    best &&
    `${best.candidate.method} ${maskUrl(best.candidate.pattern)} (${differences(best.candidate, attempt, url, best.wanted)})`
  )
}

/** The operation that a GraphQL request asks for, beside those that have a handler. */
export function describeGraphqlMiss(body: Buffer, handlers: HandlerList): string | undefined {
  const [, operation] =
    /"query"\s*:\s*"(?:[^"]*?(?:\\n|[\s}]))?((?:query|mutation) \w+)/.exec(body.toString('utf8', 0, 10_000)) ?? []
  if (!operation) return undefined
  const names = [...handlers.requestHandlers()].flatMap(({ info }) => info.operationName ?? []).map(String)
  return `it is the GraphQL ${operation}, and there are handlers for: ${listLines(names, 10).join(', ') || 'no operation'}`
}

/** From here up, systems hand ports out at random. */
const FIRST_RANDOM_PORT = 32_768

function ruleFor(target: Target): string {
  const { host, port, path } = target
  if (path !== undefined) return path
  if (isLoopback(host)) return 'localhost'
  return port === 80 || port === 443 || port! >= FIRST_RANDOM_PORT ? host : describeTarget(target)
}

function advice({ target, url, mockable }: Attempt): string[] {
  const allow = `net: { allow: [${show(ruleFor(target))}] }`
  const first = mockable
    ? `Add a handler with env.net.use(), or let it through with ${allow}.`
    : `No handler can answer this. Let it through with ${allow}, or start the server in this process.`
  const [, scheme] = /^((?:http|ws)s?|tcp):/.exec(url) ?? []
  if (!scheme || target.host === undefined || !isLoopback(target.host)) return [first]
  const port = target.port! >= FIRST_RANDOM_PORT ? ':*' : `:${target.port}`
  const origin = `${scheme}://${describeTarget({ host: target.host })}`.replace(/\/\/(.*:.*)/, '//[$1]')
  const hasDefaultPort = scheme !== 'tcp' && new URL(url).port === ''
  const pattern = origin + (hasDefaultPort ? '' : port) + (scheme === 'tcp' || port === ':*' ? '' : '/*')
  return [first, `To test a server that is down, call env.net.fail({ url: '${pattern}', code: 'ECONNREFUSED' }).`]
}

/** The error for an attempt that is neither mocked nor allowed. `when` is undefined outside tests. */
export function unmockedError(attempt: Attempt, handlers: HandlerList, when: number | undefined): SnowglobeError {
  const { method, url, site, mockable, note } = attempt
  const where = describeSite(site)
  const nearest = mockable ? nearestHandler(attempt, handlers) : undefined
  const lines = [
    `Unmocked request: ${method} ${maskUrl(url).slice(0, 300)}`,
    `  made ${where ? `at ${where}, ` : ''}${when === undefined ? 'outside any test' : `${formatDuration(when)} into the test`}`,
    ...(nearest ? [`  nearest handler: ${nearest}`] : []),
    ...(note ? [`  ${note}`] : []),
    ...advice(attempt),
  ]
  return pointAt(new SnowglobeError('SNOWGLOBE_UNMOCKED_REQUEST', lines.join('\n')), site)
}
