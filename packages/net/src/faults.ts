import { constants } from 'node:os'
import { types } from 'node:util'
import { checkChoice, checkCount, checkKeys, invalidOption, show } from '@snowglobe/core'
import { maskUrl } from './masking.ts'
import type { Target } from './target.ts'

const CODES = [
  'ECONNRESET',
  'ECONNREFUSED',
  'ETIMEDOUT',
  'ENOTFOUND',
  'EAI_AGAIN',
  'EHOSTUNREACH',
  'ENETUNREACH',
  'EPIPE',
] as const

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

/** The argument of `env.net.fail()`. */
export interface NetFault {
  /** A URL, in which `*` stands for anything and `:name` for a segment, or a RegExp. Other sockets are `tcp://host:port`. Default: every request. */
  url?: string | URL | RegExp
  /** Default: `'ECONNRESET'`. */
  code?: NetErrorCode
  /** Default: every time. */
  times?: number
}

function parseUrlPattern(pattern: unknown): (url: string) => boolean {
  if (types.isRegExp(pattern)) return (url) => url.search(pattern) >= 0
  const text = typeof pattern === 'string' ? pattern : (pattern as Partial<URL> | null)?.href
  if (!text || !/^(\*|\w+:\/\/)/.test(text))
    throw invalidOption('net.fail.url', pattern, "Give a URL such as 'https://api.test/*', or a RegExp.")
  const source = text
    .replace(/\/$/, '')
    .replace(/[\\^$.+?()[\]{}|]/g, '\\$&')
    .replaceAll('*', '.*')
    .replace(/\/:[a-z_]\w*/gi, '/[^/?]+')
  const expression = new RegExp(`^${source}/?${text.includes('?') ? '' : String.raw`(\?.*)?`}$`)
  return (url) => expression.test(url)
}

/** An error like the one Node gives when a connection fails in that way. */
export function connectionError(code: NetErrorCode, { host = 'localhost', port }: Target): Error {
  if (code === 'ENOTFOUND' || code === 'EAI_AGAIN') {
    const errno = code === 'ENOTFOUND' ? -3008 : -3001
    return Object.assign(new Error(`getaddrinfo ${code} ${host}`), {
      errno,
      code,
      syscall: 'getaddrinfo',
      hostname: host,
    })
  }
  const errno = -constants.errno[code]
  if (code === 'ECONNRESET' || code === 'EPIPE') {
    const syscall = code === 'EPIPE' ? 'write' : 'read'
    return Object.assign(new Error(`${syscall} ${code}`), { errno, code, syscall })
  }
  const address = /^[\d.]+$|:/.test(host) ? host : '127.0.0.1'
  return Object.assign(new Error(`connect ${code} ${address}:${port}`), {
    errno,
    code,
    syscall: 'connect',
    address,
    port,
  })
}

/** The faults that a test has asked for. */
export class Faults {
  readonly #faults: {
    matches(url: string): boolean
    code: NetErrorCode
    left: number
    struck: boolean
    given: NetFault
  }[] = []

  add(given: NetFault): void {
    checkKeys('net.fail', given as unknown, ['url', 'code', 'times'])
    const { url = /^(http|ws)s?:/, code = 'ECONNRESET', times = Infinity } = given
    this.#faults.push({
      matches: parseUrlPattern(url),
      code: checkChoice('net.fail.code', code, CODES),
      left: checkCount('net.fail.times', times),
      struck: false,
      given,
    })
  }

  /** Uses up the oldest fault that matches, and gives its code. */
  take(url: string): NetErrorCode | undefined {
    const fault = this.#faults.find(({ left, matches }) => left > 0 && matches(url))
    if (!fault) return undefined
    fault.left--
    fault.struck = true
    return fault.code
  }

  /** A line for each fault that has matched nothing. One with no count may be there to forbid a thing. */
  unmatched(which: 'all' | 'counted'): string[] {
    const unused = this.#faults.filter(({ struck, left }) => !struck && (which === 'all' || left < Infinity))
    return unused.map(
      ({ given }) => `No request matched net.fail({ url: ${show(maskUrl(String(given.url ?? '*')))} }).`,
    )
  }
}
