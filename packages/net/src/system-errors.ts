import { getSystemErrorMap } from 'node:util'
import type { Target } from './target.ts'

/** The ways in which a connection can be made to fail. */
export type NetErrorCode =
  | 'ECONNRESET'
  | 'ECONNREFUSED'
  | 'ETIMEDOUT'
  | 'ENOTFOUND'
  | 'EAI_AGAIN'
  | 'EHOSTUNREACH'
  | 'ENETUNREACH'
  | 'EPIPE'

/** How far a connection has come: not open yet, waiting for the answer to a whole request, or in use. */
export type Stage = 'new' | 'waiting' | 'open'

// libuv's numbers, which on Windows are not the system's.
function errnoOf(code: string): number | undefined {
  for (const [errno, [name]] of getSystemErrorMap()) if (name === code) return errno
  return undefined
}

/** The error of a connection to a server that has stopped. */
export function stoppedError(target: Target): Error {
  // Node removes a socket's file as its server closes.
  const hasFile = target.path !== undefined && !target.path.startsWith('\0')
  return connectionError(hasFile ? 'ENOENT' : 'ECONNREFUSED', target)
}

/** An error like the one Node gives when a connection fails in that way. */
export function connectionError(code: NetErrorCode | 'ENOENT', target: Target, stage: Stage = 'new'): Error {
  const { host = 'localhost', port, path } = target
  if (code === 'ENOTFOUND' || code === 'EAI_AGAIN') {
    const errno = code === 'ENOTFOUND' ? -3008 : -3001
    return Object.assign(new Error(`getaddrinfo ${code} ${host}`), {
      errno,
      code,
      syscall: 'getaddrinfo',
      hostname: host,
    })
  }
  const errno = errnoOf(code)
  if (code === 'ECONNRESET' || code === 'EPIPE' || (stage !== 'new' && code !== 'ECONNREFUSED')) {
    const syscall = code === 'EPIPE' ? 'write' : 'read'
    return Object.assign(new Error(`${syscall} ${code}`), { errno, code, syscall })
  }
  if (path !== undefined)
    return Object.assign(new Error(`connect ${code} ${path}`), { errno, code, syscall: 'connect', address: path })
  const address = /^[\d.]+$|:/.test(host) ? host : '127.0.0.1'
  return Object.assign(new Error(`connect ${code} ${address}:${port}`), {
    errno,
    code,
    syscall: 'connect',
    address,
    port,
  })
}
