import { escapeRegExp } from '@snowglobe/env/shake'
import type { TestResult } from '../results.ts'

/** A request that the closed network refused, as a test's error tells it. */
export interface Refusal {
  /** An HTTP method, or `TCP`, `TLS`, `UDP` or `DNS`. */
  method: string
  url: string
  /** The rule of `allow` that its error suggests. */
  rule: string
  isMockable: boolean
}

/** A rule of `net.allow`, in settings. */
export type AllowRule = string | { regExp: string }

const REFUSAL = /Unmocked request: (\S+) (\S+)[^]*?(No handler can answer[^]*?)?allow: \['(.+?)'\]/g
const SOCKET = /^[./\\\0]|^[a-z]:\\/i
const LOOPBACK = /^(localhost|127\.0\.0\.1|\[?(::1?|::ffff:127\.0\.0\.1)\]?|0\.0\.0\.0)(:\d+)?$/
const OTHER_LOOPBACK = /^(127(\.\d+){3}|[\w.-]+\.localhost)(?=(:\d+)?$)/

/** What the errors of `tests` say was refused. */
export function refusalsOf(tests: readonly Pick<TestResult, 'error'>[]): Refusal[] {
  const matches = tests.flatMap(({ error = '' }) => [...error.matchAll(REFUSAL)])
  const all = matches.map(([, method, url, raw, rule]) => ({
    method: method!,
    url: url!,
    rule: rule!.replaceAll('\\\\', '\\'),
    isMockable: !raw,
  }))
  return [...new Map(all.map((refusal) => [`${refusal.method} ${refusal.url}`, refusal])).values()]
}

/** Whether it was meant for this machine. */
export function isLocal({ rule }: Refusal): boolean {
  return [SOCKET, LOOPBACK, OTHER_LOOPBACK].some((pattern) => pattern.test(rule))
}

/** Whether a test failed with a request to another machine. */
export function leavesMachine(test: TestResult): boolean {
  return !refusalsOf([test]).every(isLocal)
}

/** A pattern for both paths, which leaves open the words that differ. */
function covering(first: string, second: string): string {
  const [a = [], b = []] = [first, second].map((path) => path.split(/([^a-z\d]+)/i))
  if (a.length !== b.length) return `${escapeRegExp(a.slice(-2).join(''))}$`
  return `^${a.map((part, index) => (part === b[index] ? escapeRegExp(part) : '\\w+')).join('')}$`
}

/** `rules`, and what lets a local request through as well. No rule names a port, since the next run may have another. */
export function allowing(rules: readonly AllowRule[], { rule }: Refusal, earlier: readonly AllowRule[]): AllowRule[] {
  const wanted = LOOPBACK.test(rule) ? 'localhost' : (OTHER_LOOPBACK.exec(rule)?.[0] ?? rule)
  const covers = (it: AllowRule): boolean =>
    typeof it === 'string' ? it === wanted : new RegExp(it.regExp).test(wanted)
  if (rules.some(covers)) return [...rules]
  // A socket that an earlier run was allowed, and that has moved since, has a new name in each run.
  const moved = SOCKET.test(wanted) && earlier.find((it) => typeof it === 'string' && SOCKET.test(it))
  if (!moved) return [...rules, wanted]
  return [...rules.filter((it) => it !== moved), { regExp: covering(moved as string, wanted) }]
}
