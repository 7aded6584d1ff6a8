// Tells from a URL alone whether a mock could answer it, where the request itself is not there to be tried.
import { types } from 'node:util'
import type { Network } from './network.ts'
import { pageUrl } from './realms.ts'

const withoutScheme = (url: string): string =>
  url.toLowerCase().replace(/^(http|ws)s?:\/\/([^/]*?)(:80|:443)?(?=\/|$)/, '$2')

/** Never false for a pattern that matches. `url` may stop short, as an origin does. */
function couldMatch(pattern: unknown, url: URL): boolean {
  if (typeof pattern !== 'string') return true
  if (/^(tcp|udp|unix):/.test(pattern)) return false
  const isRelative = !/^\*|:\/\//.test(pattern)
  if (isRelative && pageUrl()) return true
  const [literal = ''] = /^(?:[\w./[\]-]|:(?![a-z_]))*/.exec(withoutScheme(pattern)) ?? []
  const [start, given] = [literal.replace(/[/:]+$/, ''), withoutScheme(url.origin + url.pathname)]
  return given.startsWith(start) || (url.pathname === '/' && start.startsWith(given))
}

function patternsOf({ handlers, faults }: Network): unknown[] {
  return [...handlers.patterns(), ...faults.patterns()]
}

/** Whether a fault, a handler or a recording might answer. If not, only the real server or a refusal can. */
export function mayBeMocked(network: Network, url: URL): boolean {
  return network.replayer?.covers(url) || patternsOf(network).some((pattern) => couldMatch(pattern, url))
}

/** Whether one of them is there for this very host, and not just for any. */
export function isMockedByName(network: Network, url: URL): boolean {
  const names = (pattern: unknown): boolean => {
    const text = types.isRegExp(pattern) ? pattern.source.replaceAll('\\', '') : pattern
    return typeof text === 'string' && text.toLowerCase().includes(url.hostname) && couldMatch(pattern, url)
  }
  return network.replayer?.covers(url) || patternsOf(network).some(names)
}
