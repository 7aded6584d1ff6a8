import { inspect, types } from 'node:util'
import { invalidOption } from '@snowglobe/core'
import { MASK } from './masking.ts'
import { describeTarget, hostTarget, isLoopback, socketPath, type Target } from './target.ts'

/** `'host'`, `'*.host'`, `'host:port'`, an origin, a connection URL, a socket's path, or a RegExp for any of `host`, `host:port` and the path. */
export type AllowRule = string | RegExp

/** A checked rule. */
export type TargetTest = (target: Target) => boolean

const DEFAULT_PORTS: Record<string, number | undefined> = {
  http: 80,
  ws: 80,
  https: 443,
  wss: 443,
  postgres: 5432,
  postgresql: 5432,
  mysql: 3306,
  mariadb: 3306,
  redis: 6379,
  rediss: 6379,
  mongodb: 27_017,
  amqp: 5672,
  amqps: 5671,
}

function parseHost(text: string, defaultPort?: number): Target | undefined {
  const [, host, port] =
    /^((?:\*\.)?[\w.-]+|\[[\da-f:.]+\])(?::(\d+))?$/i.exec(text) ?? /^([\da-f]*:[\da-f]*:[\da-f:.]*)$/i.exec(text) ?? []
  return host && !(Number(port) > 65_535) ? hostTarget(host, port ?? defaultPort) : undefined
}

/** The servers that a URL names. Those of MongoDB and PostgreSQL may name several. */
function parseUrl(text: string): (Target | undefined)[] | undefined {
  const [, scheme, authority = '', rest = ''] = /^([a-z][\w+.-]*):\/\/([^/?#]*)([^=]*)/i.exec(text) ?? []
  if (!scheme) return undefined
  const defaultPort = DEFAULT_PORTS[scheme.toLowerCase()]
  if (/^(http|ws)s?$/i.test(scheme)) {
    // A rule opens the whole origin, which one with a path would hide.
    const url = /^[^/]+\/\/[^/]+\/?$/.test(text) && URL.canParse(text) ? new URL(text) : undefined
    return [url && hostTarget(url.hostname, url.port || defaultPort)]
  }
  // What looked like a host was the start of a password.
  if (rest.includes('@')) return [undefined]
  return authority
    .replace(/^.*@/s, '')
    .split(',')
    .map((host) => parseHost(host, defaultPort))
}

/** A bad rule as it is safe to print. */
function masked(rule: unknown): unknown {
  const mask = (text: string): string =>
    text
      .replace(/(:\/\/|^(?!.*:\/\/)).*@/s, `$1${MASK}@`)
      .replace(/((?:pass|pwd|secret|token)\w*\W?\s*[=:]\s*)[^&;]+/gi, `$1${MASK}`)
  if (typeof rule === 'string') return mask(rule)
  return typeof rule === 'object' && rule
    ? { [inspect.custom]: () => mask(inspect(rule, { breakLength: Infinity })) }
    : rule
}

function covers(allowed: Target, { host, port }: Target): boolean {
  if (host === undefined || (allowed.port && port && allowed.port !== port)) return false
  const name = allowed.host!
  return (
    host === name || (isLoopback(host) && isLoopback(name)) || (name.startsWith('*.') && host.endsWith(name.slice(1)))
  )
}

/** Checks an {@link AllowRule}. A target with no port, as in a DNS lookup, matches a rule for any port of its host. */
export function parseAllowRule(name: string, rule: unknown): TargetTest {
  if (types.isRegExp(rule))
    return (target) => [describeTarget(target), target.host].some((text) => (text?.search(rule) ?? -1) >= 0)
  const given = typeof rule === 'string' ? rule : (rule as Partial<URL> | null | undefined)?.href
  const text = typeof given === 'string' ? given.trim() : ''
  if (/^[./\\\0]/.test(text)) return ({ path }) => path !== undefined && socketPath(path) === socketPath(text)
  const allowed = parseUrl(text) ?? [parseHost(text)]
  if (allowed.every((target) => target !== undefined)) return (target) => allowed.some((each) => covers(each, target))
  const fix = "Give a host, 'host:port', a connection URL, a socket's path or a RegExp, such as 'localhost:5432'."
  throw invalidOption(name, masked(given ?? rule), fix)
}
