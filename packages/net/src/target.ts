import { resolve } from 'node:path'
import { types } from 'node:util'
import { invalidOption } from '@snowglobe/core'

/** Where a connection goes: a host with or without a port, or a Unix socket. */
export type Target =
  | { host: string; port?: number | undefined; path?: undefined }
  | { path: string; host?: undefined; port?: undefined }

/** `'host'`, `'*.host'`, `'host:port'`, an origin, a socket's path, or a RegExp for any of `host`, `host:port` and the path. */
export type AllowRule = string | RegExp

export type TargetTest = (target: Target) => boolean

export function hostTarget(host: string | null | undefined, port?: string | number | null): Target {
  return {
    host: (host || 'localhost').toLowerCase().replace(/^\[|\]$|\.$/g, ''),
    port: port ? Number(port) : undefined,
  }
}

export function urlTarget({ hostname, port, protocol }: URL): Target {
  return hostTarget(hostname, port || (protocol === 'https:' || protocol === 'wss:' ? 443 : 80))
}

export function describeTarget({ host, port, path }: Target): string {
  if (path !== undefined) return path
  return port === undefined ? host : `${host.includes(':') ? `[${host}]` : host}:${port}`
}

/** The names under which this machine reaches itself by default. */
export function isLoopback(host: string): boolean {
  return ['localhost', '127.0.0.1', '::1', '::ffff:127.0.0.1', '0.0.0.0', '::'].includes(host)
}

export function socketPath(path: string): string {
  return path.startsWith('\0') || path.startsWith('\\\\') ? path : resolve(path)
}

/** Checks an {@link AllowRule}. A target with no port, as in a DNS lookup, matches a rule for any port of its host. */
export function parseAllowRule(name: string, rule: unknown): TargetTest {
  if (types.isRegExp(rule))
    return (target) => [describeTarget(target), target.host].some((text) => (text?.search(rule) ?? -1) >= 0)
  const text = typeof rule === 'string' ? rule.trim() : ''
  if (/^[./\\\0]/.test(text)) return ({ path }) => path !== undefined && socketPath(path) === socketPath(text)
  const origin = /^(http|ws)s?:\/\/[^/]+\/?$/i.test(text) && URL.canParse(text) ? urlTarget(new URL(text)) : undefined
  const [, host, port] =
    /^((?:\*\.)?[\w.-]+|\[[\da-f:.]+\])(?::(\d+))?$/i.exec(text) ?? /^([\da-f]*:[\da-f]*:[\da-f:.]*)$/i.exec(text) ?? []
  if ((!origin && !host) || Number(port) > 65_535) {
    throw invalidOption(name, rule, "Give a host, 'host:port', a socket's path or a RegExp, such as 'localhost:5432'.")
  }
  const allowed = origin ?? hostTarget(host, port)
  const matchesHost = (other: string): boolean =>
    other === allowed.host ||
    (isLoopback(other) && isLoopback(allowed.host!)) ||
    (allowed.host!.startsWith('*.') && other.endsWith(allowed.host!.slice(1)))
  return (target) =>
    target.host !== undefined &&
    matchesHost(target.host) &&
    (!allowed.port || !target.port || allowed.port === target.port)
}
