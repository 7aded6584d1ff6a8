import { types } from 'node:util'
import { checkBoolean, checkChoice, checkCount, checkKeys, invalidOption, show } from '@snowglobe/core'
import { maskUrl } from './masking.ts'
import type { NetErrorCode, Stage } from './system-errors.ts'

export type { NetErrorCode }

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

const LOCAL_URL = /^(http|ws)s?:\/\/(localhost|127\.[\d.]+|\[::1\])([:/]|$)/

/** The argument of `env.net.fail()`. */
export interface NetFault {
  /** A URL, in which `*` stands for anything and `:name` for a segment, or a RegExp. Other sockets are `tcp://host:port`. Default: every request. */
  url?: string | URL | RegExp
  /** Default: `'ECONNRESET'`. */
  code?: NetErrorCode
  /** Default: every time. */
  times?: number
  /** Whether it also breaks the connections and requests that are open. Default: `false`. */
  open?: boolean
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

/** One call of `env.net.fail()`. */
export class Fault {
  /** A copy of what it was made from. */
  readonly given: NetFault
  readonly code: NetErrorCode
  /** The `url` as it was given. */
  readonly pattern: string | RegExp | undefined
  left: number
  /** Whether a test can be told that it has matched nothing. */
  isUnused = true
  readonly #matches: (url: string) => boolean
  readonly #breaksOpen: boolean

  constructor(given: NetFault) {
    checkKeys('net.fail', given as unknown, ['url', 'code', 'times', 'open'])
    this.given = { ...given }
    const { url, code = 'ECONNRESET', times = Infinity, open = false } = given
    this.#matches = parseUrlPattern(url === undefined ? /^(http|ws)s?:/ : url)
    this.pattern = url === undefined || types.isRegExp(url) ? url : String(url)
    this.code = checkChoice('net.fail.code', code, CODES)
    this.left = checkCount('net.fail.times', times)
    this.#breaksOpen = checkBoolean('net.fail.open', open)
  }

  appliesTo(url: string, stage: Stage): boolean {
    return this.left > 0 && (stage === 'new' || this.#breaksOpen) && this.#matches(url)
  }

  /** Whether it applies, in which case it is used up by one. */
  strikes(url: string, stage: Stage): boolean {
    if (!this.appliesTo(url, stage)) return false
    this.left--
    this.isUnused = false
    return true
  }
}

/** The faults that a test has asked for. */
export class Faults {
  readonly #faults: Fault[] = []

  get isEmpty(): boolean {
    return this.#faults.length === 0
  }

  add(given: NetFault): Fault {
    const fault = new Fault(given)
    this.#faults.push(fault)
    return fault
  }

  /** Adds one of the options, which no single test is expected to meet. */
  addStanding(given: NetFault): void {
    this.add(given).isUnused = false
  }

  /** Whether a new request to `url` would fail. */
  has(url: string): boolean {
    return this.#faults.some((fault) => fault.appliesTo(url, 'new'))
  }

  /** Uses up the oldest fault that matches, and gives its code. */
  take(url: string, stage: Stage = 'new'): NetErrorCode | undefined {
    return this.#faults.find((fault) => fault.strikes(url, stage))?.code
  }

  /** The `url` of each that is not used up. */
  patterns(): unknown[] {
    return this.#faults.filter(({ left }) => left > 0).map(({ pattern }) => pattern)
  }

  /** A line for each fault that has matched nothing. One with no count may be there to forbid a thing. */
  unmatched(which: 'all' | 'counted'): string[] {
    const unused = this.#faults.filter(({ isUnused, left }) => isUnused && (which === 'all' || left < Infinity))
    return unused.map(({ pattern }) => {
      const url = String(pattern ?? '*')
      const hint = LOCAL_URL.test(url) ? " A server of this process is matched as 'tcp://host:port'." : ''
      return `No request matched net.fail({ url: ${show(maskUrl(url))} }).${hint}`
    })
  }
}
