import { resolve } from 'node:path'

/** Where a connection goes: a host with or without a port, or a Unix socket. */
export type Target =
  | { host: string; port?: number | undefined; path?: undefined }
  | { path: string; host?: undefined; port?: undefined }

/** A host in one spelling, whichever the client used. */
export function hostTarget(host: string | null | undefined, port?: string | number | null): Target {
  return {
    host: (host || 'localhost').toLowerCase().replace(/^\[|\]$|\.$/g, ''),
    port: port ? Number(port) : undefined,
  }
}

/** Where a URL points, with its default port filled in. */
export function urlTarget({ hostname, port, protocol }: URL): Target {
  return hostTarget(hostname, port || (protocol === 'https:' || protocol === 'wss:' ? 443 : 80))
}

/** `host:port`, or the socket's path. */
export function describeTarget({ host, port, path }: Target): string {
  if (path !== undefined) return path
  return port === undefined ? host : `${host.includes(':') ? `[${host}]` : host}:${port}`
}

/** Whether it has no port that anything could listen on. */
export function isNowhere({ path, port = 0 }: Target): boolean {
  return path === undefined && !(Number.isInteger(port) && port > 0 && port <= 65_535)
}

/** The names under which this machine reaches itself by default. */
export function isLoopback(host: string): boolean {
  return ['localhost', '127.0.0.1', '::1', '::ffff:127.0.0.1', '0.0.0.0', '::'].includes(host)
}

/** A socket's path in one spelling. Abstract sockets and Windows pipes have only one. */
export function socketPath(path: string): string {
  return path.startsWith('\0') || path.startsWith('\\\\') ? path : resolve(path)
}
